//! Where the user is in a lesson.

use crate::model::Document;
use crate::story::lessons::{LESSONS, Page};

/// Indices into [`LESSONS`] and its pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LessonPage {
    pub lesson: usize,
    pub page: usize,
}

impl LessonPage {
    pub(super) fn content(self) -> Option<&'static Page> {
        LESSONS.get(self.lesson)?.pages.get(self.page)
    }
}

#[derive(Clone, Debug, Default)]
pub struct LessonProgress {
    page: Option<LessonPage>,
    /// The document as it was when the page was shown.
    original: Option<Document>,
}

impl LessonProgress {
    /// `None` outside a lesson.
    pub fn page(&self) -> Option<LessonPage> {
        self.page
    }

    /// Whether the numbers that the lesson quotes are still true of `document`.
    pub fn describes(&self, document: &Document) -> bool {
        let Some(original) = &self.original else { return false };
        original.instance == document.instance && original.ties == document.ties
    }

    pub(super) fn show(&mut self, page: LessonPage, document: Document) {
        self.page = Some(page);
        self.original = Some(document);
    }

    pub(super) fn close(&mut self) {
        *self = Self::default();
    }
}
