//! The lesson that the user is writing, with its own undo.

use std::mem;
use std::rc::Rc;

use crate::formats::lesson::{Lesson, Page, editing, limits};
use crate::formats::link::View;
use crate::state::saved::SavedVersion;
use crate::state::shared::Shared;
use crate::text::{Message, msg};

const MAX_VERSIONS_REMEMBERED: usize = 500;

/// An edit to a lesson. All edits except `Type` and `Add` apply to the selected page.
#[derive(Clone, Debug, PartialEq)]
pub enum LessonEdit {
    /// Replaces the whole Markdown, and selects the page at the byte `caret`.
    Type {
        markdown: String,
        caret: usize,
    },
    /// Appends a page with this Markdown.
    Add(String),
    SetView(View),
    /// Gives the page the figure that this Markdown describes.
    SetFigure(String),
    MoveTo(usize),
    Remove,
}

#[derive(Clone, Debug, PartialEq)]
struct Version {
    lesson: Shared<Lesson>,
    /// The index of the selected page. Undo restores the selection, so that the user sees the page that changes.
    selected: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OwnLesson {
    /// `None` until the lesson has been stored.
    saved_as: Option<SavedVersion>,
    present: Version,
    past: Rc<Vec<Version>>,
    future: Rc<Vec<Version>>,
    /// Whether the latest edit was typed. A run of typing on one page is one step for undo.
    is_typing: bool,
}

impl OwnLesson {
    pub(in crate::state) fn new(saved_as: Option<SavedVersion>, lesson: Shared<Lesson>) -> Self {
        let present = Version { lesson, selected: 0 };
        Self { saved_as, present, past: Rc::default(), future: Rc::default(), is_typing: false }
    }

    pub fn saved_as(&self) -> Option<&SavedVersion> {
        self.saved_as.as_ref()
    }

    pub(in crate::state) fn set_saved_as(&mut self, version: SavedVersion) {
        self.saved_as = Some(version);
    }

    pub fn lesson(&self) -> &Shared<Lesson> {
        &self.present.lesson
    }

    /// The index of the page in the editor's form; 0 if there are no pages.
    pub fn selected(&self) -> usize {
        self.present.selected
    }

    pub fn selected_page(&self) -> Option<&Page> {
        self.lesson().pages.get(self.selected()).map(Rc::as_ref)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(in crate::state) fn select(&mut self, index: usize) {
        let index = index.min(self.lesson().pages.len().saturating_sub(1));
        self.is_typing &= index == self.present.selected;
        self.present.selected = index;
    }

    /// Applies an edit. Returns an error if the lesson would exceed the format's limits.
    pub(in crate::state) fn edit(&mut self, edit: LessonEdit) -> Result<(), Message> {
        let Some(markdown) = markdown_after(&edit, self.lesson(), self.selected())? else { return Ok(()) };
        limits::check_file(&markdown).map_err(|error| error.0)?;
        let lesson = Lesson::parse(&markdown);
        let selected = match edit {
            LessonEdit::Type { caret, .. } => lesson.page_at(caret),
            LessonEdit::Add(_) => usize::MAX,
            LessonEdit::MoveTo(index) => index,
            _ => self.selected(),
        };
        if lesson == **self.lesson() {
            return Ok(());
        }
        let is_typed = matches!(edit, LessonEdit::Type { .. });
        if !(is_typed && self.is_typing) {
            let past = Rc::make_mut(&mut self.past);
            if past.len() == MAX_VERSIONS_REMEMBERED {
                past.remove(0);
            }
            past.push(self.present.clone());
        }
        self.future = Rc::default();
        self.present.lesson = Shared::new(lesson);
        self.select(selected);
        self.is_typing = is_typed;
        Ok(())
    }

    pub(in crate::state) fn undo(&mut self) {
        step(&mut self.present, &mut self.past, &mut self.future);
        self.is_typing = false;
    }

    pub(in crate::state) fn redo(&mut self) {
        step(&mut self.present, &mut self.future, &mut self.past);
        self.is_typing = false;
    }
}

fn step(present: &mut Version, from: &mut Rc<Vec<Version>>, to: &mut Rc<Vec<Version>>) {
    if let Some(version) = Rc::make_mut(from).pop() {
        Rc::make_mut(to).push(mem::replace(present, version));
    }
}

/// Returns the lesson's Markdown after an edit, or `None` if the edit has nothing to apply to.
fn markdown_after(edit: &LessonEdit, lesson: &Lesson, selected: usize) -> Result<Option<String>, Message> {
    let page = lesson.pages.get(selected);
    Ok(match edit {
        LessonEdit::Type { markdown, .. } => Some(markdown.clone()),
        LessonEdit::Add(_) if lesson.pages.len() >= limits::PAGES => {
            return Err(msg!("error.lesson-pages", most = limits::PAGES));
        }
        LessonEdit::Add(page) => Some(editing::with_page_added(lesson, page)),
        // The text beyond the limit has not been divided into pages, and rearranging the pages would lose it.
        LessonEdit::MoveTo(_) | LessonEdit::Remove if lesson.pages.len() > limits::PAGES => {
            return Err(msg!("error.lesson-pages", most = limits::PAGES));
        }
        LessonEdit::SetView(view) => page
            .and_then(|page| page.figure.as_ref())
            .map(|figure| editing::with_figure(lesson, selected, &editing::image_with_view(figure, view))),
        LessonEdit::SetFigure(image) => page.map(|_| editing::with_figure(lesson, selected, image)),
        LessonEdit::MoveTo(index) => page.map(|_| editing::with_page_moved(lesson, selected, *index)),
        LessonEdit::Remove => page.map(|_| editing::with_page_removed(lesson, selected)),
    })
}
