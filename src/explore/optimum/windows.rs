//! The question that both searches answer: can every task run within its window?

use crate::algorithm::due_dates::one_pass;
use crate::algorithm::{Problem, Solution};
use crate::model::Time;

/// No window is empty, and both dates rise strictly along every arc.
pub struct Windows {
    pub release: Vec<Time>,
    pub due: Vec<Time>,
}

impl Windows {
    /// Returns the windows that every schedule with Lmax ≤ `delta` respects, or `None` if the consistency test rules
    /// out such a schedule.
    pub fn for_shift(problem: &Problem, solution: &Solution, delta: Time) -> Option<Self> {
        let due = match delta == solution.delta {
            true => solution.modified_due.clone(),
            false => one_pass(problem, delta).due_dates(problem.instance)?,
        };
        Some(Self { release: problem.release.clone(), due })
    }
}

pub enum Feasibility {
    /// Each task's slot in a schedule that keeps to the windows.
    Met(Vec<Time>),
    Impossible,
}
