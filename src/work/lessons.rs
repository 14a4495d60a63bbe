//! Opens a lesson from a file or a link, or a built-in lesson.

use serde::{Deserialize, Serialize};

use crate::formats::ClassFile;
use crate::formats::lesson::built_in::{BuiltIn, Reference};
use crate::formats::lesson::{self, Lesson};
use crate::formats::link::{Mode, View};
use crate::text::Message;

/// A lesson that has been checked, and how its link asks for it to be shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenedLesson {
    pub markdown: String,
    pub built_in: Option<BuiltIn>,
    /// The page that the link asks for, if it asks for one.
    pub page: Option<usize>,
    pub view: View,
    pub notes: Vec<Message>,
}

pub fn open(file: &ClassFile) -> Result<OpenedLesson, Message> {
    let mut notes = Vec::new();
    let reference = file.parameters.built_in_lesson().map(BuiltIn::find).transpose()?;
    let built_in = reference.as_ref().map(|reference| reference.lesson);
    let lesson = match built_in {
        Some(built_in) => built_in.lesson(),
        None => lesson::read(&file.json, &mut notes).map_err(|error| error.0)?,
    };
    let mut view = file.parameters.view_of_whole_link(&mut notes);
    let section = file.parameters.number("section", &mut notes);
    let mut page = file.parameters.number("page", &mut notes).or(section.map(|number| page_of(&lesson, number)));
    if let Some(Reference { section: Some(number), .. }) = reference {
        page = Some(page_of(&lesson, number));
        view = View { mode: view.mode, ..View::default() };
    }
    if built_in == Some(BuiltIn::Guide) && view.mode == Mode::Normal {
        view.mode = Mode::Read;
    }
    let page = page.map(|page| page.min(lesson.pages.len() - 1));
    Ok(OpenedLesson { markdown: lesson.markdown.to_string(), built_in, page, view, notes })
}

/// The page on which a section starts. Sections are counted from 1, and a number that is too large means the last.
fn page_of(lesson: &Lesson, section: usize) -> usize {
    lesson.sections().iter().take(section).next_back().map_or(0, |section| section.page)
}
