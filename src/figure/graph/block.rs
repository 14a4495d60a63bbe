//! A block of a tight family, as an outline with a name.

use crate::draw::{Align, Ink, Region, Shape};
use crate::text::Message;

pub const CORNER_RADIUS: f64 = 14.0;

pub struct BlockOutline {
    pub outline: Region,
    pub name: Option<BlockName>,
}

pub struct BlockName {
    pub text: Message,
    pub size: f64,
    pub region: Region,
}

impl BlockOutline {
    pub fn name_region(&self) -> Option<Region> {
        self.name.as_ref().map(|name| name.region)
    }

    pub fn outline_cuts(&self, label: Region) -> bool {
        self.outline.meets(&label) && !self.outline.holds(label)
    }

    pub fn shapes(&self) -> Vec<Shape> {
        let mut shapes = vec![Shape::rounded(self.outline, CORNER_RADIUS).stroked(Ink::Line, 1.2).dashed(true)];
        if let Some(BlockName { text, size, region }) = &self.name {
            shapes.push(Shape::rounded(*region, 0.0).filled(Ink::Paper));
            shapes.push(Shape::text(region.centre(), *size, Align::Middle, text).filled(Ink::Muted));
        }
        shapes
    }
}
