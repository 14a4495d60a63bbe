//! The strip under a chart's ruler.

use super::marks::{Footer, TaskDates};
use crate::draw::axis::Axis;
use crate::draw::label::{self, Extent, Name, message_width};
use crate::draw::{Align, Ink, Region, Shape, font, ruler, vec2};
use crate::figure::grid::Grid;
use crate::figure::style::name_of;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

pub const HEIGHT: f64 = 28.0;

pub fn shapes(instance: &Instance, grid: &Grid, footer: &Footer) -> Vec<Shape> {
    const BAR_DROP: f64 = 6.0;
    const LABEL_DROP: f64 = 13.5;
    let top = grid.bottom() + ruler::HEIGHT;
    match footer {
        Footer::UnusedProcessors if grid.rows >= instance.processors() => Vec::new(),
        Footer::UnusedProcessors => {
            let note = msg!("chart.unused", first = grid.rows + 1, last = instance.processors());
            let at = vec2(grid.axis.first().x, top + HEIGHT / 2.0);
            vec![Shape::text(at, font::AXIS, Align::Start, &note).filled(Ink::Muted)]
        }
        Footer::Dates(dates) => {
            let y = top + BAR_DROP;
            let mut shapes = dates_bar(&grid.axis, dates, y);
            shapes.extend(date_labels(&grid.axis, dates, name_of(instance, dates.task), y + LABEL_DROP));
            shapes
        }
    }
}

/// The bar from r to D, with a diamond at d. An arrow stands for a D beyond the axis.
fn dates_bar(axis: &Axis, dates: &TaskDates, y: f64) -> Vec<Shape> {
    const BAR_RADIUS: f64 = 3.0;
    const ARROW_OVERHANG: f64 = 11.0;
    const ARROW_LENGTH: f64 = 13.0;
    const DIAMOND_RADIUS: f64 = 6.0;
    const DIAMOND_OUTLINE: f64 = 1.5;
    let bar =
        Region::between(vec2(axis.x(dates.release), y - BAR_RADIUS), vec2(axis.x(dates.modified_due), y + BAR_RADIUS));
    let mut shapes = vec![Shape::rounded(bar, BAR_RADIUS).filled(Ink::Text)];
    if dates.modified_due > axis.last().time {
        let tip = vec2(bar.right + ARROW_OVERHANG, y);
        shapes.push(Shape::arrowhead(vec2(bar.left, y), tip, ARROW_LENGTH).filled(Ink::Text));
    }
    if axis.covers(dates.due) {
        let diamond = Shape::diamond(vec2(axis.x(dates.due), y), DIAMOND_RADIUS);
        shapes.push(diamond.filled(Ink::Paper).stroked(Ink::Text, DIAMOND_OUTLINE));
    }
    shapes
}

fn date_labels(axis: &Axis, dates: &TaskDates, name: Name, y: f64) -> Vec<Shape> {
    const WIDEST_NAME: f64 = 90.0;
    const PADDING: f64 = 10.0;
    let name = label::fit(name, font::AXIS, WIDEST_NAME).text;
    let release = msg!("chart.window-release", task = name, release = dates.release);
    let modified_due = msg!("chart.window-modified", due = dates.modified_due);
    let due = msg!("chart.window-due", due = dates.due);

    let extent =
        |time: Time, text: &Message| Extent { centre: axis.x(time), length: message_width(text, font::AXIS) + PADDING };
    let extents = [extent(dates.release, &release), extent(dates.modified_due, &modified_due), extent(dates.due, &due)];
    let centres = label::spread(&extents, 0.0, axis.right_edge().max(label::total_length(&extents)));
    let texts = [release, modified_due, due];
    texts.iter().zip(centres).map(|(text, x)| Shape::text(vec2(x, y), font::AXIS, Align::Middle, text)).collect()
}
