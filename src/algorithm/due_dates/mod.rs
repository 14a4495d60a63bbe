//! Step 2: Δ-modified due dates (section 2), by two methods that give the same result.
//!
//! For r_i ≤ s ≤ D_i ≤ d, the set S(i, s, d) holds the other tasks that are due by d and either
//! follow i or are released at s or later. When they fill the window [s, d], task i must be
//! complete by d − ⌈|S|/m⌉.
//!
//! # Words that the methods share
//!
//! - The *descendants* of i are the tasks that follow it along a path.
//! - A window is *full* when |S| ≥ m(d − s), and its *deadline* is then d − ⌈|S|/m⌉.
//! - Time is also counted in *places*, m to a slot. Packed tightly against d, S begins at the
//!   window's *first place*, m·d − |S|. The window is full when that is at most m·s, and the deadline
//!   is that place divided by m, rounded down. So it lowers D_i when it is less than m·D_i.
//! - A task's *rank* is its position in the order of release times.
//!
//! Neither method tries every s. Raising s as far as the next release time, or to D_i if that comes
//! first, takes no task out of S and only shortens the window. So those values of s are enough.

mod early_descendants;
mod one_pass;
mod slack;
mod sweep;
mod three_loops;

use serde::{Deserialize, Serialize};

use super::Problem;
use crate::model::{Instance, Time};
pub use one_pass::{RouteCounts, one_pass, one_pass_with_routes};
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
pub struct Competitors {
    pub successors: Vec<usize>,
    pub late_releases: Vec<usize>,
}

impl Competitors {
    pub fn size(&self) -> usize {
        self.successors.len() + self.late_releases.len()
    }
}

impl Window {
    /// S(i, s, d) under the due dates `due`. O(tasks + arcs).
    pub fn competitors(&self, instance: &Instance, release: &[Time], due: &[Time]) -> Competitors {
        let reached = instance.graph().reached_from(self.task);
        let members = (0..due.len()).filter(|&other| {
            other != self.task && due[other] <= self.end && (reached[other].is_some() || release[other] >= self.start)
        });
        let (successors, late_releases) = members.partition(|&other| reached[other].is_some());
        Competitors { successors, late_releases }
    }

    /// m(d − s).
    pub fn capacity(&self, processors: usize) -> Time {
        processors as Time * (self.end - self.start)
    }

    /// d − ⌈|S|/m⌉, if `count` tasks fill the window.
    pub fn deadline(&self, processors: usize, count: usize) -> Option<Time> {
        (count as Time >= self.capacity(processors)).then(|| self.end - count.div_ceil(processors) as Time)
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

/// The record of how the due dates were lowered for one shift Δ.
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
        let mut due = shifted_due(instance, self.delta);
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

/// d + Δ, from which the due dates start.
fn shifted_due(instance: &Instance, delta: Time) -> Vec<Time> {
    instance.tasks().iter().map(|task| task.due + delta).collect()
}

/// A window that S fills, and the time by which its task must therefore be complete.
#[derive(Clone, Copy)]
struct FullWindow {
    window: Window,
    deadline: Time,
}

impl FullWindow {
    fn from_first_place(window: Window, first_place: Time, processors: Time) -> Self {
        Self { window, deadline: first_place.div_euclid(processors) }
    }
}

/// A task is left with D ≤ r, so no due dates exist.
struct NoRoom {
    task: usize,
}

/// The due dates while they are being lowered, with the reductions made so far.
struct DueDateState<'a> {
    problem: &'a Problem<'a>,
    due: Vec<Time>,
    reductions: Vec<Reduction>,
}

impl<'a> DueDateState<'a> {
    /// Starts from d + Δ and lets `method` lower the due dates, unless a task has no room to begin with.
    fn run(problem: &'a Problem, delta: Time, method: impl FnOnce(&mut Self) -> Result<(), NoRoom>) -> Trace {
        let mut working = Self { problem, due: shifted_due(problem.instance, delta), reductions: Vec::new() };
        let outcome = working.check_all_have_room().and_then(|()| method(&mut working));
        let failure = outcome.err().map(|no_room| no_room.task);
        Trace { delta, reductions: working.reductions, failure }
    }

    fn check_all_have_room(&self) -> Result<(), NoRoom> {
        (0..self.due.len()).try_for_each(|task| self.check_has_room(task))
    }

    fn check_has_room(&self, task: usize) -> Result<(), NoRoom> {
        if self.due[task] > self.problem.release[task] { Ok(()) } else { Err(NoRoom { task }) }
    }

    /// Applies the rule for a full window.
    fn lower(&mut self, full: FullWindow) -> Result<(), NoRoom> {
        self.reduce(full.window, full.deadline, None)
    }

    /// Lemma 1: a task is due before each of its successors.
    ///
    /// The rule gets there too: while D_i ≥ D_j, the window with s = d = D_i has no places and holds
    /// j, so it lowers D_i. But it could take as many steps as the dates are apart.
    fn cap(&mut self, task: usize) -> Result<(), NoRoom> {
        let successors = self.problem.instance.graph().successors(task);
        let Some(&first_due) = successors.iter().min_by_key(|&&next| self.due[next]) else { return Ok(()) };
        let end = self.due[first_due];
        self.reduce(Window { task, start: end, end }, end - 1, Some(first_due))
    }

    /// Lowers the due date of the window's task and records why, unless it is that low already.
    fn reduce(&mut self, window: Window, to: Time, successor: Option<usize>) -> Result<(), NoRoom> {
        let from = self.due[window.task];
        if to >= from {
            return Ok(());
        }
        self.due[window.task] = to;
        self.reductions.push(Reduction { window, from, to, successor });
        self.check_has_room(window.task)
    }
}
