//! Dates drawn as lines across a grid, with their names in a strip under it.

use crate::draw::label::{self, Extent, message_width};
use crate::draw::{Align, Entrance, Ink, Shape, font, vec2};
use crate::figure::grid::Grid;
use crate::story::proof_panel::DateLine;

/// The width of the margin to the right of the time axis. The margin holds a sum, a bound or a date's name. Every
/// picture that shares the chart's time axis has this margin.
pub const TOTALS_WIDTH: f64 = 72.0;
pub const STRIP_HEIGHT: f64 = 18.0;

fn ink(line: &DateLine) -> Ink {
    if line.is_due_date { Ink::Late } else { Ink::Text }
}

pub fn lines(grid: &Grid, dates: &[DateLine]) -> Vec<Shape> {
    const OVERHANG: f64 = 5.0;
    const WIDTH: f64 = 2.0;
    let line = |date: &DateLine| {
        let x = grid.axis.x(date.time);
        let ends = [vec2(x, grid.top - OVERHANG), vec2(x, grid.bottom() + OVERHANG)];
        Shape::line(&ends).stroked(ink(date), WIDTH).dashed(true).role("date").entering(Entrance::Grow(ends[1]))
    };
    dates.iter().map(line).collect()
}

/// Draws the dates' names in the strip whose top edge is at `top`.
pub fn names(grid: &Grid, dates: &[DateLine], top: f64) -> Vec<Shape> {
    const GAP: f64 = 12.0;
    let extent = |date: &DateLine| Extent {
        centre: grid.axis.x(date.time),
        length: message_width(&date.label, font::BODY) + GAP,
    };
    let extents: Vec<Extent> = dates.iter().map(extent).collect();
    let right = (grid.axis.right_edge() + TOTALS_WIDTH).max(label::total_length(&extents));
    let name = |(date, x): (&DateLine, f64)| {
        Shape::text(vec2(x, top + STRIP_HEIGHT / 3.0), font::BODY, Align::Middle, &date.label).filled(ink(date))
    };
    dates.iter().zip(label::spread(&extents, 0.0, right)).map(name).collect()
}
