//! The lesson that is being shown, and where the user is in it.

use crate::formats::lesson::{self, Lesson, Page};
use crate::formats::link::View;
use crate::model::{Chapters, Document, Panels};
use crate::state::shared::Shared;
use crate::story::lessons::LESSONS;
use crate::work::lessons;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonOrigin {
    /// With its index in [`LESSONS`].
    BuiltIn(usize),
    /// A link or a file.
    Opened,
    /// The one in the editor, whose changes it follows.
    Own,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PlayedLesson {
    pub content: Shared<Lesson>,
    pub origin: LessonOrigin,
    /// What the lesson's link has chosen for every page, in place of the page's own.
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

    /// What a link needs, besides the fragment, to show every page as this does.
    pub fn link_view(&self) -> View {
        View { panels: self.panels, chapters: self.chapters, ..View::default() }
    }
}

/// A page of a lesson. It is always one that the lesson has.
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

/// Where on a page the timeline is put.
#[derive(Clone, Debug, PartialEq)]
pub enum Arrival {
    Start,
    /// For the clicker, going backwards.
    End,
    /// At the step and part of the lesson's link, if it has them.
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
    /// `None` outside a lesson.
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

    /// For a page that shows what the present one does, with other words or in another place.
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
