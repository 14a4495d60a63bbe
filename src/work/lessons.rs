//! Opens a lesson from a file or a link, or a built-in lesson.

use serde::{Deserialize, Serialize};

use crate::formats::ClassFile;
use crate::formats::lesson::{self, Lesson, Page};
use crate::formats::link::{Parameters, View};
use crate::story::lessons::{self, LESSONS, Subject};
use crate::text::{Message, msg, remark};

/// A lesson that has been checked, and how its link asks for it to be shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenedLesson {
    /// The lesson's file, to be read with `lesson::read_own`.
    pub json: String,
    /// The lesson's index in `LESSONS`, if it is a built-in lesson.
    pub built_in: Option<usize>,
    pub page: usize,
    pub view: View,
    pub notes: Vec<Message>,
}

pub fn open(file: &ClassFile) -> Result<OpenedLesson, Message> {
    let mut notes = Vec::new();
    let built_in = file.parameters.built_in_lesson().map(index_of).transpose()?;
    let lesson = match built_in {
        Some(index) => self::built_in(&LESSONS[index]),
        None => lesson::read(&file.json, &mut notes).map_err(|error| error.0)?,
    };
    let view = file.parameters.view_of_whole_link(&mut notes);
    let wanted_page = file.parameters.number("page", &mut notes).unwrap_or(0);
    let page = wanted_page.min(lesson.pages.len() - 1);
    Ok(OpenedLesson { json: lesson::write(&lesson), built_in, page, view, notes })
}

fn index_of(name: &str) -> Result<usize, Message> {
    LESSONS.iter().position(|lesson| lesson.name == name).ok_or_else(|| {
        let names: Vec<&str> = LESSONS.iter().map(|lesson| lesson.name).collect();
        msg!("error.lesson-name", known = names.join(", "))
    })
}

/// Returns a built-in lesson in the current language.
pub fn built_in(lesson: &lessons::Lesson) -> Lesson {
    Lesson { title: lesson.title.to_string(), pages: lesson.pages.iter().filter_map(built_in_page).collect() }
}

fn built_in_page(page: &lessons::Page) -> Option<Page> {
    let source = match page.subject {
        Subject::Example(name) => format!("example={name}").into(),
        Subject::Family(member) => Page::source_of(&member.build().ok()?),
    };
    let view = Parameters::of(page.view).view(&mut Vec::new());
    Some(Page { source, view, text: remark::source(&page.prose.text.spans()).into() })
}
