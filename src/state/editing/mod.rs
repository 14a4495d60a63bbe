//! Edits to the document, and their undo history.

pub mod copies;
pub mod edit;
pub mod history;
pub mod naming;
