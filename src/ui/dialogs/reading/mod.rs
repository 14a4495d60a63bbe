//! Asking how to read a file: a table's preview with its column pickers, or a choice of format or encoding.

mod answers;
mod dialog;
mod preview;
mod settings;

pub use dialog::view;
