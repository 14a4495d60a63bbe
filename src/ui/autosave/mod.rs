//! Keeps the user's work: in a draft, and as a link in the address bar.
//!
//! Opening something adds one history entry. Edits rewrite that entry, at a pace that Safari
//! accepts, and playback never touches it.

pub mod address;
pub mod drafts;
mod hook;
pub mod lesson_drafts;
mod lessons;
mod navigation;
mod saver;

pub use hook::use_autosave;
