//! Opening a document or a lesson's page. The current work stays until the new one has been read.

use std::rc::Rc;

use super::Member;
use super::{Action, Control, Dialog, Lane, Provenance, Select, State};
use crate::formats::Import;
use crate::formats::link::Mode;
use crate::formats::table::{ImportError, Options, Preview};
use crate::model::limits;
use crate::story::lessons::{LESSONS, Page, Subject};
use crate::text::{Message, msg, plain};
use crate::work::{Job, Outcome, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LessonPage {
    pub lesson: usize,
    pub page: usize,
}

impl LessonPage {
    fn get(self) -> Option<&'static Page> {
        LESSONS.get(self.lesson)?.pages.get(self.page)
    }
}

/// What the user is asked about a file before it opens.
#[derive(Clone, Debug, PartialEq)]
pub enum Query {
    Table(Rc<Preview>),
    Ambiguity(ImportError),
}

/// The document that is being read, and what to do with it.
#[derive(Clone, Debug)]
pub(super) struct Opening {
    source: Source,
    provenance: Provenance,
    lesson: Option<LessonPage>,
}

impl State {
    pub(super) fn open(&mut self, source: Source, provenance: Provenance, lesson: Option<LessonPage>) {
        self.jobs.start(Lane::Open, Job::Open(source.clone()));
        self.opening = Some(Opening { source, provenance, lesson });
    }

    /// The choices made so far for the file that is being read.
    pub fn reading_options(&self) -> Options {
        match self.opening.as_ref().map(|opening| &opening.source) {
            Some(Source::Bytes(_, Some(options))) => options.clone(),
            _ => Options::default(),
        }
    }

    pub(super) fn read_again(&mut self, options: Options) {
        if let Some(Opening { source: Source::Bytes(bytes, _), provenance, lesson }) = self.opening.clone() {
            self.open(Source::Bytes(bytes, Some(options)), provenance, lesson);
        }
    }

    pub(super) fn accept_table(&mut self) {
        if let (Some(Dialog::Reading(Query::Table(preview))), false) = (&self.dialog, self.jobs.is_running(Lane::Open))
            && let Ok(import) = preview.outcome.clone()
        {
            self.finish_opening(import);
        }
    }

    pub(super) fn receive_opening(&mut self, outcome: Outcome) {
        let is_file = self.opening.as_ref().is_some_and(|opening| matches!(opening.provenance, Provenance::File(_)));
        let query = match outcome {
            Outcome::Opened(import) => return self.finish_opening(*import),
            Outcome::NeedsToolbox if is_file => return self.read_again(Options::default()),
            Outcome::Previewed(preview) => Query::Table(preview.into()),
            Outcome::Ambiguous(problem) if is_file => Query::Ambiguity(problem),
            Outcome::Ambiguous(problem) => return self.fail_opening(problem.cause.0),
            Outcome::Failed(message) => return self.fail_opening(message),
            _ => return self.fail_opening(msg!("error.not-an-instance")),
        };
        self.apply(Action::Show(Some(Dialog::Reading(query))));
    }

    fn fail_opening(&mut self, message: Message) {
        self.error = Some(match self.opening.as_ref().map(|opening| &opening.provenance) {
            Some(Provenance::File(name)) if !name.is_empty() => plain!("error.in-file", name = name, cause = message),
            Some(Provenance::Draft { .. }) => plain!("error.in-draft", cause = message),
            _ => message.to_string(),
        });
    }

    fn finish_opening(&mut self, Import { mut document, mut notes, has_processors, view }: Import) {
        let Some(Opening { provenance, lesson, .. }) = self.opening.take() else { return };
        if let (Provenance::File(name), true) = (&provenance, document.title.is_empty()) {
            document.title = name.chars().take(limits::NAME_CHARACTERS).collect();
        }
        if !has_processors && matches!(provenance, Provenance::File(_)) {
            notes.push(msg!("note.default-processors", count = document.instance.processors()));
        }
        // A draft that stands in for a bad link must not hide what was wrong with the link.
        let error = self.error.take().filter(|_| matches!(provenance, Provenance::Draft { is_chosen: false, .. }));
        if provenance == Provenance::Address || view.mode == Mode::Present {
            self.mode = view.mode;
        }
        if !matches!(provenance, Provenance::Made | Provenance::Family) {
            self.explorer.tool = None;
        }
        // A dialog opened while the page was still starting is not about this document.
        let is_arrival = matches!(provenance, Provenance::Address | Provenance::Draft { is_chosen: false, .. });
        self.dialog.take_if(|_| !is_arrival || self.history.present.provenance != Provenance::Start);
        let notes = notes.iter().map(Message::to_string).collect();
        let size = document.positions.len();
        self.change_document(|history| history.open(document, provenance));
        self.player.open(&view);
        self.layouts += 1;
        (self.origin, self.notes, self.error) = (view.origin.filter(|&task| task < size), notes, error);
        (self.lesson, self.selection) = Default::default();
        if let Some(page) = lesson {
            self.show_page(page);
        }
    }

    /// Keeps the document if the page is about the one on show and the user has not changed it.
    pub(super) fn turn_to(&mut self, target: Option<LessonPage>) {
        let Some((target, page)) = target.and_then(|target| Some((target, target.get()?))) else {
            self.lesson = None;
            return;
        };
        let shown = self.lesson.and_then(LessonPage::get).map(|page| &page.subject);
        if shown == Some(&page.subject) && self.is_lesson_intact() {
            return self.show_page(target);
        }
        let source = match page.subject {
            Subject::Example(name) => Source::text(format!("#example={name}")),
            Subject::Family(Member { family, blocks, processors }) => {
                self.choose_member(Member { family, blocks, processors });
                Source::Family { family, blocks, processors }
            }
        };
        self.open(source, Provenance::Made, Some(target));
    }

    /// Whether the numbers that the lesson quotes still describe the document.
    pub fn is_lesson_intact(&self) -> bool {
        let document = self.document();
        self.lesson_document
            .as_ref()
            .is_some_and(|original| original.instance == document.instance && original.ties == document.ties)
    }

    fn show_page(&mut self, target: LessonPage) {
        let Some(page) = target.get() else { return };
        (self.lesson, self.dialog) = (Some(target), None);
        self.lesson_document = Some(self.document().clone());
        let position = page.position;
        self.player.practice = None;
        match self.current() {
            Some(_) => self.apply(Action::Control(Control::GoTo(position))),
            None => self.player.position = position,
        }
        let selected = page.selected.and_then(|id| self.document().instance.find(id));
        self.apply(Action::Select(Select::Tasks(selected.into_iter().collect())));
        self.show_tool(page.tool);
    }
}
