//! Reads a lesson. An error names its line, and its page counted from 1, as the editor counts them.

use std::rc::Rc;

use super::content::{Lesson, Page};
use super::limits;
use super::write::VERSION;
use crate::formats::json::{self, Node};
use crate::formats::link::{self, Mode, Parameters, View};
use crate::formats::{Import, ReadError, excerpt, read_error};
use crate::text::{Message, msg};

const MAX_NOTES: usize = 20;

/// Reads a lesson and checks every page's instance. Warnings about ignored content are added to `notes`.
pub fn read(json: &str, notes: &mut Vec<Message>) -> Result<Lesson, ReadError> {
    let mut reader = LessonReader::default();
    let lesson = reader.lesson(json)?;
    if lesson.pages.is_empty() {
        return Err(read_error!("error.lesson-empty"));
    }
    // Packing an instance can make it longer than it was given.
    limits::check(&lesson)?;
    notes.append(&mut reader.notes);
    Ok(lesson)
}

/// Reads a lesson that `write` has written. This is quick, because the instances are not checked.
pub fn read_own(json: &str) -> Result<Lesson, ReadError> {
    LessonReader { trusts_instances: true, ..LessonReader::default() }.lesson(json)
}

#[derive(Default)]
struct LessonReader {
    trusts_instances: bool,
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
    fn lesson(&mut self, json: &str) -> Result<Lesson, ReadError> {
        limits::check_file(json)?;
        let root = Node::parse(json)?;
        let known = ["kind", "version", "title", "instances", "pages"];
        let [_, version, title, instances, pages] = root.fields(known, |key| self.note(unknown_key(key)))?;
        if let Some(node) = version {
            match node.whole(|| "version".into())? {
                VERSION => {}
                newer @ 2.. => return Err(read_error!("error.newer-file", version = newer, known = VERSION)),
                _ => return Err(node.expected(msg!("json.version"))),
            }
        }
        let mut lesson = Lesson::default();
        if let Some(node) = title {
            lesson.title = node.name(msg!("json.title"))?;
            limits::check_title(&lesson.title).map_err(|error| node.locate(error))?;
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

    fn page(&mut self, node: Node, number: usize) -> Result<Page, ReadError> {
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
            limits::check_remark(&text).map_err(|error| remark.locate(error))?;
        }
        for note in notes {
            self.note(msg!("error.in-page", page = number, cause = note));
        }
        Ok(Page { source, view, text: text.into() })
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
        if self.trusts_instances {
            return Ok(given.into());
        }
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
        Ok(Page::source_of(&import.document))
    }
}

fn unknown_key(key: &str) -> Message {
    msg!("note.unknown-key", key = excerpt(key))
}
