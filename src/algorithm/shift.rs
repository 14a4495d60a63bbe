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

/// The one-pass trace at Δ*, or `None` without tasks. Usually one pass, and O(log n) passes at worst.
///
/// The paper bisects its whole range. This search narrows the range first, by three facts.
///
/// 1. Modified due dates obey Lemma 1 and overload no window. So they cannot exist until the due
///    dates that are only pushed back along the arcs overload none. That bound is usually Δ* already.
/// 2. They exist when Δ is the Lmax of any schedule. That schedule meets every d + Δ, and the rule
///    lowers a due date only as far as every such schedule must meet it.
/// 3. D(Δ − k) ≤ D(Δ) − k for k ≥ 0, where both exist. Consistent due dates stay consistent when all
///    move k later, so D(Δ − k) + k is consistent, and D(Δ) is the greatest consistent vector up to
///    d + Δ. So Δ can fall no further than D(Δ) can be moved earlier without overloading a window.
///
/// Each Δ that works gives a lower bound by the third fact. Trying that bound can end the search at
/// once, but can also gain a single unit, so every other pass halves the range instead.
pub fn least(problem: &Problem) -> Option<Trace> {
    let instance = problem.instance;
    let pushed_back = due_pushed_back(instance);
    let first_bound = least_shift_without_arcs(problem, &pushed_back)?;
    let first_try = one_pass(problem, first_bound);
    if first_try.failure.is_none() {
        return Some(first_try);
    }

    // From here on, `fails` < Δ* ≤ `works.delta`.
    let mut fails = first_bound;
    let any_schedule = list::schedule(instance, &list::least_first(&pushed_back));
    let mut works = one_pass(problem, any_schedule.lmax(instance)?);
    let mut tries_bound = true;
    loop {
        let bound = works.delta + least_shift_without_arcs(problem, &works.due_dates(instance)?)?;
        fails = fails.max(bound - 1);
        if works.delta == fails + 1 {
            return Some(works);
        }
        let delta = if tries_bound { fails + 1 } else { (fails + works.delta).div_euclid(2) };
        let trace = one_pass(problem, delta);
        match trace.failure {
            None => works = trace,
            Some(_) => fails = delta,
        }
        tries_bound = !tries_bound;
    }
}

/// Δ* is above `fails` and at most `works`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ShiftRange {
    pub fails: Time,
    pub works: Time,
}

/// Lemma 4's range.
pub fn paper_range(instance: &Instance, release: &[Time]) -> Option<ShiftRange> {
    let fails = instance.tasks().iter().zip(release).map(|(task, release)| release - task.due).max()?;
    Some(ShiftRange { fails, works: fails + release.len() as Time })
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
