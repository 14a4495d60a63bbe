//! Guided lessons, each a few pages of prose beside a live instance.

mod built_in;
mod page;

pub use built_in::LESSONS;
pub use page::{Fact, Lesson, Page, Prose, Subject};
