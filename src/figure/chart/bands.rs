//! Intervals that are marked behind a chart's tasks.

use super::marks::{Band, Highlight};
use crate::draw::label::message_width;
use crate::draw::{Align, Entrance, Ink, Region, Shape, font, vec2};
use crate::figure::grid::{BAND_RADIUS, Grid, LABEL_RISE};

pub fn band(grid: &Grid, band: &Band) -> Vec<Shape> {
    /// Keeps neighbouring bands apart.
    const INSET: f64 = 1.0;
    const LABEL_INDENT: f64 = 5.0;
    /// The width that the label of the start must leave free for the name in the middle.
    const NAME_CLEARANCE: f64 = 22.0;
    let interval = band.interval;
    let region = grid.region(interval);
    let mut shapes = Vec::new();
    let starts_here = grid.axis.covers(interval.start);
    if !region.meets(&grid.visible) || !(starts_here || grid.axis.overlaps(interval.start, interval.end)) {
        return shapes;
    }
    let ink = if band.is_quiet { Ink::Muted } else { Ink::Hue(band.hue) };
    let role = |shape: Shape, name: &'static str| shape.numbered_role(name, band.hue as i64);
    let source = grid.axis.x(band.spreads_from);
    let spreading = Entrance::Widen(source);
    let walking = Entrance::Slide(vec2(source - region.left, 0.0));
    if let Some(name) = &band.name {
        if !band.is_quiet {
            let wash = Region { left: region.left + INSET, right: region.right - INSET, ..region };
            shapes
                .push(role(Shape::rounded(wash, BAND_RADIUS), "band").filled(Ink::Wash(band.hue)).entering(spreading));
        }
        let [bracket, label] = grid.bracket(interval, ink, name, font::SYMBOL);
        shapes.extend([role(bracket, "bracket").entering(spreading), role(label, "name")]);
    } else if starts_here {
        shapes.push(role(start_line(region, ink), "start").entering(walking));
    }
    let label_fits =
        band.name.is_none() || region.width() / 2.0 > message_width(&band.start_label, font::AXIS) + NAME_CLEARANCE;
    if starts_here && label_fits {
        let at = vec2(region.left + LABEL_INDENT, grid.top - LABEL_RISE);
        let label = Shape::text(at, font::AXIS, Align::Start, &band.start_label).filled(ink);
        shapes.push(role(label, "start").entering(walking));
    }
    shapes
}

fn start_line(region: Region, ink: Ink) -> Shape {
    const TOP: f64 = 4.0;
    const OVERHANG: f64 = 4.0;
    const WIDTH: f64 = 2.0;
    Shape::line(&[vec2(region.left, TOP), vec2(region.left, region.bottom + OVERHANG)]).stroked(ink, WIDTH).dashed(true)
}

pub fn highlight(grid: &Grid, highlight: &Highlight) -> Vec<Shape> {
    // Both are measured down from the interval's region, so that the bar lies on the ruler.
    const BAR_TOP: f64 = 1.0;
    const BAR_BOTTOM: f64 = 7.0;
    let interval = highlight.interval;
    let mut shapes = Vec::new();
    if !grid.axis.overlaps(interval.start, interval.end) {
        return shapes;
    }
    let region = grid.region(interval);
    if highlight.has_wash {
        shapes.push(Shape::rounded(region, BAND_RADIUS).filled(Ink::MarkWash).role("wash"));
    }
    let bar = Region { top: region.bottom + BAR_TOP, bottom: region.bottom + BAR_BOTTOM, ..region };
    shapes.push(Shape::rounded(bar, (BAR_BOTTOM - BAR_TOP) / 2.0).filled(Ink::Mark).role("bar"));
    shapes
}
