//! The lesson that is being shown, and where the user is in it.

use crate::formats::lesson::{self, Lesson, Page};
use crate::formats::link::View;
use crate::model::{Chapters, Document, Panels};
use crate::state::shared::Shared;
use crate::story::lessons::LESSONS;
use crate::work::lessons;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonOrigin {
    /// A built-in lesson, with its index in [`LESSONS`].
    BuiltIn(usize),
    /// A lesson from a link or a file.
    Opened,
    /// The lesson in the editor. The displayed lesson follows the editor's changes.
    Own,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PlayedLesson {
    pub content: Shared<Lesson>,
    pub origin: LessonOrigin,
    /// The panels that the lesson's link has chosen. They override each page's own choice, as do `chapters`.
    pub panels: Option<Panels>,
    pub chapters: Chapters,
}

impl PlayedLesson {
    pub fn new(content: Shared<Lesson>, origin: LessonOrigin) -> Self {
        Self { content, origin, panels: None, chapters: Chapters::default() }
    }

    pub(in crate::state) fn built_in(index: usize) -> Option<Self> {
        let content = Shared::new(lessons::built_in(LESSONS.get(index)?));
        Some(Self::new(content, LessonOrigin::BuiltIn(index)))
    }

    /// The part after `#` of the link to its first page.
    pub fn fragment(&self) -> String {
        match self.origin {
            LessonOrigin::BuiltIn(index) => format!("lesson={}", LESSONS[index].name),
            _ => lesson::fragment(&self.content),
        }
    }

    /// Returns the link parameters that preserve this lesson's choice of panels and chapters.
    pub fn link_view(&self) -> View {
        View { panels: self.panels, chapters: self.chapters, ..View::default() }
    }
}

/// A lesson with the index of one of its pages. The index is always valid.
#[derive(Clone, Debug, PartialEq)]
pub struct LessonPage {
    lesson: PlayedLesson,
    index: usize,
}

impl LessonPage {
    pub(in crate::state) fn new(lesson: PlayedLesson, index: usize) -> Option<Self> {
        (index < lesson.content.pages.len()).then_some(Self { lesson, index })
    }

    pub fn lesson(&self) -> &PlayedLesson {
        &self.lesson
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn content(&self) -> &Page {
        &self.lesson.content.pages[self.index]
    }

    pub(in crate::state) fn other(&self, index: usize) -> Option<Self> {
        Self::new(self.lesson.clone(), index)
    }

    pub(in crate::state) fn view(&self) -> View {
        let own = &self.content().view;
        let chapters = if self.lesson.chapters.is_all() { own.chapters } else { self.lesson.chapters };
        View { panels: self.lesson.panels.or(own.panels), chapters, ..own.clone() }
    }
}

/// Where the timeline starts when a page is opened.
#[derive(Clone, Debug, PartialEq)]
pub enum Arrival {
    Start,
    /// At the end of the page. This is used when a presenter steps backwards into the page.
    End,
    /// At the step and part that the lesson's link specifies, if any.
    Linked(View),
}

#[derive(Clone, Debug, Default)]
pub struct LessonProgress {
    page: Option<LessonPage>,
    /// The document as it was when the page was shown.
    original: Option<Document>,
    /// Whether the timeline is to go to the page's end once there is a story.
    awaits_end: bool,
}

impl LessonProgress {
    /// Returns the current page, or `None` outside a lesson.
    pub fn page(&self) -> Option<&LessonPage> {
        self.page.as_ref()
    }

    /// Whether the numbers that the lesson quotes are still true of `document`.
    pub fn describes(&self, document: &Document) -> bool {
        let Some(original) = &self.original else { return false };
        original.instance == document.instance && original.ties == document.ties
    }

    pub(in crate::state) fn show(&mut self, page: LessonPage, document: Document, awaits_end: bool) {
        *self = Self { page: Some(page), original: Some(document), awaits_end };
    }

    /// Replaces the page with another that shows the same view, but may have a different text or index.
    pub(in crate::state) fn replace(&mut self, page: LessonPage) {
        self.page = Some(page);
    }

    pub(in crate::state) fn take_awaits_end(&mut self) -> bool {
        std::mem::take(&mut self.awaits_end)
    }

    pub(in crate::state) fn close(&mut self) {
        *self = Self::default();
    }
}
