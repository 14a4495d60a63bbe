//! Each view as a list of shapes. The page and the exports draw the same lists.

mod axis;
pub mod excerpt;
pub mod gantt;
pub mod graph;
mod grid;
mod ink;
mod label;
pub mod latex;
pub mod layout;
mod look;
pub mod plot;
pub mod rival;
pub mod search;
mod shape;
pub mod spans;
pub mod still;
pub mod svg;
pub mod tikz;
pub mod window;

pub use ink::{HUES, Ink};
pub use label::{Level, Run, width as text_width};
pub use look::{Attention, LATE_RELEASE_HUE, Look, SUCCESSOR_HUE};
pub use shape::{Align, Figure, Form, Item, Region, Segment, Shape, Stroke, Subject};

/// The room that a view has, and the part of its figure that is worth drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub width: f64,
    pub height: f64,
    pub visible: Region,
}

impl Room {
    pub fn whole(width: f64, height: f64) -> Self {
        Self { width, height, visible: Region::EVERYTHING }
    }
}
