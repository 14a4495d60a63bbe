//! The paper's method, which is the one to show and the twin that checks the fast one.

use super::{Trace, Window, Working};
use crate::algorithm::Problem;
use crate::model::Time;

/// Tries d downwards over the due dates, then each task i, then s upwards over the release times
/// and last s = D_i. O(n³).
///
/// Lemma 1's cap comes first and follows each round, as the rule alone would get there only one
/// unit at a time.
pub fn three_loops(problem: &Problem, delta: Time) -> Trace {
    Working::run(problem, delta, |working| {
        let mut above = Time::MAX;
        loop {
            for &task in problem.by_release.iter().rev() {
                working.cap(task)?;
            }
            let Some(end) = working.due.iter().copied().filter(|&due| due < above).max() else { return Ok(()) };
            for task in 0..working.due.len() {
                if let Some((window, to)) = first_full_window(working, task, end) {
                    working.lower(window, to, None)?;
                }
            }
            above = end;
        }
    })
}

fn first_full_window(working: &Working, task: usize, end: Time) -> Option<(Window, Time)> {
    let Working { problem, due, .. } = working;
    if due[task] > end {
        return None;
    }
    let full = |start: Time, count: usize| {
        let window = Window { task, start, end };
        window.deadline(problem.instance.processors(), count).map(|to| (window, to))
    };
    let (first, descendants) = (problem.released_before(problem.release[task]), problem.descendants.of(task));
    let is_candidate = |other: usize| other != task && due[other] <= end;
    let later = &problem.by_release[first..];
    let mut count = later.iter().filter(|&&other| is_candidate(other)).count();
    let candidates = (first..).zip(later).filter(|&(_, &other)| is_candidate(other));
    for (rank, &other) in candidates.take_while(|&(_, &other)| problem.release[other] < due[task]) {
        // Among equal release times the first sees the whole of S, and the later ones no more.
        if let Some(found) = full(problem.release[other], count) {
            return Some(found);
        }
        if !descendants.contains(rank) {
            count -= 1;
        }
    }
    full(due[task], count)
}
