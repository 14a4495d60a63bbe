//! Draws the graph's arcs as arrows. The parameter `line_scale` multiplies the line widths, so that the arrows stay
//! visible when the graph is zoomed out.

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
const CURVES_PER_ANIMATED_PATH: usize = 8;
const MAX_HEAD_SCALE: f64 = 2.5;
const HIGHLIGHTER_WIDTH: f64 = 8.0;
/// The gap between the end of the shaft and the arrow's tip, as a fraction of the head's length. The gap keeps the tip
/// sharp.
const TIP_GAP: f64 = 0.7;

/// Draws an arrow: plain in [`Ink::Line`], pale in [`DIMMED`], and emphasised in any other ink. [`Ink::Mark`] gives a
/// dark arrow over a highlight. With `may_glide`, the path has a fixed number of curves where possible, because a
/// browser can animate only between paths with the same sequence of segments.
pub fn arrow(route: &Route, ink: Ink, line_scale: f64, may_glide: bool) -> Vec<Shape> {
    let weight = match ink {
        Ink::Line => PLAIN,
        DIMMED => PALE,
        _ => STRESSED,
    };
    let head_length = weight.head_length * line_scale.min(MAX_HEAD_SCALE);
    let shaft = route.shortened(TIP_GAP * head_length);
    let segments = shaft.segments(if may_glide { CURVES_PER_ANIMATED_PATH } else { 1 });
    let segment_count = segments.len() as i64;
    let line = Shape::path(segments);

    let mut shapes = Vec::new();
    if ink == Ink::Mark {
        let highlight = line.clone().stroked(Ink::Mark, HIGHLIGHTER_WIDTH * line_scale);
        shapes.push(highlight.numbered_role("highlight", segment_count).entering(Entrance::Grow(route.start())));
    }
    let ink = if ink == Ink::Mark { Ink::Text } else { ink };
    shapes.push(line.stroked(ink, weight.line_width * line_scale).numbered_role("shaft", segment_count));
    shapes.push(Shape::arrowhead(shaft.end(), route.end(), head_length).filled(ink).role("head"));
    shapes
}

/// Draws a label that slides from `origin` to about the middle of the arc. `origin` is the centre of the task where the
/// arc starts.
pub(super) fn carried_label(origin: Vec2, route: &Route, text: &Message, size: f64) -> [Shape; 2] {
    const SHARE_OF_THE_WAY: f64 = 0.45;
    const OUTLINE_WIDTH: f64 = 1.5;
    let centre = route.at(SHARE_OF_THE_WAY);
    let half = vec2(message_width(text, size) / 2.0 + size * 0.4, size * 0.7);
    let tag = Shape::rounded(Region::between(centre - half, centre + half), half.y);
    [tag.filled(Ink::MarkWash).stroked(Ink::Text, OUTLINE_WIDTH), Shape::text(centre, size, Align::Middle, text)]
        .map(|shape| shape.entering(Entrance::Slide(origin - centre)))
}

/// Draws an arc that was rejected for closing a cycle. The arrow is dashed and bent, because it may run back along an
/// existing arc.
pub(super) fn rejected_arrow(geometry: Geometry, from: usize, to: usize, line_scale: f64) -> Vec<Shape> {
    /// The offset of the control point, as a fraction of the arrow's length.
    const BEND: f64 = 0.35;
    const GAP: f64 = 6.0;
    let (start, end) = (geometry.centre(from), geometry.centre(to));
    let control = start.midpoint(end) - (end - start).turned_left() * BEND;
    let [start, end] = [from, to].map(|task| geometry.body(task).rim(control, GAP));
    let shapes = arrow(&Curve { start, control, end }.into(), Ink::Late, line_scale, false);
    shapes.into_iter().map(|shape| shape.dashed(true)).collect()
}
