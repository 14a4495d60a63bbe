//! Long work is measured in steps of a few nanoseconds each, not by a clock, so that its results are
//! the same on every machine.

use std::ops::ControlFlow;

use crate::model::Instance;

/// Hears of progress every few milliseconds, and may stop the work.
pub type Watcher<'a, Progress> = &'a mut dyn FnMut(&Progress) -> ControlFlow<()>;

/// About the cost of one run of the list algorithm.
pub fn list_steps(instance: &Instance) -> u64 {
    let size = instance.tasks().len() as u64;
    100 + 4 * size * u64::from((size + 1).ilog2()) + instance.graph().arc_count() as u64
}

/// About the cost of the whole algorithm, or of one consistency test.
pub fn solve_steps(instance: &Instance) -> u64 {
    let size = instance.tasks().len() as u64;
    4 * list_steps(instance) + size * size / 4
}
