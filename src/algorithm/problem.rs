//! What every value of Δ shares: effective release times and the paths of the graph.

use fixedbitset::FixedBitSet;

use super::release;
use crate::model::{Instance, Time};

pub struct Problem<'a> {
    pub instance: &'a Instance,
    /// The effective release times.
    pub release: Vec<Time>,
    /// All tasks by non-decreasing effective release time, which is also a topological order.
    pub by_release: Vec<usize>,
    descendants: Vec<FixedBitSet>,
}

impl<'a> Problem<'a> {
    /// Takes up to n² bits.
    pub fn new(instance: &'a Instance) -> Self {
        let release = release::effective(instance);
        let size = release.len();
        let mut by_release: Vec<usize> = (0..size).collect();
        by_release.sort_by_key(|&task| release[task]);
        let mut descendants = vec![FixedBitSet::new(); size];
        for &task in by_release.iter().rev() {
            // Nearest first, so that an arc implied by a path costs one bit test.
            let mut successors = instance.graph().successors(task).to_vec();
            successors.sort_by_key(|&next| release[next]);
            let mut reached = FixedBitSet::with_capacity(if successors.is_empty() { 0 } else { size });
            for next in successors {
                if !reached.put(next) {
                    reached.union_with(&descendants[next]);
                }
            }
            descendants[task] = reached;
        }
        Self { instance, release, by_release, descendants }
    }

    /// Whether a path leads from `before` to `after`.
    pub fn precedes(&self, before: usize, after: usize) -> bool {
        self.descendants[before].contains(after)
    }

    /// m, in the type of the times that it multiplies.
    pub fn processors(&self) -> Time {
        self.instance.processors() as Time
    }
}
