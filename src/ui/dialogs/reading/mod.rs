//! Asking how to read a file: its preview with the settings and column pickers, and the other readings that work.

mod answers;
mod dialog;
mod preview;
mod settings;

pub use dialog::view;
