//! Lessons. A lesson is a Markdown file whose images are live figures. docs/lessons.md specifies it.
//!
//! [`Lesson::parse`] accepts any text, and keeps each mistake where it occurs. [`read`] also checks the file as a
//! whole, and migrates version 1.

pub mod built_in;
mod content;
pub mod editing;
mod figure;
mod file;
mod formula;
mod front_matter;
pub mod limits;
mod pages;
mod prose;
mod prose_builder;
mod version_1;

pub use content::{Lesson, Page, Section};
pub use figure::{Experiment, FigureSize, LiveFigure};
pub use file::{fragment, read, read_draft, write, write_json};
pub use formula::Formula;
pub use prose::{Element, Token, plain_text};
