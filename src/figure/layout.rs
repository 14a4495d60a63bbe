//! Where tasks go in the drawing: a layered layout with arcs from left to right.
//!
//! A document keeps no bends in its arcs, so only the tasks are placed. That keeps the cost near
//! linear, which the general layout libraries, with a dummy node for each layer crossed, are not.

use std::collections::HashSet;
use std::sync::Arc;

use super::graph;
use crate::model::{Document, Graph, Instance, Point};

const COLUMN: f64 = 150.0;
const ROW: f64 = 84.0;

/// Longest path from a source, except that a source sits just before its first successor.
fn columns(graph: &Graph) -> Vec<usize> {
    let order = graph.topological_order();
    let mut column = vec![0; order.len()];
    for &task in order {
        column[task] = graph.predecessors(task).iter().map(|&before| column[before] + 1).max().unwrap_or(0);
    }
    for &task in order.iter().filter(|&&task| graph.predecessors(task).is_empty()) {
        column[task] = graph.successors(task).iter().map(|&next| column[next] - 1).min().unwrap_or(0);
    }
    column
}

/// The connected parts, each in depth-first order, which starts neighbours close together.
fn components(graph: &Graph) -> Vec<Vec<usize>> {
    let mut seen = vec![false; graph.topological_order().len()];
    let mut parts = Vec::new();
    for first in 0..seen.len() {
        let (mut part, mut stack) = (Vec::new(), vec![first]);
        while let Some(task) = stack.pop() {
            if !std::mem::replace(&mut seen[task], true) {
                part.push(task);
                let neighbours = graph.successors(task).iter().chain(graph.predecessors(task));
                stack.extend(neighbours.rev().filter(|&&other| !seen[other]));
            }
        }
        parts.extend(Some(part).filter(|part| !part.is_empty()));
    }
    parts
}

/// Sorts a column by the rows that its tasks wish for, then gives each the nearest row that keeps
/// them one apart (pooling adjacent violators).
fn settle(tasks: &mut [usize], row: &mut [f64]) {
    tasks.sort_by(|&a, &b| row[a].total_cmp(&row[b]));
    let mut pools: Vec<(f64, usize)> = Vec::new();
    for (place, &task) in tasks.iter().enumerate() {
        let (mut sum, mut count) = (row[task] - place as f64, 1);
        while let Some((above, size)) = pools.pop_if(|(above, size)| *above / *size as f64 > sum / count as f64) {
            (sum, count) = (sum + above, count + size);
        }
        pools.push((sum, count));
    }
    let bases =
        pools.into_iter().flat_map(|(sum, count)| std::iter::repeat_n((2.0 * sum / count as f64).round() / 2.0, count));
    for (place, (&task, base)) in tasks.iter().zip(bases).enumerate() {
        row[task] = base + place as f64;
    }
}

/// Sweeps to and fro, drawing each task to the mean row of its neighbours. Returns the part's size.
fn arrange(graph: &Graph, part: &[usize], column: &mut [usize], row: &mut [f64]) -> (f64, f64) {
    let mut layers = vec![Vec::new(); 1 + part.iter().map(|&task| column[task]).max().unwrap_or(0)];
    for &task in part {
        row[task] = layers[column[task]].len() as f64;
        layers[column[task]].push(task);
    }
    for sweep in 0..7 {
        let forwards = sweep % 2 == 0;
        for step in 0..layers.len() {
            let index = if forwards { step } else { layers.len() - 1 - step };
            for &task in &layers[index] {
                let (before, after) = (graph.predecessors(task), graph.successors(task));
                let pulling = if (forwards && !before.is_empty()) || after.is_empty() { before } else { after };
                if !pulling.is_empty() {
                    row[task] = pulling.iter().map(|&other| row[other]).sum::<f64>() / pulling.len() as f64;
                }
            }
            settle(&mut layers[index], row);
        }
    }
    let top = part.iter().map(|&task| row[task]).fold(f64::MAX, f64::min);
    part.iter().for_each(|&task| row[task] -= top);
    let height = 1.0 + part.iter().map(|&task| row[task]).fold(0.0, f64::max);
    // A tall, thin part is seen from afar, where close layers would merge into a smear.
    let stride = if height > 40.0 { (height * ROW / COLUMN / layers.len() as f64).max(1.0) as usize } else { 1 };
    part.iter().for_each(|&task| column[task] *= stride);
    (((layers.len() - 1) * stride + 1) as f64, height)
}

/// A position for every task. The connected parts are packed on shelves into a roughly square drawing.
pub fn tidy(instance: &Instance) -> Vec<Point> {
    let graph = instance.graph();
    let mut column = columns(graph);
    let mut row = vec![0.0; column.len()];
    let mut parts: Vec<_> =
        components(graph).into_iter().map(|part| (arrange(graph, &part, &mut column, &mut row), part)).collect();
    parts.sort_by(|a, b| b.0.1.total_cmp(&a.0.1));
    let area: f64 = parts.iter().map(|((width, height), _)| width * height).sum();
    let shelf_width = parts.iter().map(|((width, _), _)| *width).fold((area * ROW / COLUMN).sqrt().ceil(), f64::max);
    let column_width =
        instance.tasks().iter().map(|task| 2.0 * graph::elongation(&task.id) + 120.0).fold(COLUMN, f64::max);
    // A long, low drawing is seen from afar, where taller rows cost nothing and untangle the arcs.
    let height = parts.first().map_or(1.0, |((_, height), _)| *height).max(area / shelf_width);
    let pitch = if shelf_width > 8.0 { (0.6 * shelf_width * COLUMN / height).clamp(ROW, 2.0 * ROW) } else { ROW };
    let mut points = vec![Point::default(); column.len()];
    let (mut left, mut top, mut bottom) = (0.0, 0.0, 0.0f64);
    for ((width, height), part) in parts {
        if left + width > shelf_width {
            (left, top) = (0.0, bottom);
        }
        for task in part {
            points[task] = Point::near((left + column[task] as f64) * column_width, (top + row[task]) * pitch);
        }
        (left, bottom) = (left + width, bottom.max(top + height));
    }
    points
}

/// The document with every task where `tidy` puts it.
pub fn tidied(document: Document) -> Document {
    Document { positions: tidy(&document.instance).into_iter().map(Some).collect::<Vec<_>>().into(), ..document }
}

/// Lays out the tasks that have no position, under those that have one.
pub fn complete(mut document: Document) -> Document {
    let unplaced: Vec<usize> =
        (0..document.positions.len()).filter(|&task| document.positions[task].is_none()).collect();
    let Some(rest) = (!unplaced.is_empty()).then(|| document.instance.select(&unplaced).ok()).flatten() else {
        return document;
    };
    let placed = || document.positions.iter().flatten();
    let left = placed().map(|point| f64::from(point.x)).reduce(f64::min).unwrap_or(0.0);
    let top = placed().map(|point| f64::from(point.y) + ROW).reduce(f64::max).unwrap_or(0.0);
    let positions = Arc::make_mut(&mut document.positions);
    for (task, point) in unplaced.into_iter().zip(tidy(&rest)) {
        positions[task] = Some(Point::near(left + f64::from(point.x), top + f64::from(point.y)));
    }
    document
}

/// A place for a new task that is close to `near` and clear of the others.
pub fn free_spot(document: &Document, near: Point) -> Point {
    let cell = |point: &Point| (f64::from(point.x - near.x) / COLUMN, f64::from(point.y - near.y) / ROW);
    let mut taken = HashSet::new();
    for (x, y) in document.positions.iter().flatten().map(cell) {
        let touched = |value: f64| [(value - 0.3).round() as i32, (value + 0.3).round() as i32];
        taken.extend(touched(x).into_iter().flat_map(|column| touched(y).map(|row| (column, row))));
    }
    let rings = (0..).flat_map(|ring: i32| (0..=ring).flat_map(move |along| [(along, ring), (ring, along)]));
    let (column, row) = rings.into_iter().find(|cell| !taken.contains(cell)).unwrap_or_default();
    Point::near(f64::from(near.x) + f64::from(column) * COLUMN, f64::from(near.y) + f64::from(row) * ROW)
}
