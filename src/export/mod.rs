//! Exports files: the instance, one figure, a slide deck or a worksheet.

pub mod archive;
mod article;
mod deck;
mod file;
mod lesson;
mod options;
pub mod packaging;
pub mod png;
pub mod prose_html;
mod prose_latex;
pub mod worksheet;

pub use file::{notes, write};
pub use lesson::{LessonFormat, write as write_lesson};
pub use options::{ExportKind, ExportOptions, FigureStyle};
