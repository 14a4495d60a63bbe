//! A column and a row for each task, within its connected component.

use super::{layered, quick, ranks};
use crate::figure::route::lanes::NodeLink;
use crate::model::{Graph, Time};

/// Beyond any of these a graph gets the quick layout.
const MAX_TASKS: usize = 500;
const MAX_ARCS: usize = 10_000;
/// The limit on the total number of columns that a component's arcs span.
const MAX_SPAN: usize = 50_000;

pub struct LayoutCells {
    pub column: Vec<usize>,
    /// Each task's row, which is a multiple of 0.5.
    pub row: Vec<f64>,
    pub components: Vec<Component>,
}

/// A connected component. Its width and height are counted in cells.
pub struct Component {
    pub tasks: Vec<usize>,
    pub width: f64,
    pub height: f64,
}

impl LayoutCells {
    /// With `times`, which must rise along every arc, each time gets a column that runs through all the components.
    pub fn of(graph: &Graph, times: Option<&[Time]>) -> Self {
        let task_count = graph.topological_order().len();
        let is_small = task_count <= MAX_TASKS && graph.arc_count() <= MAX_ARCS;
        let column = match times {
            Some(times) => ranks::without_gaps(times),
            None if is_small => ranks::shortest(graph),
            None => ranks::earliest(graph),
        };
        let mut cells = Self { row: vec![0.0; task_count], column, components: Vec::new() };
        let mut groups = connected_components(graph);
        if times.is_some() {
            groups = vec![groups.concat()];
        }
        for tasks in groups {
            let spans = |&from: &usize| -> usize {
                graph.successors(from).iter().map(|&to| cells.column[to] - cells.column[from]).sum()
            };
            if is_small && tasks.iter().map(spans).sum::<usize>() <= MAX_SPAN {
                cells.arrange_thoroughly(graph, &tasks, times.is_some());
            } else {
                quick::arrange(graph, &tasks, &cells.column, &mut cells.row);
            }
            cells.add_component(tasks);
        }
        cells
    }

    /// Returns the fraction of the arcs that rise or fall by more than one row per column. The first few such arcs are
    /// not counted.
    pub fn share_of_steep_arcs(&self, graph: &Graph) -> f64 {
        /// This many steep arcs need no extra space.
        const HARMLESS: usize = 2;
        let is_steep = |&(from, to): &(usize, usize)| {
            (self.row[to] - self.row[from]).abs() > (self.column[to] - self.column[from]) as f64
        };
        graph.arcs().filter(is_steep).count().saturating_sub(HARMLESS) as f64 / graph.arc_count().max(1) as f64
    }

    fn arrange_thoroughly(&mut self, graph: &Graph, tasks: &[usize], are_columns_fixed: bool) {
        let mut index_of = vec![0; self.row.len()];
        for (index, &task) in tasks.iter().enumerate() {
            index_of[task] = index;
        }
        let mut arcs: Vec<NodeLink> = Vec::new();
        for &from in tasks {
            arcs.extend(graph.successors(from).iter().map(|&to| [index_of[from], index_of[to]]));
        }
        let columns: Vec<usize> = tasks.iter().map(|&task| self.column[task]).collect();
        let cells = layered::arrange(&ranks::without_gaps(&columns), &arcs, are_columns_fixed);
        let columns: Vec<usize> = cells.iter().map(|cell| cell.column).collect();
        for (index, column) in ranks::without_gaps(&columns).into_iter().enumerate() {
            self.column[tasks[index]] = column;
            self.row[tasks[index]] = cells[index].row;
        }
    }

    /// Records a component, and shifts its rows so that they start at 0.
    fn add_component(&mut self, tasks: Vec<usize>) {
        let top = tasks.iter().map(|&task| self.row[task]).fold(f64::MAX, f64::min);
        tasks.iter().for_each(|&task| self.row[task] -= top);
        let height = 1.0 + tasks.iter().map(|&task| self.row[task]).fold(0.0, f64::max);
        let width = 1.0 + tasks.iter().map(|&task| self.column[task]).max().unwrap_or(0) as f64;
        self.components.push(Component { tasks, width, height });
    }
}

/// Returns the connected components. Each lists its tasks in depth-first order, so that neighbours start close
/// together.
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
