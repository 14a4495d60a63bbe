//! Saves the user's work in the browser's storage, and keeps the address bar in step with it.
//!
//! Drafts, lessons, exercises and answers each have a [`Collection`], and a saver that follows the state.
//! Opening a document adds one entry to the browser's history. Edits rewrite that entry, and playback never does.

pub mod address;
pub mod answers;
mod collection;
pub mod drafts;
pub mod exercises;
mod hook;
pub mod lessons;
mod listing;
mod navigation;
mod saver;

pub use collection::{Collection, Heading};
pub use hook::use_autosave;
pub use listing::{Listed, use_listing};
