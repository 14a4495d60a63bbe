//! A column for each task, such that every arc runs to the right.

use crate::model::Graph;

/// Longest path from a source, except that a source sits just before its first successor.
pub fn earliest(graph: &Graph) -> Vec<usize> {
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

/// Returns the columns that minimise the total length of the arcs.
///
/// This is the dual of a flow of least cost. A task with more arcs out than in *pulls* to the right, and passes that
/// pull on through arcs of length 1 to tasks that pull to the left. Tasks that cannot pass it on move together.
pub fn shortest(graph: &Graph) -> Vec<usize> {
    let column = earliest(graph);
    let count = column.len();
    let arcs: Vec<(usize, usize)> = graph.arcs().collect();
    let mut arcs_at = vec![Vec::new(); count];
    for (arc, &(from, to)) in arcs.iter().enumerate() {
        arcs_at[from].push(arc);
        arcs_at[to].push(arc);
    }
    let pull = (0..count).map(|task| graph.successors(task).len() as i32 - graph.predecessors(task).len() as i32);
    let mut network = Network { column, pull: pull.collect(), flow: vec![0; arcs.len()], arcs, arcs_at };
    for &task in graph.topological_order().iter().rev() {
        while network.pull[task] > 0 {
            network.relieve(task);
        }
    }
    network.column
}

struct Network {
    arcs: Vec<(usize, usize)>,
    /// The indices of each task's arcs, in and out.
    arcs_at: Vec<Vec<usize>>,
    column: Vec<usize>,
    pull: Vec<i32>,
    /// The pull that each arc passes on.
    flow: Vec<i32>,
}

impl Network {
    /// Passes on one unit of the task's pull, or else moves it to the right with all that it is tied to.
    fn relieve(&mut self, start: usize) {
        let mut reached = vec![start];
        let mut arc_to = vec![None; self.column.len()];
        let mut next = 0;
        while let Some(&task) = reached.get(next) {
            next += 1;
            if self.pull[task] < 0 {
                return self.pass_pull(start, task, &arc_to);
            }
            for &arc in &self.arcs_at[task] {
                let (from, to) = self.arcs[arc];
                let (other, is_tied) = if from == task {
                    (to, self.column[to] == self.column[from] + 1)
                } else {
                    (from, self.flow[arc] > 0)
                };
                if is_tied && other != start && arc_to[other].is_none() {
                    arc_to[other] = Some(arc);
                    reached.push(other);
                }
            }
        }
        for task in reached {
            self.column[task] += 1;
        }
    }

    fn pass_pull(&mut self, start: usize, mut task: usize, arc_to: &[Option<usize>]) {
        self.pull[start] -= 1;
        self.pull[task] += 1;
        while let Some(arc) = arc_to[task] {
            let (from, to) = self.arcs[arc];
            self.flow[arc] += if to == task { 1 } else { -1 };
            task = if to == task { from } else { to };
        }
    }
}

/// Returns each value's rank among the distinct values, so that no column is empty.
pub fn without_gaps<T: Ord + Copy>(values: &[T]) -> Vec<usize> {
    let mut distinct = values.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    values.iter().map(|value| distinct.partition_point(|other| other < value)).collect()
}
