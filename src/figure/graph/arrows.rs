//! Arcs as arrows. `line_scale` thickens them, to keep them visible from afar.

use super::geometry::Geometry;
use crate::draw::label::message_width;
use crate::draw::{Align, Entrance, Ink, Region, Shape, Vec2, vec2};
use crate::figure::route::{Curve, Route};
use crate::text::Message;

struct Weight {
    line_width: f64,
    head_length: f64,
}

const PLAIN: Weight = Weight { line_width: 1.4, head_length: 10.0 };
const PALE: Weight = Weight { line_width: 2.0, head_length: 10.0 };
const STRESSED: Weight = Weight { line_width: 2.6, head_length: 13.0 };
pub(super) const DIMMED: Ink = Ink::Neutral;
const CURVES_FOR_GLIDING: usize = 8;
const MAX_HEAD_SCALE: f64 = 2.5;
const HIGHLIGHTER_WIDTH: f64 = 8.0;
/// The line stops this share of the head's length short of the tip, so that the tip stays sharp.
const SHORT_OF_TIP: f64 = 0.7;

/// An arrow in [`Ink::Line`] is plain, one in [`DIMMED`] is pale, and any other is stressed. [`Ink::Mark`] lays the
/// highlighter under a dark arrow. With `may_glide` its path has a set number of curves if it can, since a browser
/// glides only between paths of the same make.
pub fn arrow(route: &Route, ink: Ink, line_scale: f64, may_glide: bool) -> Vec<Shape> {
    let weight = match ink {
        Ink::Line => PLAIN,
        DIMMED => PALE,
        _ => STRESSED,
    };
    let head_length = weight.head_length * line_scale.min(MAX_HEAD_SCALE);
    let shaft = route.shortened(SHORT_OF_TIP * head_length);
    let segments = shaft.segments(if may_glide { CURVES_FOR_GLIDING } else { 1 });
    let make = segments.len() as i64;
    let line = Shape::path(segments);

    let mut shapes = Vec::new();
    if ink == Ink::Mark {
        let highlight = line.clone().stroked(Ink::Mark, HIGHLIGHTER_WIDTH * line_scale);
        shapes.push(highlight.numbered_role("highlight", make).entering(Entrance::Grow(route.start())));
    }
    let ink = if ink == Ink::Mark { Ink::Text } else { ink };
    shapes.push(line.stroked(ink, weight.line_width * line_scale).numbered_role("shaft", make));
    shapes.push(Shape::arrowhead(shaft.end(), route.end(), head_length).filled(ink).role("head"));
    shapes
}

/// A tag that rides from `origin`, the centre of the arc's first task, to about the middle of the arc.
pub(super) fn cargo(origin: Vec2, route: &Route, text: &Message, size: f64) -> [Shape; 2] {
    const SHARE_OF_THE_WAY: f64 = 0.45;
    const OUTLINE_WIDTH: f64 = 1.5;
    let centre = route.at(SHARE_OF_THE_WAY);
    let half = vec2(message_width(text, size) / 2.0 + size * 0.4, size * 0.7);
    let tag = Shape::rounded(Region::between(centre - half, centre + half), half.y);
    [tag.filled(Ink::MarkWash).stroked(Ink::Text, OUTLINE_WIDTH), Shape::text(centre, size, Align::Middle, text)]
        .map(|shape| shape.entering(Entrance::Slide(origin - centre)))
}

/// Dashed and bent, since it may run back along the very arc that it clashes with.
pub(super) fn refused_arrow(geometry: Geometry, from: usize, to: usize, line_scale: f64) -> Vec<Shape> {
    /// As a share of its length.
    const BEND: f64 = 0.35;
    const GAP: f64 = 6.0;
    let (start, end) = (geometry.centre(from), geometry.centre(to));
    let control = start.midpoint(end) - (end - start).turned_left() * BEND;
    let [start, end] = [from, to].map(|task| geometry.body(task).rim(control, GAP));
    let shapes = arrow(&Curve { start, control, end }.into(), Ink::Late, line_scale, false);
    shapes.into_iter().map(|shape| shape.dashed(true)).collect()
}
