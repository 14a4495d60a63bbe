//! Exports files: the instance, one figure, a slide deck or a worksheet.

pub mod archive;
mod deck;
mod file;
mod frame;
mod lesson_deck;
mod options;
pub mod png;
pub mod worksheet;

pub use file::{notes, write};
pub use lesson_deck::write as lesson_deck;
pub use options::{ExportKind, ExportOptions, FigureStyle};
