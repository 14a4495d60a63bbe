//! Saves the user's work in the browser's storage, and keeps the address bar in step with it.
//!
//! Drafts, lessons, exercises and answers each have a [`Collection`], and a saver that follows the state.
//! Opening a document adds one entry to the browser's history. Edits rewrite that entry, and playback never does.

pub mod address;
pub mod collection;
pub mod drafts;
mod listing;
pub mod navigation;
pub mod saved_list;
pub mod saver;

pub use collection::{Collection, ItemHeading};
pub use listing::{Listed, use_listing};
