//! An instance on its way to becoming a variant, and the small changes that take it there.

use super::draws::Draws;
use crate::model::{Instance, Task, Time};

/// Dates stay within this many slots of the shortest conceivable schedule.
const SPARE_SLOTS: Time = 2;

#[derive(Clone, Copy)]
struct CandidateDates {
    release: Time,
    due: Time,
}

#[derive(Clone)]
pub struct VariantCandidate {
    processors: usize,
    tasks: Vec<CandidateDates>,
    arcs: Vec<(usize, usize)>,
}

impl VariantCandidate {
    /// Tasks without arcs, released as fast as they can run.
    pub fn plain(processors: usize, size: usize) -> Self {
        let mut candidate = Self { processors, tasks: Vec::new(), arcs: Vec::new() };
        candidate.pad(size, 0);
        candidate
    }

    /// Returns an instance on which the algorithm misses a D, with two sets in the decomposition. A tie fills slot 1
    /// with tasks that have no successors. Slot 2 then has only two tasks to run, and their successors overfill the
    /// next `crowded_slots` slots. With two crowded slots, no task is tight.
    pub fn failing(processors: usize, size: usize, crowded_slots: usize) -> Self {
        let end = 2 + crowded_slots as Time;
        let mut tasks = vec![CandidateDates { release: 0, due: 2 }; processors];
        tasks.extend([CandidateDates { release: 0, due: end }; 4]);
        let arcs = vec![(processors, processors + 2), (processors + 1, processors + 3)];
        tasks.extend(vec![CandidateDates { release: 2, due: end }; crowded_slots * processors - 1]);
        let mut candidate = Self { processors, tasks, arcs };
        candidate.pad(size, end);
        candidate
    }

    fn pad(&mut self, size: usize, first_release: Time) {
        for extra in 0..size - self.tasks.len() {
            let release = first_release + (extra / self.processors) as Time;
            self.tasks.push(CandidateDates { release, due: release + 2 });
        }
    }

    fn horizon(&self) -> Time {
        self.tasks.len().div_ceil(self.processors) as Time + SPARE_SLOTS
    }

    /// `None` if the arcs have a cycle.
    pub fn instance(&self) -> Option<Instance> {
        let named = self.tasks.iter().zip(1..);
        let tasks = named.map(|(dates, number)| Task::new(format!("T{number}"), dates.release, dates.due));
        Instance::new(self.processors, tasks.collect(), self.arcs.clone()).ok()
    }

    /// Returns a copy with one random change, or `None` if the change takes a date out of range.
    pub fn changed(&self, draws: &mut Draws) -> Option<Self> {
        let mut next = self.clone();
        let horizon = self.horizon();
        let task = draws.below(self.tasks.len());
        let other = draws.below(self.tasks.len());
        match draws.below(12) {
            0 | 1 => next.tasks[task].release = draws.between(0, self.tasks[task].due - 1),
            2 | 3 => next.tasks[task].due = draws.between(self.tasks[task].release + 1, horizon),
            4..=6 => next.add_arc(task, other),
            7 => next.remove_arc(draws),
            8 => {
                next.remove_arc(draws);
                next.add_arc(task, other);
            }
            9 => next.swap(task, other),
            10 => next.replace(task, draws.between(0, horizon - 1), draws),
            _ => next.replace(task, -1, draws),
        }
        next.start_clock_at_zero();
        let is_in_range = next.tasks.iter().all(|dates| dates.due <= horizon);
        is_in_range.then_some(next)
    }

    /// Adds an arc from the task that is due first, because an arc in that direction is more likely to be kept.
    fn add_arc(&mut self, one: usize, other: usize) {
        let arc = if self.tasks[one].due <= self.tasks[other].due { (one, other) } else { (other, one) };
        if one != other && !self.arcs.contains(&arc) {
            self.arcs.push(arc);
        }
    }

    fn remove_arc(&mut self, draws: &mut Draws) {
        if !self.arcs.is_empty() {
            self.arcs.remove(draws.below(self.arcs.len()));
        }
    }

    /// Changes the order that breaks ties.
    fn swap(&mut self, one: usize, other: usize) {
        self.tasks.swap(one, other);
        for (from, to) in &mut self.arcs {
            for end in [from, to] {
                if *end == one {
                    *end = other;
                } else if *end == other {
                    *end = one;
                }
            }
        }
    }

    /// Replaces `task` with a new task that has no arcs. A release time below 0 has the effect of moving all the other
    /// tasks later.
    fn replace(&mut self, task: usize, release: Time, draws: &mut Draws) {
        const LONGEST_WINDOW: Time = 3;
        self.tasks[task] = CandidateDates { release, due: release + draws.between(1, LONGEST_WINDOW) };
        self.arcs.retain(|&(from, to)| from != task && to != task);
    }

    fn start_clock_at_zero(&mut self) {
        let start = self.tasks.iter().map(|dates| dates.release).min().unwrap_or(0);
        for dates in &mut self.tasks {
            dates.release -= start;
            dates.due -= start;
        }
    }
}
