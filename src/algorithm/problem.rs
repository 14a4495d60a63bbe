//! What every value of Δ shares: effective release times and the paths of the graph.

use std::ops::Range;

use super::descendants::Descendants;
use super::release;
use crate::model::{Instance, Time};

pub struct Problem<'a> {
    pub instance: &'a Instance,
    /// The effective release times.
    pub release: Vec<Time>,
    /// All tasks by non-decreasing effective release time, which is also a topological order.
    pub by_release: Vec<usize>,
    /// Each task's position in `by_release`.
    rank: Vec<usize>,
    pub(super) release_by_rank: Vec<Time>,
    pub(super) descendants: Descendants,
}

impl<'a> Problem<'a> {
    /// Computes the effective release times and the descendants of every task. The descendants take up to n²/2 bits.
    pub fn new(instance: &'a Instance) -> Self {
        let release = release::effective(instance);
        let mut by_release: Vec<usize> = (0..release.len()).collect();
        by_release.sort_by_key(|&task| release[task]);
        let mut rank = vec![0; release.len()];
        for (position, &task) in by_release.iter().enumerate() {
            rank[task] = position;
        }
        let release_by_rank = by_release.iter().map(|&task| release[task]).collect();
        let descendants = Descendants::new(instance.graph(), &by_release, &rank);
        Self { instance, release, by_release, rank, release_by_rank, descendants }
    }

    /// Whether a path leads from `before` to `after`.
    pub fn precedes(&self, before: usize, after: usize) -> bool {
        self.descendants.of(before).contains(self.rank[after])
    }

    /// m, in the type of the times that it multiplies.
    pub fn processors(&self) -> Time {
        self.instance.processors() as Time
    }

    /// The number of tasks released before `time`, and so the rank of the first of the others.
    pub(super) fn released_before(&self, time: Time) -> usize {
        self.release_by_rank.partition_point(|&release| release < time)
    }

    /// Each release time with the ranks of its tasks, latest first.
    pub(super) fn falling_releases(&self) -> impl Iterator<Item = (Time, Range<usize>)> {
        let mut end = self.release_by_rank.len();
        self.release_by_rank.chunk_by(|a, b| a == b).rev().map(move |group| {
            end -= group.len();
            (group[0], end..end + group.len())
        })
    }
}
