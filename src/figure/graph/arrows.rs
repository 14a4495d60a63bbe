//! Arcs as arrows. `line_scale` thickens them, to keep them visible from afar.

use super::curve::Curve;
use super::geometry::Geometry;
use crate::draw::label::message_width;
use crate::draw::{Align, Entrance, Ink, Region, Segment, Shape, vec2};
use crate::text::Message;

struct Weight {
    line_width: f64,
    head_length: f64,
}

const PLAIN: Weight = Weight { line_width: 1.4, head_length: 10.0 };
const STRESSED: Weight = Weight { line_width: 2.6, head_length: 13.0 };
const MOST_HEAD_SCALE: f64 = 2.5;
const HIGHLIGHTER_WIDTH: f64 = 8.0;
/// The line stops this share of the head's length short of the tip, so that the tip stays sharp.
const SHORT_OF_TIP: f64 = 0.7;

/// Any ink but [`Ink::Line`] stresses it. [`Ink::Mark`] lays the highlighter under a dark arrow.
pub fn arrow(curve: Curve, ink: Ink, line_scale: f64) -> Vec<Shape> {
    let weight = if ink == Ink::Line { PLAIN } else { STRESSED };
    let head_length = weight.head_length * line_scale.min(MOST_HEAD_SCALE);
    let length = curve.end.distance(curve.control).max(head_length);
    let back = (curve.control - curve.end) * SHORT_OF_TIP * head_length;
    let neck = curve.end + vec2(back.x / length, back.y / length);
    let line = Shape::path(vec![Segment::Move(curve.start), Segment::Curve { control: curve.control, end: neck }]);

    let mut shapes = Vec::new();
    if ink == Ink::Mark {
        let highlight = line.clone().stroked(Ink::Mark, HIGHLIGHTER_WIDTH * line_scale);
        shapes.push(highlight.role("highlight").entering(Entrance::Grow(curve.start)));
    }
    let ink = if ink == Ink::Mark { Ink::Text } else { ink };
    shapes.push(line.stroked(ink, weight.line_width * line_scale).role("shaft"));
    shapes.push(Shape::arrowhead(curve.control, curve.end, head_length).filled(ink).role("head"));
    shapes
}

/// A tag that rides from the centre of the arc's first task to just before its head.
pub(super) fn cargo(geometry: Geometry, from: usize, to: usize, text: &Message, size: f64) -> [Shape; 2] {
    const SHARE_OF_THE_WAY: f64 = 0.45;
    const OUTLINE_WIDTH: f64 = 1.5;
    let centre = geometry.arc(from, to).at(SHARE_OF_THE_WAY);
    let half = vec2(message_width(text, size) / 2.0 + size * 0.4, size * 0.7);
    let tag = Shape::rounded(Region::between(centre - half, centre + half), half.y);
    [tag.filled(Ink::MarkWash).stroked(Ink::Text, OUTLINE_WIDTH), Shape::text(centre, size, Align::Middle, text)]
        .map(|shape| shape.entering(Entrance::Slide(geometry.centre(from) - centre)))
}

/// Dashed and bent, since it may run back along the very arc that it clashes with.
pub(super) fn refused_arrow(geometry: Geometry, from: usize, to: usize, line_scale: f64) -> Vec<Shape> {
    /// As a share of its length.
    const BEND: f64 = 0.35;
    const GAP: f64 = 6.0;
    let (start, end) = (geometry.centre(from), geometry.centre(to));
    let control = start.midpoint(end) - (end - start).turned_left() * BEND;
    let curve = Curve { start: geometry.rim(from, control, GAP), control, end: geometry.rim(to, control, GAP) };
    arrow(curve, Ink::Late, line_scale).into_iter().map(|shape| shape.dashed(true)).collect()
}
