//! An acyclic precedence graph over task indices.

use std::collections::VecDeque;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Graph {
    successors: Vec<Vec<usize>>,
    predecessors: Vec<Vec<usize>>,
    order: Vec<usize>,
    arc_count: usize,
}

impl Graph {
    /// Repeated arcs count once. The error is a cycle's tasks, in the order of its arcs.
    pub(super) fn new(size: usize, mut arcs: Vec<(usize, usize)>) -> Result<Self, Vec<usize>> {
        arcs.sort_unstable();
        arcs.dedup();
        let mut graph = Self {
            successors: vec![Vec::new(); size],
            predecessors: vec![Vec::new(); size],
            order: Vec::with_capacity(size),
            arc_count: arcs.len(),
        };
        for (from, to) in arcs {
            graph.successors[from].push(to);
            graph.predecessors[to].push(from);
        }
        let mut waits: Vec<usize> = graph.predecessors.iter().map(Vec::len).collect();
        let mut ready: VecDeque<usize> = (0..size).filter(|&task| waits[task] == 0).collect();
        while let Some(task) = ready.pop_front() {
            graph.order.push(task);
            for &next in &graph.successors[task] {
                waits[next] -= 1;
                if waits[next] == 0 {
                    ready.push_back(next);
                }
            }
        }
        match waits.iter().position(|&count| count > 0) {
            Some(stuck) => Err(graph.cycle_behind(stuck, &waits)),
            None => Ok(graph),
        }
    }

    /// Finds a cycle by walking backwards from a task that the topological sort could not reach. Every such task has a
    /// predecessor of the same kind, so the walk must repeat a task.
    fn cycle_behind(&self, stuck: usize, waits: &[usize]) -> Vec<usize> {
        let mut seen_at = vec![None; waits.len()];
        let mut walk = Vec::new();
        let mut task = stuck;
        while seen_at[task].is_none() {
            seen_at[task] = Some(walk.len());
            walk.push(task);
            task = self.predecessors[task].iter().copied().find(|&before| waits[before] > 0).unwrap_or(task);
        }
        let mut cycle = walk.split_off(seen_at[task].unwrap_or(0));
        cycle[1..].reverse();
        cycle
    }

    /// The direct successors, in instance order.
    pub fn successors(&self, task: usize) -> &[usize] {
        &self.successors[task]
    }

    /// The direct predecessors, in instance order.
    pub fn predecessors(&self, task: usize) -> &[usize] {
        &self.predecessors[task]
    }

    /// All tasks, each after its predecessors.
    pub fn topological_order(&self) -> &[usize] {
        &self.order
    }

    pub fn arc_count(&self) -> usize {
        self.arc_count
    }

    pub fn arcs(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let rows = self.successors.iter().enumerate();
        rows.flat_map(|(from, row)| row.iter().map(move |&to| (from, to)))
    }

    pub fn has_arc(&self, from: usize, to: usize) -> bool {
        self.successors.get(from).is_some_and(|row| row.binary_search(&to).is_ok())
    }

    /// For each task that a path from `source` reaches, the task before it on a shortest such path.
    pub fn reached_from(&self, source: usize) -> Vec<Option<usize>> {
        let mut parent = vec![None; self.order.len()];
        let mut queue = VecDeque::from([source]);
        while let Some(task) = queue.pop_front() {
            for &next in &self.successors[task] {
                if parent[next].is_none() {
                    parent[next] = Some(task);
                    queue.push_back(next);
                }
            }
        }
        parent
    }

    /// A shortest path of at least one arc, with both ends.
    pub fn path(&self, from: usize, to: usize) -> Option<Vec<usize>> {
        let parent = self.reached_from(from);
        parent[to]?;
        let mut path: Vec<usize> = std::iter::successors(Some(to), |&task| parent[task]).collect();
        path.reverse();
        Some(path)
    }
}
