//! Step 2: Δ-modified due dates (section 2), by two methods that give the same result.
//!
//! For r_i ≤ s ≤ D_i ≤ d, the set S(i, s, d) holds the other tasks that are due by d and either
//! follow i or are released at s or later. When they fill the window [s, d], task i must be
//! complete by d − ⌈|S|/m⌉.

mod one_pass;
mod slack;
mod sweep;
mod three_loops;

use serde::{Deserialize, Serialize};

use super::Problem;
use crate::model::{Instance, Time};
pub use one_pass::{Routes, one_pass, one_pass_with_routes};
pub use three_loops::three_loops;

/// The paper's triple (i, s, d).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Window {
    pub task: usize,
    pub start: Time,
    pub end: Time,
}

/// S(i, s, d), split by the reason for belonging to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Crowd {
    pub successors: Vec<usize>,
    pub late_releases: Vec<usize>,
}

impl Crowd {
    pub fn size(&self) -> usize {
        self.successors.len() + self.late_releases.len()
    }
}

impl Window {
    /// S(i, s, d) under the due dates `due`. O(tasks + arcs).
    pub fn crowd(&self, instance: &Instance, release: &[Time], due: &[Time]) -> Crowd {
        let reached = instance.graph().reached_from(self.task);
        let members = (0..due.len()).filter(|&other| {
            other != self.task && due[other] <= self.end && (reached[other].is_some() || release[other] >= self.start)
        });
        let (successors, late_releases) = members.partition(|&other| reached[other].is_some());
        Crowd { successors, late_releases }
    }

    /// m(d − s).
    pub fn places(&self, processors: usize) -> Time {
        processors as Time * (self.end - self.start)
    }

    /// d − ⌈|S|/m⌉, if `count` tasks fill the window.
    pub fn deadline(&self, processors: usize, count: usize) -> Option<Time> {
        (count as Time >= self.places(processors)).then(|| self.end - count.div_ceil(processors) as Time)
    }
}

/// One lowering of a due date, with its witness. S follows from the window and the due dates so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reduction {
    pub window: Window,
    pub from: Time,
    pub to: Time,
    /// For Lemma 1's cap, the successor that forces it: then s = d is its due date and `to` is d − 1.
    pub successor: Option<usize>,
}

/// The working for one shift Δ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trace {
    pub delta: Time,
    pub reductions: Vec<Reduction>,
    /// A task left with D ≤ r, by the last reduction if there is one; then no due dates exist.
    pub failure: Option<usize>,
}

impl Trace {
    /// The due dates after the first `count` reductions.
    pub fn replay(&self, instance: &Instance, count: usize) -> Vec<Time> {
        let mut due: Vec<Time> = instance.tasks().iter().map(|task| task.due + self.delta).collect();
        for reduction in self.reductions.iter().take(count) {
            due[reduction.window.task] = reduction.to;
        }
        due
    }

    /// The modified due dates, if they exist.
    pub fn due_dates(&self, instance: &Instance) -> Option<Vec<Time>> {
        self.failure.is_none().then(|| self.replay(instance, self.reductions.len()))
    }
}

/// Due dates on their way down. An `Err` carries the task that ran out of room.
struct Working<'a> {
    problem: &'a Problem<'a>,
    due: Vec<Time>,
    reductions: Vec<Reduction>,
}

impl<'a> Working<'a> {
    fn run(problem: &'a Problem, delta: Time, method: impl FnOnce(&mut Self) -> Result<(), usize>) -> Trace {
        let due = problem.instance.tasks().iter().map(|task| task.due + delta).collect();
        let mut working = Self { problem, due, reductions: Vec::new() };
        let hopeless = (0..working.due.len()).find(|&task| working.due[task] <= problem.release[task]);
        let failure = hopeless.or_else(|| method(&mut working).err());
        Trace { delta, reductions: working.reductions, failure }
    }

    /// Whether the due date moved.
    fn lower(&mut self, window: Window, to: Time, successor: Option<usize>) -> Result<bool, usize> {
        let from = self.due[window.task];
        if to >= from {
            return Ok(false);
        }
        self.due[window.task] = to;
        self.reductions.push(Reduction { window, from, to, successor });
        if to > self.problem.release[window.task] { Ok(true) } else { Err(window.task) }
    }

    /// Lemma 1: a task is due before each of its successors.
    fn cap(&mut self, task: usize) -> Result<bool, usize> {
        let successors = self.problem.instance.graph().successors(task);
        let Some(&first) = successors.iter().min_by_key(|&&next| self.due[next]) else { return Ok(false) };
        let end = self.due[first];
        self.lower(Window { task, start: end, end }, end - 1, Some(first))
    }
}
