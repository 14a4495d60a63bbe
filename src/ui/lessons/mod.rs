//! Choosing a lesson, and writing one.

mod adding;
mod editor;
mod figure_form;
mod files;
mod list;
mod saved;

pub use adding::add_to_a_lesson;
pub use editor::editor;
pub use files::{download_buttons, save_button};
pub use list::list;
