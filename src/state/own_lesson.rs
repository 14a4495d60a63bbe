//! The lesson that the user is writing, with its own undo.

use std::rc::Rc;

use super::shared::Shared;
use crate::formats::lesson::{Lesson, Page, limits};
use crate::formats::link::View;
use crate::text::Message;

const MOST_VERSIONS_REMEMBERED: usize = 500;

/// Each but the first two is to the selected page.
#[derive(Clone, Debug, PartialEq)]
pub enum LessonEdit {
    SetTitle(String),
    /// After the last page.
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
    /// Undo goes back to the page that it changes.
    selected: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OwnLesson {
    /// The id under which it is saved.
    draft: String,
    present: Version,
    past: Rc<Vec<Version>>,
    future: Rc<Vec<Version>>,
    /// A run of typing in one remark is one step for undo.
    is_typing: bool,
}

impl OwnLesson {
    pub(super) fn new(draft: String, lesson: Shared<Lesson>, selected: usize) -> Self {
        let present = Version { lesson, selected: 0 };
        let mut own = Self { draft, present, past: Rc::default(), future: Rc::default(), is_typing: false };
        own.select(selected);
        own
    }

    pub fn draft(&self) -> &str {
        &self.draft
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

    pub(super) fn select(&mut self, index: usize) {
        self.present.selected = index.min(self.lesson().pages.len().saturating_sub(1));
        self.is_typing = false;
    }

    /// Refuses whatever would take the lesson beyond the format's limits.
    pub(super) fn edit(&mut self, edit: LessonEdit) -> Result<(), Message> {
        let is_typing = matches!(edit, LessonEdit::SetText(_));
        let mut lesson = Lesson::clone(self.lesson());
        let selected = apply(edit, &mut lesson, self.selected());
        if lesson == **self.lesson() {
            return Ok(());
        }
        limits::check(&lesson).map_err(|error| error.0)?;

        if !(is_typing && self.is_typing) {
            let past = Rc::make_mut(&mut self.past);
            if past.len() == MOST_VERSIONS_REMEMBERED {
                past.remove(0);
            }
            past.push(self.present.clone());
        }
        self.future = Rc::default();
        self.present.lesson = Shared::new(lesson);
        self.select(selected);
        self.is_typing = is_typing;
        Ok(())
    }

    pub(super) fn undo(&mut self) {
        step(&mut self.present, &mut self.past, &mut self.future);
        self.is_typing = false;
    }

    pub(super) fn redo(&mut self) {
        step(&mut self.present, &mut self.future, &mut self.past);
        self.is_typing = false;
    }
}

fn step(present: &mut Version, from: &mut Rc<Vec<Version>>, to: &mut Rc<Vec<Version>>) {
    if let Some(version) = Rc::make_mut(from).pop() {
        Rc::make_mut(to).push(std::mem::replace(present, version));
    }
}

/// Returns the page to select afterwards.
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
