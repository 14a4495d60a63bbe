//! The lesson file, version 1. docs/lessons.md specifies it.

mod content;
pub mod limits;
mod read;
mod write;

pub use content::{Lesson, Page};
pub use read::{read, read_own};
pub use write::{fragment, write};
