//! Positions in the drawing, for all the tasks or for those that lack one.

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::cells::LayoutCells;
use super::heights::ROW_HEIGHT;
use super::packing::pack;
use crate::draw::Size;
use crate::figure::graph::elongation;
use crate::model::{Document, Instance, Point, Time};

/// The least distance between two columns.
const COLUMN_WIDTH: f64 = 150.0;
/// Steep arcs need extra space between the columns. The extra space is this distance times the fraction of the arcs
/// that are steep, but at most [`MAX_EXTRA_SPACE`].
const SPACE_FOR_STEEP_ARCS: f64 = 240.0;
const MAX_EXTRA_SPACE: f64 = 60.0;

/// A pane's width over its height.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Aspect(f64);

/// Automatic layouts, which the user did not request, use this fixed aspect so that they are the same on every screen.
impl Default for Aspect {
    fn default() -> Self {
        Self(1.25)
    }
}

impl Aspect {
    pub fn of(pane: Size) -> Self {
        const MAX: f64 = 8.0;
        Self((pane.width.max(1.0) / pane.height.max(1.0)).clamp(1.0 / MAX, MAX))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Arrangement {
    /// A time for each task. Each distinct time gets a column, so the times must increase along every arc. If this is
    /// `None`, the columns are chosen to keep the arcs short.
    pub times: Option<Vec<Time>>,
    pub aspect: Aspect,
}

/// A position for every task, in the default arrangement.
pub fn tidy(instance: &Instance) -> Vec<Point> {
    arrange(instance, &Arrangement::default())
}

fn arrange(instance: &Instance, Arrangement { times, aspect }: &Arrangement) -> Vec<Point> {
    let cells = LayoutCells::of(instance.graph(), times.as_deref());
    let extra_space = (cells.share_of_steep_arcs(instance.graph()) * SPACE_FOR_STEEP_ARCS).min(MAX_EXTRA_SPACE);
    pack(cells, column_width(instance) + extra_space.round(), aspect.0)
        .iter()
        .map(|point| Point::near(point.x, point.y))
        .collect()
}

/// Wide enough for the longest name.
fn column_width(instance: &Instance) -> f64 {
    const CIRCLE_AND_ARROW: f64 = 120.0;
    instance.tasks().iter().map(|task| 2.0 * elongation(&task.id) + CIRCLE_AND_ARROW).fold(COLUMN_WIDTH, f64::max)
}

/// The document with every task where `tidy` puts it.
pub fn tidied(document: Document) -> Document {
    arranged(document, &Arrangement::default())
}

pub fn arranged(document: Document, arrangement: &Arrangement) -> Document {
    let positions: Vec<Option<Point>> = arrange(&document.instance, arrangement).into_iter().map(Some).collect();
    Document { positions: positions.into(), ..document }
}

/// Lays out the tasks that have no position, under those that have one.
pub fn complete(mut document: Document) -> Document {
    let unplaced: Vec<usize> =
        (0..document.positions.len()).filter(|&task| document.positions[task].is_none()).collect();
    if unplaced.is_empty() {
        return document;
    }
    let Ok(rest) = document.instance.select(&unplaced) else { return document };
    let placed = || document.positions.iter().flatten();
    let left = placed().map(|point| f64::from(point.x)).reduce(f64::min).unwrap_or(0.0);
    let top = placed().map(|point| f64::from(point.y) + ROW_HEIGHT).reduce(f64::max).unwrap_or(0.0);
    let positions = Arc::make_mut(&mut document.positions);
    for (task, point) in unplaced.into_iter().zip(tidy(&rest)) {
        positions[task] = Some(Point::near(left + f64::from(point.x), top + f64::from(point.y)));
    }
    document
}

/// Returns a position for a new task that is close to `near` and clear of the other tasks.
pub fn free_spot(document: &Document, near: Point) -> Point {
    let taken = taken_cells(document, near);
    // Search a growing square of cells, with `near` at its top left. Each round tries the new row and the new column.
    let mut side = 0;
    loop {
        for along in 0..=side {
            for (column, row) in [(along, side), (side, along)] {
                if !taken.contains(&(column, row)) {
                    let x = f64::from(near.x) + f64::from(column) * COLUMN_WIDTH;
                    let y = f64::from(near.y) + f64::from(row) * ROW_HEIGHT;
                    return Point::near(x, y);
                }
            }
        }
        side += 1;
    }
}

/// The column and row, counted from `origin`, of each cell that a task touches.
fn taken_cells(document: &Document, origin: Point) -> HashSet<(i32, i32)> {
    /// How far a task reaches from its centre, in cells.
    const HALF_TASK: f64 = 0.3;
    let touched = |centre: f64| [(centre - HALF_TASK).round() as i32, (centre + HALF_TASK).round() as i32];
    let mut taken = HashSet::new();
    for point in document.positions.iter().flatten() {
        for column in touched(f64::from(point.x - origin.x) / COLUMN_WIDTH) {
            for row in touched(f64::from(point.y - origin.y) / ROW_HEIGHT) {
                taken.insert((column, row));
            }
        }
    }
    taken
}
