//! What figures are made of, and the writers that turn one into SVG or TikZ.
//!
//! A [`Figure`] is a list of [`Item`]s, each a few [`Shape`]s. Lengths are CSS pixels, and y grows downwards.

pub mod axis;
mod figure;
pub mod font;
mod geometry;
mod identity;
mod ink;
pub mod label;
pub mod latex;
mod motion;
pub mod number_line;
pub mod ruler;
mod run;
mod shape;
pub mod svg;
pub mod tikz;

pub use figure::{Figure, Item, Subject};
pub use geometry::{Region, Size, Vec2, Viewport, vec2};
pub use identity::{identities, most_in_order};
pub use ink::{HUES, Ink};
pub use motion::{Entrance, MAX_TASKS_GLIDING};
pub use run::{Level, TextRun};
pub use shape::{Align, Form, Segment, Shape, Stroke};
