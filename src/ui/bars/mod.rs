//! The strips around the panels: the header, the notices, the caption and the timeline.

pub mod caption;
pub mod definition;
pub mod header;
mod lesson;
pub mod menu;
pub mod narration;
pub mod notices;
pub mod timeline;
pub mod welcome;
