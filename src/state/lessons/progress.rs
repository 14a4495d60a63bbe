//! The lesson that is being shown, and where the user is in it.

use std::rc::Rc;

use crate::formats::examples;
use crate::formats::lesson::built_in::BuiltIn;
use crate::formats::lesson::{self, Lesson, LiveFigure, Page};
use crate::formats::link::{PagePart, View};
use crate::model::{Chapters, Document, Panels};
use crate::state::shared::Shared;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonOrigin {
    BuiltIn(BuiltIn),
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

    pub(in crate::state) fn built_in(built_in: BuiltIn) -> Self {
        Self::new(Shared::new(built_in.lesson()), LessonOrigin::BuiltIn(built_in))
    }

    /// The part after `#` of the link to its first page.
    pub fn fragment(&self) -> String {
        match self.origin {
            LessonOrigin::BuiltIn(built_in) => format!("lesson={}", built_in.name()),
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
    /// Why the page's figure cannot be shown, if it cannot.
    figure_error: Option<Message>,
}

impl LessonPage {
    pub(in crate::state) fn new(lesson: PlayedLesson, index: usize) -> Option<Self> {
        let figure_error = lesson.content.pages.get(index)?.figure.as_ref().and_then(|figure| figure.document().err());
        Some(Self { lesson, index, figure_error })
    }

    pub fn lesson(&self) -> &PlayedLesson {
        &self.lesson
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn content(&self) -> &Rc<Page> {
        &self.lesson.content.pages[self.index]
    }

    pub(in crate::state) fn other(&self, index: usize) -> Option<Self> {
        Self::new(self.lesson.clone(), index)
    }

    /// The page's figure, unless its instance cannot be read.
    pub fn figure(&self) -> Option<&LiveFigure> {
        self.content().figure.as_ref().filter(|_| self.figure_error.is_none())
    }

    pub fn figure_error(&self) -> Option<&Message> {
        self.figure_error.as_ref()
    }

    /// The link parameter of the instance that is open during this page. A page without a figure has the first example.
    pub(in crate::state) fn source(&self) -> Rc<str> {
        self.figure().map_or_else(|| format!("example={}", examples::WELCOME).into(), |figure| figure.source.clone())
    }

    /// The slides that the page has in Present. There is always at least one.
    pub fn parts(&self) -> Vec<PagePart> {
        let has_part = |part: &PagePart| match part {
            PagePart::Text => self.content().has_text() || self.figure().is_none(),
            PagePart::Answer => self.content().has_question(),
            PagePart::Figure => self.figure().is_some(),
        };
        PagePart::ALL.into_iter().filter(has_part).collect()
    }

    pub(in crate::state) fn view(&self) -> View {
        let own = self.figure().map(|figure| figure.view.clone()).unwrap_or_default();
        let chapters = if self.lesson.chapters.is_all() { own.chapters } else { self.lesson.chapters };
        View { panels: self.lesson.panels.or(own.panels), chapters, ..own }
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
    /// The slide of the page that Present shows.
    part: PagePart,
    /// The document as it was when the page was shown.
    original: Option<Document>,
    /// The link parameter that `original` was opened from.
    source: Option<Rc<str>>,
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
        let source = Some(page.source());
        *self = Self { part: page.parts()[0], page: Some(page), original: Some(document), source, awaits_end };
    }

    pub fn part(&self) -> PagePart {
        self.part
    }

    /// Moves to another slide of the page, if the page has that slide.
    pub(in crate::state) fn set_part(&mut self, part: PagePart) {
        if self.page().is_some_and(|page| page.parts().contains(&part)) {
            self.part = part;
        }
    }

    /// The current page, if Present shows its text and not its figure.
    pub fn text_slide(&self) -> Option<&LessonPage> {
        self.page().filter(|_| self.part != PagePart::Figure)
    }

    /// Whether `document` is the instance of `page`, as the lesson gives it.
    pub(in crate::state) fn has_instance_of(&self, page: &LessonPage, document: &Document) -> bool {
        self.source == Some(page.source()) && self.describes(document)
    }

    /// Replaces the page with another without opening its instance.
    pub(in crate::state) fn replace(&mut self, page: LessonPage) {
        if !page.parts().contains(&self.part) {
            self.part = page.parts()[0];
        }
        self.page = Some(page);
    }

    pub(in crate::state) fn take_awaits_end(&mut self) -> bool {
        std::mem::take(&mut self.awaits_end)
    }

    pub(in crate::state) fn close(&mut self) {
        *self = Self::default();
    }
}
