//! The sizes beyond which a lesson is refused, whether it is being read or being written.

use super::content::Lesson;
use super::write::write;
use crate::formats::{ReadError, read_error};
use crate::model::{Document, InstanceError, limits};

pub const PAGES: usize = 200;
pub const REMARK_CHARACTERS: usize = 2000;
/// The limit on tasks plus arcs in one page's instance. It is low because every instance is checked when the lesson
/// opens.
pub const TASKS_AND_ARCS: usize = 20_000;
pub const FILE_MEGABYTES: usize = 4;

pub fn check(lesson: &Lesson) -> Result<(), ReadError> {
    check_title(&lesson.title)?;
    check_page_count(lesson.pages.len())?;
    for page in &lesson.pages {
        check_remark(&page.text)?;
    }
    check_file(&write(lesson))
}

pub(super) fn check_title(title: &str) -> Result<(), ReadError> {
    if title.chars().count() > limits::NAME_CHARACTERS {
        return Err(InstanceError::LongTitle.into());
    }
    Ok(())
}

pub(super) fn check_page_count(count: usize) -> Result<(), ReadError> {
    if count > PAGES {
        return Err(read_error!("error.lesson-pages", most = PAGES));
    }
    Ok(())
}

pub(super) fn check_remark(text: &str) -> Result<(), ReadError> {
    let count = text.chars().count();
    if count > REMARK_CHARACTERS {
        return Err(read_error!("error.lesson-remark", count, most = REMARK_CHARACTERS));
    }
    Ok(())
}

pub fn check_instance(document: &Document) -> Result<(), ReadError> {
    let count = document.instance.tasks().len() + document.instance.graph().arc_count();
    if count > TASKS_AND_ARCS {
        return Err(read_error!("error.lesson-instance", count, most = TASKS_AND_ARCS));
    }
    Ok(())
}

pub(super) fn check_file(json: &str) -> Result<(), ReadError> {
    if json.len() > FILE_MEGABYTES << 20 {
        return Err(read_error!("error.lesson-size", most = FILE_MEGABYTES));
    }
    Ok(())
}
