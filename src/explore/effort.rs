//! Estimates the cost of long computations in *steps*. A step is a unit of work that takes a few nanoseconds.
//! The computations count steps instead of reading a clock, so that their results are the same on every machine.

use std::ops::ControlFlow;

use crate::model::Instance;

/// A callback that receives the progress every few milliseconds, and can stop the work by returning `Break`.
pub type Watcher<'a, Progress> = &'a mut dyn FnMut(&Progress) -> ControlFlow<()>;

/// Estimates the steps in one run of the list algorithm.
pub fn list_steps(instance: &Instance) -> u64 {
    let size = instance.tasks().len() as u64;
    100 + 4 * size * u64::from((size + 1).ilog2()) + instance.graph().arc_count() as u64
}

/// Estimates the steps in the whole algorithm, or in one consistency test.
pub fn solve_steps(instance: &Instance) -> u64 {
    let size = instance.tasks().len() as u64;
    4 * list_steps(instance) + size * size / 4
}
