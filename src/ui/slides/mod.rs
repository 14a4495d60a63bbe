//! Present: the slide show, its controls, its printout and the speaker's window.

mod channel;
mod controls;
mod keys;
mod marker;
pub mod overview;
mod pictures;
mod show;
mod slide;
mod speaker;

pub use channel::{has_speaker, is_speakers_window, use_speaker};
pub use keys::use_presenter_keys;
pub use pictures::pictures;
pub use show::SlideShow;
pub use speaker::Speaker;
