//! The built-in lessons. `work::lessons` turns one into the same form as a lecturer's own.

mod built_in;
mod page;

pub use built_in::LESSONS;
pub use page::{Fact, Lesson, Page, Prose, Subject};
