//! Positions in the drawing, for all the tasks or for those that lack one.

use std::collections::HashSet;
use std::sync::Arc;

use super::cells::{COLUMN_WIDTH, Cells, ROW_HEIGHT};
use crate::figure::graph::elongation;
use crate::model::{Document, Instance, Point};
use crate::sorting::sort_by;

/// A position for every task. The connected components are packed on shelves into a roughly square drawing.
pub fn tidy(instance: &Instance) -> Vec<Point> {
    let Cells { column, row, mut components } = Cells::of(instance.graph());
    sort_by(&mut components, |a, b| b.height.total_cmp(&a.height));
    let area: f64 = components.iter().map(|component| component.width * component.height).sum();
    let square_width = (area * ROW_HEIGHT / COLUMN_WIDTH).sqrt().ceil();
    let shelf_width = components.iter().map(|component| component.width).fold(square_width, f64::max);
    let tallest = components.first().map_or(1.0, |component| component.height);
    let row_height = row_height(shelf_width, tallest.max(area / shelf_width));
    let column_width = column_width(instance);

    let mut points = vec![Point::default(); column.len()];
    let mut left = 0.0;
    let mut shelf_top = 0.0;
    let mut shelf_bottom: f64 = 0.0;
    for component in components {
        if left + component.width > shelf_width {
            left = 0.0;
            shelf_top = shelf_bottom;
        }
        for task in component.tasks {
            let x = (left + column[task] as f64) * column_width;
            let y = (shelf_top + row[task]) * row_height;
            points[task] = Point::near(x, y);
        }
        left += component.width;
        shelf_bottom = shelf_bottom.max(shelf_top + component.height);
    }
    points
}

/// Wide enough for the longest name.
fn column_width(instance: &Instance) -> f64 {
    const CIRCLE_AND_ARROW: f64 = 120.0;
    instance.tasks().iter().map(|task| 2.0 * elongation(&task.id) + CIRCLE_AND_ARROW).fold(COLUMN_WIDTH, f64::max)
}

/// A long, low drawing is seen from afar, where taller rows cost nothing and untangle the arcs.
fn row_height(columns: f64, rows: f64) -> f64 {
    const MOST_COLUMNS_SEEN_CLOSE: f64 = 8.0;
    const WANTED_HEIGHT_PER_WIDTH: f64 = 0.6;
    if columns <= MOST_COLUMNS_SEEN_CLOSE {
        return ROW_HEIGHT;
    }
    (WANTED_HEIGHT_PER_WIDTH * columns * COLUMN_WIDTH / rows).clamp(ROW_HEIGHT, 2.0 * ROW_HEIGHT)
}

/// The document with every task where `tidy` puts it.
pub fn tidied(document: Document) -> Document {
    let positions: Vec<Option<Point>> = tidy(&document.instance).into_iter().map(Some).collect();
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

/// A place for a new task that is close to `near` and clear of the others.
pub fn free_spot(document: &Document, near: Point) -> Point {
    let taken = taken_cells(document, near);
    // Ever larger squares, with `near` at their top left.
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
