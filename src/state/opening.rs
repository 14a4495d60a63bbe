//! Opening a document or a lesson's page. The current work stays until the new one has been read.

use super::{Action, Control, Lane, Position, Provenance, Select, State};
use crate::formats::Import;
use crate::formats::link::Mode;
use crate::plain;
use crate::story::lessons::{LESSONS, Page, Subject};
use crate::work::{Job, Source};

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

/// What to do with the document that is being read.
#[derive(Clone, Debug)]
pub(super) struct Opening {
    provenance: Provenance,
    lesson: Option<LessonPage>,
}

impl State {
    pub(super) fn open(&mut self, source: Source, provenance: Provenance, lesson: Option<LessonPage>) {
        self.opening = Some(Opening { provenance, lesson });
        self.jobs.start(Lane::Open, Job::Open(source));
    }

    pub(super) fn fail_opening(&mut self, message: String) {
        self.error = Some(match self.opening.take().map(|opening| opening.provenance) {
            Some(Provenance::File(name)) if !name.is_empty() => plain!("error.in-file", name = name, cause = message),
            Some(Provenance::Draft { .. }) => plain!("error.in-draft", cause = message),
            _ => message,
        });
    }

    pub(super) fn finish_opening(&mut self, Import { mut document, mut notes, has_processors, view }: Import) {
        let Some(Opening { provenance, lesson }) = self.opening.take() else { return };
        if let (Provenance::File(name), true) = (&provenance, document.title.is_empty()) {
            document.title = name.chars().take(crate::model::limits::NAME_CHARACTERS).collect();
        }
        if !has_processors && matches!(provenance, Provenance::File(_)) {
            notes.push(plain!("note.default-processors", count = document.instance.processors()));
        }
        // A draft that stands in for a bad link must not hide what was wrong with the link.
        let error = self.error.take().filter(|_| matches!(provenance, Provenance::Draft { is_chosen: false, .. }));
        if provenance == Provenance::Address || view.mode == Mode::Present {
            self.mode = view.mode;
        }
        let size = document.positions.len();
        self.change_document(|history| history.open(document, provenance));
        self.player.open(&view);
        (self.origin, self.notes, self.error) = (view.origin.filter(|&task| task < size), notes, error);
        (self.dialog, self.lesson) = (None, None);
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
        let source = match page.subject.clone() {
            Subject::Example(name) => Source::text(format!("#example={name}")),
            Subject::Family(family, blocks, processors) => Source::Family { family, blocks, processors },
        };
        self.open(source, Provenance::Made, Some(target));
    }

    /// Whether the numbers that the lesson quotes still describe the document.
    pub fn is_lesson_intact(&self) -> bool {
        self.lesson_document.as_ref().is_some_and(|original| {
            original.instance == self.document().instance && original.ties == self.document().ties
        })
    }

    fn show_page(&mut self, target: LessonPage) {
        let Some(page) = target.get() else { return };
        (self.lesson, self.dialog) = (Some(target), None);
        self.lesson_document = Some(self.document().clone());
        let position = page.at.map_or(Position::End, |(chapter, offset)| Position::InChapter(chapter, offset));
        self.player.practice = None;
        match self.current() {
            Some(_) => self.apply(Action::Control(Control::GoTo(position))),
            None => self.player.position = position,
        }
        let selected = page.select.as_ref().and_then(|id| self.document().instance.find(id));
        self.apply(Action::Select(Select::Tasks(selected.into_iter().collect())));
    }
}
