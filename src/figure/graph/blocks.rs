//! An outline round each block of a tight family.

use super::geometry::Geometry;
use crate::draw::label::message_width;
use crate::draw::{Align, Ink, Region, Shape, Vec2, font, vec2};
use crate::proof::families::Member;
use crate::text::msg;

/// More would be a pattern, not a help.
const MOST_BLOCKS: usize = 30;
/// From a task's centre to the corners of the space that it takes with its dates.
const TOP_LEFT: Vec2 = vec2(-57.0, -40.0);
const BOTTOM_RIGHT: Vec2 = vec2(57.0, 52.0);
const RADIUS: f64 = 14.0;

pub fn outlines(geometry: Geometry, member: Member) -> Vec<Shape> {
    if member.blocks > MOST_BLOCKS {
        return Vec::new();
    }
    let space = |task: usize| Region::between(geometry.centre(task) + TOP_LEFT, geometry.centre(task) + BOTTOM_RIGHT);
    let mut shapes = Vec::new();
    for block in 0..member.blocks {
        let Some(outline) = member.block(block).map(space).reduce(Region::union) else { continue };
        let name = msg!("graph.block", number = block + 1);
        let width = message_width(&name, font::HEADING) + RADIUS;
        let backing =
            Region::new(outline.right - RADIUS - width, outline.top - font::HEADING / 2.0, width, font::HEADING);
        shapes.extend([
            Shape::rounded(outline, RADIUS).stroked(Ink::Line, 1.2).dashed(true),
            Shape::rounded(backing, 0.0).filled(Ink::Paper),
            Shape::text(backing.centre(), font::HEADING, Align::Middle, &name).filled(Ink::Muted),
        ]);
    }
    shapes
}
