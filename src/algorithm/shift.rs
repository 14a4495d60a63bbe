//! Step 3: the search for Δ*, the least shift for which modified due dates exist.

use super::due_dates::{Trace, one_pass};
use super::{Problem, list};
use crate::model::{Instance, Time};

/// The due dates with d_i ≤ d_j − 1 along every arc i → j.
pub fn due_pushed_back(instance: &Instance) -> Vec<Time> {
    let graph = instance.graph();
    let mut due: Vec<Time> = instance.tasks().iter().map(|task| task.due).collect();
    for &task in graph.topological_order().iter().rev() {
        for &next in graph.successors(task) {
            due[task] = due[task].min(due[next] - 1);
        }
    }
    due
}

/// The one-pass trace at Δ*, or `None` without tasks.
///
/// It starts at the optimum of the problem without arcs, which is usually Δ* already, gallops
/// upwards and then bisects.
pub fn least(problem: &Problem) -> Option<Trace> {
    let due = due_pushed_back(problem.instance);
    let (_, bound) = list::worst_without_arcs(problem.instance.processors(), &problem.release, &due)?;
    let (mut fails, mut stride) = (bound - 1, 1);
    let mut best = one_pass(problem, bound);
    while best.failure.is_some() {
        fails = best.delta;
        best = one_pass(problem, fails + stride);
        stride *= 2;
    }
    bisect(fails, best.delta, |delta| {
        let trace = one_pass(problem, delta);
        let works = trace.failure.is_none();
        if works {
            best = trace;
        }
        works
    });
    Some(best)
}

/// Lemma 4's range: Δ* is above the first number and at most the second.
pub fn paper_range(instance: &Instance, release: &[Time]) -> Option<(Time, Time)> {
    let lower = instance.tasks().iter().zip(release).map(|(task, release)| release - task.due).max()?;
    Some((lower, lower + release.len() as Time))
}

/// The least value in (`fails`, `works`] that passes a monotone test, trying midpoints rounded down.
pub fn bisect(mut fails: Time, mut works: Time, mut passes: impl FnMut(Time) -> bool) -> Time {
    while works - fails > 1 {
        let middle = (fails + works).div_euclid(2);
        if passes(middle) {
            works = middle;
        } else {
            fails = middle;
        }
    }
    works
}
