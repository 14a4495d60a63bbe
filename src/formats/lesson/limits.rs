//! The sizes beyond which a lesson, or one of its formulas or figures, is refused.

use crate::formats::input::error::{ReadError, read_error};
use crate::model::Document;

pub const PAGES: usize = 200;
/// The limit on tasks plus arcs in one figure's instance. It is low because the page itself reads these instances.
pub const TASKS_AND_ARCS: usize = 20_000;
pub const FILE_MEGABYTES: usize = 8;
/// The formula library recurses, so these two limits keep it within the stack.
pub const FORMULA_CHARACTERS: usize = 2000;
pub const FORMULA_DEPTH: usize = 50;

pub(super) fn check_page_count(count: usize) -> Result<(), ReadError> {
    if count > PAGES {
        return Err(read_error!("error.lesson-pages", most = PAGES));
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

pub fn check_file(text: &str) -> Result<(), ReadError> {
    if text.len() > FILE_MEGABYTES << 20 {
        return Err(read_error!("error.lesson-size", most = FILE_MEGABYTES));
    }
    Ok(())
}
