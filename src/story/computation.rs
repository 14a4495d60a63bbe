//! The part of a story that takes real computing, and so comes from a worker.

use serde::{Deserialize, Serialize};

use super::step::probes;
use crate::algorithm::due_dates::{Trace, one_pass, three_loops};
use crate::algorithm::{Problem, Solution, shift};
use crate::explore::optimum::{self, Bounds};
use crate::explore::ties;
use crate::model::{Document, Time};

/// Up to this many tasks the story shows the paper's three loops; beyond it, the one-pass method,
/// whose reductions have witnesses of the same kind. Step numbers in links depend on this value.
const MAX_TASKS_FOR_THREE_LOOPS: usize = 150;

/// Up to this many tasks the probes cost so little that they come with the solution.
const MAX_TASKS_FOR_READY_PROBES: usize = 40;

/// The reductions that the story shows for one shift.
pub fn trace(problem: &Problem, delta: Time) -> Trace {
    if problem.release.len() <= MAX_TASKS_FOR_THREE_LOOPS {
        three_loops(problem, delta)
    } else {
        one_pass(problem, delta)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Computation {
    pub solution: Solution,
    /// The reductions at Δ*.
    pub trace: Trace,
    /// The reductions at the bisection's other probes. Large instances leave them until someone looks.
    pub probes: Vec<Trace>,
    /// What a moment's search has shown of the optimum.
    pub bounds: Bounds,
}

impl Computation {
    /// `None` without tasks.
    pub fn of(document: &Document) -> Option<Self> {
        let instance = &document.instance;
        let task_count = instance.tasks().len();
        let problem = Problem::new(instance);
        let fast_trace = shift::least(&problem)?;
        let solution = ties::break_as_chosen(document, Solution::from_trace(&problem, &fast_trace)?);
        if task_count > MAX_TASKS_FOR_THREE_LOOPS {
            return Some(Self { bounds: Bounds::of(&solution), solution, trace: fast_trace, probes: Vec::new() });
        }
        let mut ready_probes = Vec::new();
        if task_count <= MAX_TASKS_FOR_READY_PROBES {
            let others = probes(instance, &solution).into_iter().filter(|probe| probe.delta != solution.delta);
            ready_probes.extend(others.map(|probe| trace(&problem, probe.delta)));
        }
        Some(Self {
            trace: trace(&problem, solution.delta),
            probes: ready_probes,
            bounds: optimum::at_a_glance(&problem, &solution),
            solution,
        })
    }
}
