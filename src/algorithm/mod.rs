//! The Garey–Johnson algorithm (sections 2 and 3 of the paper), a file for each step.

mod descendants;
pub mod due_dates;
pub mod list;
pub mod overload;
pub mod packing;
mod problem;
pub mod release;
pub mod shift;

use serde::{Deserialize, Serialize};

use crate::model::{Instance, Schedule, Time};
pub use problem::Problem;

/// What the algorithm computes. Lists follow the order of the instance's tasks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Solution {
    /// Δ*: the least shift for which modified due dates exist, and a lower bound on the optimum.
    pub delta: Time,
    /// The schedule's maximum lateness.
    pub lmax: Time,
    /// The release times after they have been pushed along the arcs.
    pub effective_release: Vec<Time>,
    /// The Δ*-modified due dates (D).
    pub modified_due: Vec<Time>,
    #[doc(hidden)]
    pub list: Vec<usize>,
    #[doc(hidden)]
    pub schedule: Schedule,
}

impl Solution {
    /// The slot of the task with this index (C). Panics if there is no such task.
    pub fn completion(&self, task: usize) -> Time {
        self.schedule.completion()[task]
    }

    /// The task's processor, counted from 1. Panics if there is no such task.
    pub fn processor(&self, task: usize) -> usize {
        self.schedule.processor(task)
    }

    /// Whether the task ends after its *modified* due date. Panics if there is no such task.
    pub fn is_late(&self, task: usize) -> bool {
        self.completion(task) > self.modified_due[task]
    }

    /// Runs the list algorithm on modified due dates that exist.
    #[doc(hidden)]
    pub fn from_trace(problem: &Problem, trace: &due_dates::Trace) -> Option<Self> {
        let modified_due = trace.due_dates(problem.instance)?;
        let list = list::least_first(&modified_due);
        let schedule = list::schedule(problem.instance, &list);
        Some(Self {
            delta: trace.delta,
            lmax: schedule.lmax(problem.instance)?,
            effective_release: problem.release.clone(),
            modified_due,
            list,
            schedule,
        })
    }
}

/// Runs the whole algorithm. There is no solution to an instance without tasks.
pub fn solve(instance: &Instance) -> Option<Solution> {
    let problem = Problem::new(instance);
    Solution::from_trace(&problem, &shift::least(&problem)?)
}
