//! The paper's method. The lecture shows this method, and the tests check the fast method against it.

use super::{DueDateState, FullWindow, Trace, Window};
use crate::algorithm::Problem;
use crate::model::Time;

/// The modified due dates for the shift `delta`, by the three nested loops of section 2. O(n³).
///
/// It tries d downwards over the due dates, then each task i, then s upwards over the release times
/// and last s = D_i. Any other d has the same S as the due date before it, in a longer window.
///
/// No d needs a second round. From the round for d on, only tasks that are already due by d are
/// lowered. So the tasks due by d stay the same, and with them every S(i, s, d).
///
/// Lemma 1's cap comes first and follows each round, as the rule alone would get there only one
/// unit at a time. It too lowers only tasks that are due by d, since each was due before the
/// successor that the round lowered.
pub fn three_loops(problem: &Problem, delta: Time) -> Trace {
    DueDateState::run(problem, delta, |working| {
        let mut previous_end = Time::MAX;
        loop {
            // Successors come first in this order, so one pass carries the cap along whole paths.
            for &task in problem.by_release.iter().rev() {
                working.cap(task)?;
            }
            let untried = working.due.iter().copied().filter(|&due| due < previous_end);
            let Some(end) = untried.max() else { return Ok(()) };
            for task in 0..working.due.len() {
                if let Some(full) = first_full_window(problem, &working.due, task, end) {
                    working.lower(full)?;
                }
            }
            previous_end = end;
        }
    })
}

/// The full window of `task` with the least s, for d = `end`. O(n).
///
/// S only shrinks as s rises, so no later window has a lower deadline.
fn first_full_window(problem: &Problem, due: &[Time], task: usize, end: Time) -> Option<FullWindow> {
    if due[task] > end {
        return None;
    }
    let if_full = |start: Time, size: usize| {
        let window = Window { task, start, end };
        let deadline = window.deadline(problem.instance.processors(), size)?;
        Some(FullWindow { window, deadline })
    };
    let descendants = problem.descendants.of(task);
    let is_due_by_end = |other: usize| other != task && due[other] <= end;

    // At s = r_i the descendants need no count of their own, as they are all released after s.
    let first_rank = problem.released_before(problem.release[task]);
    let released_from_task_on = &problem.by_release[first_rank..];
    let mut size = released_from_task_on.iter().filter(|&&other| is_due_by_end(other)).count();
    for (rank, &other) in (first_rank..).zip(released_from_task_on) {
        if !is_due_by_end(other) {
            continue;
        }
        let start = problem.release[other];
        if start >= due[task] {
            break;
        }
        // Among equal release times the first sees the whole of S. The others see only a part, which
        // cannot fill the window if the whole did not.
        if let Some(full) = if_full(start, size) {
            return Some(full);
        }
        if !descendants.contains(rank) {
            size -= 1;
        }
    }
    if_full(due[task], size)
}
