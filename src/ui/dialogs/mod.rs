//! The modal dialogs.

mod downloads;
mod draft_list;
mod embed;
mod examples;
mod export;
mod figure_preview;
mod gallery;
mod help;
mod modal;
mod open;
mod reading;
mod share;

pub use downloads::use_downloads;
pub use modal::view;
