//! Searches for instances on which the algorithm misses the optimum.

mod change;
mod fail;
mod find;
mod patch;
mod quick;
mod restriction;
mod sketch;
mod walk;

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::effort::Watcher;
use super::optimum;
use super::ties;
use crate::algorithm::solve;
use crate::model::{Document, Instance, Time};
pub use change::{Change, apply};
pub use fail::make_it_fail;
pub use find::{HuntRequest, find};
pub use restriction::{GraphClass, Restriction};
pub use sketch::MAX_TASKS;

/// The exact solver's budget. An instance whose optimum takes more turns to prove is skipped.
const PROOF_TURNS: u32 = 20;
/// The number of moves between two progress reports.
const MOVES_PER_REPORT: u32 = 500;

/// An instance on which the algorithm misses the optimum, with the tie-break of its document.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Found {
    pub document: Document,
    pub lmax: Time,
    /// L*, proved.
    pub optimum: Time,
    /// Each task's slot in an optimal schedule.
    pub completion: Vec<Time>,
    /// From `make_it_fail`, the edits that lead to `document`.
    pub changes: Vec<Change>,
}

impl Found {
    pub fn gap(&self) -> Time {
        self.lmax - self.optimum
    }

    fn instance(&self) -> &Instance {
        &self.document.instance
    }

    fn size(&self) -> usize {
        self.instance().tasks().len()
    }

    /// Runs the algorithm and the exact solver. Returns `None` unless a gap of at least `min_gap` is proved.
    fn prove(document: Document, min_gap: Time) -> Option<Self> {
        let solution = ties::break_as_chosen(&document, solve(&document.instance)?);
        if solution.lmax - solution.delta < min_gap {
            return None;
        }
        let bounds = optimum::within(&document.instance, &solution, PROOF_TURNS);
        let optimum = bounds.proved().filter(|optimum| solution.lmax - optimum >= min_gap)?;
        Some(Self { document, lmax: solution.lmax, optimum, completion: bounds.completion, changes: Vec::new() })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Finding {
    Found(Found),
    /// There are at most two processors, where the algorithm is always optimal.
    AlwaysOptimal,
    /// The instance given to `make_it_fail` has a schedule that beats the algorithm's.
    AlreadyFails {
        lmax: Time,
        /// The Lmax of that schedule.
        better: Time,
    },
    NothingFound,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The search ends when this reaches `total`.
    pub done: u32,
    pub total: u32,
    pub best: Option<Found>,
}

/// A search's budget of moves and its best result. `Break` means that it is time to stop.
struct SearchBudget<'a> {
    progress: Progress,
    next_report: u32,
    watcher: Watcher<'a, Progress>,
}

impl<'a> SearchBudget<'a> {
    fn new(total: u32, watcher: Watcher<'a, Progress>) -> Self {
        Self { progress: Progress { done: 0, total, best: None }, next_report: 0, watcher }
    }

    fn spend(&mut self, moves: u32) -> ControlFlow<()> {
        self.progress.done = (self.progress.done + moves).min(self.progress.total);
        if self.progress.done == self.progress.total {
            return ControlFlow::Break(());
        }
        if self.progress.done >= self.next_report {
            self.next_report = self.progress.done + MOVES_PER_REPORT;
            (self.watcher)(&self.progress)?;
        }
        ControlFlow::Continue(())
    }

    fn best(&self) -> Option<&Found> {
        self.progress.best.as_ref()
    }

    fn finding(self) -> Finding {
        self.progress.best.map_or(Finding::NothingFound, Finding::Found)
    }
}
