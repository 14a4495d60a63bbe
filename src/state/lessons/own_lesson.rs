//! The lesson that the user is writing, with its own undo.

use std::mem::{self, Discriminant};
use std::rc::Rc;

use crate::formats::lesson::{Lesson, Page, limits};
use crate::formats::link::View;
use crate::state::saved::SavedVersion;
use crate::state::shared::Shared;
use crate::text::Message;

const MAX_VERSIONS_REMEMBERED: usize = 500;

/// An edit to a lesson. All edits except `SetTitle` and `Add` apply to the selected page.
#[derive(Clone, Debug, PartialEq)]
pub enum LessonEdit {
    SetTitle(String),
    /// Appends a page.
    Add(Page),
    SetText(String),
    SetView(View),
    Replace(Page),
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
    /// The kind of the latest edit, if it was typed. A run of typing in one field is one step for undo.
    typing: Option<Discriminant<LessonEdit>>,
}

impl OwnLesson {
    pub(in crate::state) fn new(saved_as: Option<SavedVersion>, lesson: Shared<Lesson>) -> Self {
        let present = Version { lesson, selected: 0 };
        Self { saved_as, present, past: Rc::default(), future: Rc::default(), typing: None }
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
        self.lesson().pages.get(self.selected())
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(in crate::state) fn select(&mut self, index: usize) {
        self.present.selected = index.min(self.lesson().pages.len().saturating_sub(1));
        self.typing = None;
    }

    /// Applies an edit. Returns an error if the lesson would exceed the format's limits.
    pub(in crate::state) fn edit(&mut self, edit: LessonEdit) -> Result<(), Message> {
        let typing = matches!(edit, LessonEdit::SetText(_) | LessonEdit::SetTitle(_)).then(|| mem::discriminant(&edit));
        let mut lesson = Lesson::clone(self.lesson());
        let selected = apply(edit, &mut lesson, self.selected());
        if lesson == **self.lesson() {
            return Ok(());
        }
        limits::check(&lesson).map_err(|error| error.0)?;

        if typing.is_none() || typing != self.typing {
            let past = Rc::make_mut(&mut self.past);
            if past.len() == MAX_VERSIONS_REMEMBERED {
                past.remove(0);
            }
            past.push(self.present.clone());
        }
        self.future = Rc::default();
        self.present.lesson = Shared::new(lesson);
        self.select(selected);
        self.typing = typing;
        Ok(())
    }

    pub(in crate::state) fn undo(&mut self) {
        step(&mut self.present, &mut self.past, &mut self.future);
        self.typing = None;
    }

    pub(in crate::state) fn redo(&mut self) {
        step(&mut self.present, &mut self.future, &mut self.past);
        self.typing = None;
    }
}

fn step(present: &mut Version, from: &mut Rc<Vec<Version>>, to: &mut Rc<Vec<Version>>) {
    if let Some(version) = Rc::make_mut(from).pop() {
        Rc::make_mut(to).push(mem::replace(present, version));
    }
}

/// Applies an edit to the lesson, and returns the index of the page to select afterwards.
fn apply(edit: LessonEdit, lesson: &mut Lesson, selected: usize) -> usize {
    let pages = &mut lesson.pages;
    match edit {
        LessonEdit::SetTitle(title) => lesson.title = title.trim().to_owned(),
        LessonEdit::Add(page) => {
            pages.push(page);
            return pages.len() - 1;
        }
        _ if selected >= pages.len() => {}
        LessonEdit::SetText(text) => pages[selected].text = text.into(),
        LessonEdit::SetView(view) => pages[selected].view = view,
        LessonEdit::Replace(page) => pages[selected] = page,
        LessonEdit::MoveTo(index) => {
            let page = pages.remove(selected);
            let index = index.min(pages.len());
            pages.insert(index, page);
            return index;
        }
        LessonEdit::Remove => {
            pages.remove(selected);
        }
    }
    selected
}
