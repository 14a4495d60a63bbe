//! Reads version 1 of a lesson. An error names its line, and its page counted from 1.

use std::rc::Rc;

use crate::formats::import::Import;
use crate::formats::input::error::{ReadError, excerpt, read_error};
use crate::formats::json::{self, Node};
use crate::formats::lesson::figure::LiveFigure;
use crate::formats::lesson::front_matter::VERSION;
use crate::formats::lesson::limits;
use crate::formats::link::{self, Mode, Parameters, View};
use crate::text::{Message, msg};

const MAX_NOTES: usize = 20;
const MAX_REMARK_CHARACTERS: usize = 2000;

#[derive(Default)]
pub struct OldLesson {
    pub title: String,
    pub pages: Vec<OldPage>,
}

pub struct OldPage {
    /// The link parameter that carries the instance. Equal instances have equal sources.
    pub source: Rc<str>,
    pub view: View,
    pub remark: String,
}

pub fn read(root: Node, notes: &mut Vec<Message>) -> Result<OldLesson, ReadError> {
    let mut reader = LessonReader::default();
    let lesson = reader.lesson(root)?;
    notes.append(&mut reader.notes);
    Ok(lesson)
}

#[derive(Default)]
struct LessonReader {
    /// The sources of the file's `instances`.
    shared: Vec<Rc<str>>,
    /// The instances checked so far, so that an instance that many pages repeat is checked only once.
    checked: Vec<CheckedSource>,
    notes: Vec<Message>,
}

struct CheckedSource {
    given: String,
    source: Rc<str>,
}

impl LessonReader {
    fn lesson(&mut self, root: Node) -> Result<OldLesson, ReadError> {
        let known = ["kind", "version", "title", "instances", "pages"];
        let [_, version, title, instances, pages] = root.fields(known, |key| self.note(unknown_key(key)))?;
        if let Some(node) = version {
            match node.whole(|| "version".into())? {
                1 => {}
                newer if newer > VERSION => {
                    return Err(read_error!("error.newer-file", version = newer, known = VERSION));
                }
                _ => return Err(node.expected(msg!("json.version"))),
            }
        }
        let mut lesson = OldLesson::default();
        if let Some(node) = title {
            lesson.title = node.name(msg!("json.title"))?;
        }
        if let Some(list) = instances {
            list.each(msg!("json.lesson-instances"), |node| self.add_shared(node))?;
        }
        let pages = pages.ok_or_else(|| read_error!("error.lesson-empty"))?;
        pages.each(msg!("json.lesson-pages"), |node| {
            let number = lesson.pages.len() + 1;
            limits::check_page_count(number).map_err(|error| node.locate(error))?;
            let page = self.page(node, number);
            lesson.pages.push(page.map_err(|error| read_error!("error.in-page", page = number, cause = error.0))?);
            Ok(())
        })?;
        Ok(lesson)
    }

    fn note(&mut self, note: Message) {
        if self.notes.len() < MAX_NOTES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    fn add_shared(&mut self, node: Node) -> Result<(), ReadError> {
        let index = self.shared.len();
        if index == limits::PAGES {
            return Err(node.locate(read_error!("error.lesson-instances", most = limits::PAGES)));
        }
        let source =
            self.shared_source(node).map_err(|error| read_error!("error.in-instance", index, cause = error.0))?;
        self.shared.push(source);
        Ok(())
    }

    fn shared_source(&mut self, node: Node) -> Result<Rc<str>, ReadError> {
        if node.source().starts_with('{') {
            return self.pack(json::read_node(node)?).map_err(|error| node.locate(error));
        }
        let link = node.name(msg!("json.lesson-instance"))?;
        self.source_in(&Parameters::of(&link)).map_err(|error| node.locate(error))
    }

    fn page(&mut self, node: Node, number: usize) -> Result<OldPage, ReadError> {
        let mut notes = Vec::new();
        let [link, remark] = node.fields(["link", "text"], |key| {
            if notes.len() < MAX_NOTES {
                notes.push(unknown_key(key));
            }
        })?;
        let link = link.ok_or_else(|| node.locate(read_error!("error.lesson-no-link")))?;
        let parameters = Parameters::of(&link.name(msg!("json.lesson-link"))?);
        let source = self.source_of_page(&parameters).map_err(|error| link.locate(error))?;
        // The mode applies to the whole lesson, so a page's own mode is ignored.
        let view = View { mode: Mode::Normal, ..parameters.view(&mut notes) };
        let mut text = String::new();
        if let Some(remark) = remark {
            text = remark.name(msg!("json.lesson-text"))?;
            let count = text.chars().count();
            if count > MAX_REMARK_CHARACTERS {
                return Err(remark.locate(read_error!("error.lesson-remark", count, most = MAX_REMARK_CHARACTERS)));
            }
        }
        for note in notes {
            self.note(msg!("error.in-page", page = number, cause = note));
        }
        Ok(OldPage { source, view, remark: text })
    }

    fn source_of_page(&mut self, parameters: &Parameters) -> Result<Rc<str>, ReadError> {
        match parameters.get("instance") {
            Some(index) if !parameters.has_instance() => {
                let source = index.parse().ok().and_then(|index: usize| self.shared.get(index));
                let count = self.shared.len();
                source.cloned().ok_or_else(|| read_error!("error.lesson-index", index = excerpt(index), count))
            }
            _ => self.source_in(parameters),
        }
    }

    fn source_in(&mut self, parameters: &Parameters) -> Result<Rc<str>, ReadError> {
        let given = parameters.source_parameter().ok_or_else(|| read_error!("error.link-empty"))?;

        if let Some(known) = self.checked.iter().find(|known| known.given == given) {
            return Ok(known.source.clone());
        }
        let source = self.pack(link::read(&format!("#{given}"))?)?;
        self.checked.push(CheckedSource { given, source: source.clone() });
        Ok(source)
    }

    fn pack(&mut self, import: Import) -> Result<Rc<str>, ReadError> {
        limits::check_instance(&import.document)?;
        for note in import.notes {
            self.note(note);
        }
        Ok(LiveFigure::source_of(&import.document).into())
    }
}

fn unknown_key(key: &str) -> Message {
    msg!("note.unknown-key", key = excerpt(key))
}
