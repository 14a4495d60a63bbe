//! The rows of a large component. Only its tasks are placed, with no lanes for arcs, which keeps the cost near linear.

use super::heights::{Pull, nearest_heights};
use crate::model::Graph;

/// Odd, so that the last sweep runs forwards.
const SWEEPS: usize = 7;

/// Sets the `row` of each of `tasks`, whose columns are counted from 0.
pub fn arrange(graph: &Graph, tasks: &[usize], column: &[usize], row: &mut [f64]) {
    let layer_count = 1 + tasks.iter().map(|&task| column[task]).max().unwrap_or(0);
    let mut layers = vec![Vec::new(); layer_count];
    for &task in tasks {
        let layer = &mut layers[column[task]];
        row[task] = layer.len() as f64;
        layer.push(task);
    }
    let offsets: Vec<f64> = (0..tasks.len()).map(|position| position as f64).collect();
    for sweep in 0..SWEEPS {
        let is_forwards = sweep.is_multiple_of(2);
        for step in 0..layer_count {
            let layer = &mut layers[if is_forwards { step } else { layer_count - 1 - step }];
            pull_to_neighbours(graph, layer, is_forwards, row);
            separate(layer, &offsets, row);
        }
    }
}

/// Moves each task to the mean row of its neighbours on the side that the sweep comes from, or else on the other.
fn pull_to_neighbours(graph: &Graph, layer: &[usize], is_forwards: bool, row: &mut [f64]) {
    for &task in layer {
        let before = graph.predecessors(task);
        let after = graph.successors(task);
        let neighbours = if (is_forwards && !before.is_empty()) || after.is_empty() { before } else { after };
        if !neighbours.is_empty() {
            row[task] = neighbours.iter().map(|&other| row[other]).sum::<f64>() / neighbours.len() as f64;
        }
    }
}

/// Sorts a layer by the rows that its tasks are pulled to,
/// then gives each the nearest half row that keeps them one apart.
fn separate(layer: &mut [usize], offsets: &[f64], row: &mut [f64]) {
    if let [task] = *layer {
        row[task] = (2.0 * row[task]).round() / 2.0;
        return;
    }
    layer.sort_by(|&a, &b| row[a].total_cmp(&row[b]));
    let pulls: Vec<Pull> = layer.iter().map(|&task| Pull::new(row[task], 1.0)).collect();
    let mut min_row = f64::MIN;
    for (&task, height) in layer.iter().zip(nearest_heights(&pulls, offsets)) {
        row[task] = min_row.max((2.0 * height).round() / 2.0);
        min_row = row[task] + 1.0;
    }
}
