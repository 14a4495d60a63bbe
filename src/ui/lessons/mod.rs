//! Choosing a lesson, and writing one.

mod adding;
pub mod bar;
mod editor;
mod files;
mod list;
mod page_form;
mod saved;
pub mod storage;

pub use adding::add_to_a_lesson;
pub use editor::editor;
pub use files::{deck_button, save_button};
pub use list::list;
