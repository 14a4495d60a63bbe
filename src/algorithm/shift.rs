//! Step 3: the search for Δ*, the least shift for which modified due dates exist.

use super::due_dates::{Trace, one_pass};
use super::packing::least_shift_without_arcs;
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
/// The optimum of the problem without arcs is a lower bound, and usually Δ* already. Otherwise any
/// schedule gives a Δ that works, and its modified due dates give a better lower bound, because
/// D(Δ − k) ≤ D(Δ) − k. Trying that bound alternates with halving the range.
pub fn least(problem: &Problem) -> Option<Trace> {
    let instance = problem.instance;
    let due = due_pushed_back(instance);
    let mut fails = least_shift_without_arcs(problem, &due)?;
    let first = one_pass(problem, fails);
    if first.failure.is_none() {
        return Some(first);
    }
    let mut best = one_pass(problem, list::schedule(instance, &list::by_due_date(&due)).lmax(instance)?);
    for tries_bound in [true, false].into_iter().cycle() {
        fails = fails.max(best.delta + least_shift_without_arcs(problem, &best.due_dates(instance)?)? - 1);
        if best.delta == fails + 1 {
            break;
        }
        let trace = one_pass(problem, if tries_bound { fails + 1 } else { (fails + best.delta).div_euclid(2) });
        match trace.failure {
            None => best = trace,
            Some(_) => fails = trace.delta,
        }
    }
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
