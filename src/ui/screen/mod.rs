//! Decides which panels are shown, in which order, and how large.

pub mod arrangement;
pub mod enlarge;
pub mod framing;
pub mod framing_form;
pub mod full_screen;
