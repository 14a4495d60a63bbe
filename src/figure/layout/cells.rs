//! A column and a row for each task, within its connected component.

use crate::model::Graph;
use crate::sorting::sort_by;

/// The least size of a cell in the drawing.
pub const COLUMN_WIDTH: f64 = 150.0;
pub const ROW_HEIGHT: f64 = 84.0;
/// Odd, so that the last sweep runs forwards.
const SWEEPS: usize = 7;

pub struct Cells {
    pub column: Vec<usize>,
    /// A whole or a half number.
    pub row: Vec<f64>,
    pub components: Vec<Component>,
}

/// Its size is counted in cells.
pub struct Component {
    pub tasks: Vec<usize>,
    pub width: f64,
    pub height: f64,
}

impl Cells {
    pub fn of(graph: &Graph) -> Self {
        let column = columns(graph);
        let mut cells = Self { row: vec![0.0; column.len()], column, components: Vec::new() };
        for tasks in connected_components(graph) {
            let component = cells.arrange(graph, tasks);
            cells.components.push(component);
        }
        cells
    }

    fn arrange(&mut self, graph: &Graph, tasks: Vec<usize>) -> Component {
        /// A taller component is seen from afar, where close layers would merge into a smear.
        const TALLEST_UNSTRETCHED: f64 = 40.0;
        let layer_count = 1 + tasks.iter().map(|&task| self.column[task]).max().unwrap_or(0);
        let mut layers = vec![Vec::new(); layer_count];
        for &task in &tasks {
            let layer = &mut layers[self.column[task]];
            self.row[task] = layer.len() as f64;
            layer.push(task);
        }
        for sweep in 0..SWEEPS {
            let is_forwards = sweep.is_multiple_of(2);
            for step in 0..layer_count {
                let layer = &mut layers[if is_forwards { step } else { layer_count - 1 - step }];
                pull_to_neighbours(graph, layer, is_forwards, &mut self.row);
                separate(layer, &mut self.row);
            }
        }

        let top = tasks.iter().map(|&task| self.row[task]).fold(f64::MAX, f64::min);
        let height = 1.0 + tasks.iter().map(|&task| self.row[task] - top).fold(0.0, f64::max);
        let stretch_to_square = (height * ROW_HEIGHT / COLUMN_WIDTH / layer_count as f64).max(1.0) as usize;
        let stretch = if height > TALLEST_UNSTRETCHED { stretch_to_square } else { 1 };
        for &task in &tasks {
            self.row[task] -= top;
            self.column[task] *= stretch;
        }
        Component { tasks, width: ((layer_count - 1) * stretch + 1) as f64, height }
    }
}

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

/// Each in depth-first order, which starts neighbours close together.
fn connected_components(graph: &Graph) -> Vec<Vec<usize>> {
    let mut seen = vec![false; graph.topological_order().len()];
    let mut components = Vec::new();
    for first in 0..seen.len() {
        if seen[first] {
            continue;
        }
        let mut component = Vec::new();
        let mut stack = vec![first];
        while let Some(task) = stack.pop() {
            if seen[task] {
                continue;
            }
            seen[task] = true;
            component.push(task);
            let neighbours = graph.successors(task).iter().chain(graph.predecessors(task));
            stack.extend(neighbours.rev().filter(|&&other| !seen[other]));
        }
        components.push(component);
    }
    components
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

/// Tasks of one layer that stand in consecutive rows, because they would otherwise overlap.
struct Pool {
    /// Each task's offset is the row that it wishes for, less its place in the layer.
    total_offset: f64,
    size: usize,
}

impl Pool {
    fn mean_offset(&self) -> f64 {
        self.total_offset / self.size as f64
    }
}

/// Sorts a layer by the rows that its tasks wish for, then gives each the nearest row that keeps
/// them one apart (pooling adjacent violators).
fn separate(layer: &mut [usize], row: &mut [f64]) {
    sort_by(layer, |&a, &b| row[a].total_cmp(&row[b]));
    let mut pools: Vec<Pool> = Vec::new();
    for (place, &task) in layer.iter().enumerate() {
        let mut pool = Pool { total_offset: row[task] - place as f64, size: 1 };
        while let Some(above) = pools.pop_if(|above| above.mean_offset() > pool.mean_offset()) {
            pool.total_offset += above.total_offset;
            pool.size += above.size;
        }
        pools.push(pool);
    }
    let mut place = 0;
    for pool in pools {
        let offset_in_halves = (2.0 * pool.mean_offset()).round();
        for _ in 0..pool.size {
            row[layer[place]] = offset_in_halves / 2.0 + place as f64;
            place += 1;
        }
    }
}
