//! Asking how to read a file: its preview with the settings and column pickers, and after a refusal what else works.

mod answers;
mod dialog;
mod preview;
mod settings;

pub use dialog::view;
