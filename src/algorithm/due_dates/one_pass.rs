//! The fast method, after Leung, Palem and Pnueli (TOPLAS 2001).

use super::load_tree::LoadTree;
use super::{Trace, Window, Working};
use crate::algorithm::{Problem, list};
use crate::model::Time;

/// Settles each due date once, by falling release time, since D_i depends only on tasks released
/// after i. A last check finds any window with more tasks than places. O(n² log n) at worst.
pub fn one_pass(problem: &Problem, delta: Time) -> Trace {
    Working::run(problem, delta, |working| {
        let mut later = Later::default();
        let mut unsettled = problem.by_release.len();
        for group in problem.by_release.chunk_by(|&a, &b| problem.release[a] == problem.release[b]).rev() {
            for &task in group {
                working.cap(task)?;
                // With a single slot left, any reduction is a failure that the last check finds too.
                if working.due[task] > problem.release[task] + 1 {
                    later.take_in(&problem.by_release[unsettled..], working);
                    while later.sweep(task, &problem.by_release[unsettled..], working)? {}
                }
            }
            unsettled -= group.len();
        }
        check_windows(working)
    })
}

/// The settled tasks, counted by due date.
#[derive(Default)]
struct Later {
    by_due: Vec<usize>,
    leaf_of: Vec<usize>,
    all: LoadTree,
    remaining: LoadTree,
}

impl Later {
    /// Catches up with `settled`, which grows at its front.
    fn take_in(&mut self, settled: &[usize], working: &Working) {
        let new = &settled[..settled.len() - self.by_due.len()];
        if new.is_empty() {
            return;
        }
        self.by_due.extend(new);
        self.by_due.sort_by_key(|&task| working.due[task]);
        self.leaf_of.resize(working.due.len(), 0);
        let groups = self.by_due.chunk_by(|&a, &b| working.due[a] == working.due[b]);
        let leaves = groups.enumerate().map(|(leaf, group)| {
            group.iter().for_each(|&task| self.leaf_of[task] = leaf);
            (working.due[group[0]], group.len())
        });
        self.all.reset(working.problem.processors(), leaves);
    }

    /// Applies the full window with the least s. Returns whether another sweep could find more.
    fn sweep(&mut self, task: usize, settled: &[usize], working: &mut Working) -> Result<bool, usize> {
        let problem = working.problem;
        let (due, processors) = (working.due[task], problem.processors());
        let mut start = problem.release[task] + 1;
        let mut passed = 0;
        let mut tree = &self.all;
        while let Some(peak) = tree.peak_from(due) {
            // S only shrinks as s grows, so no window is full before s = d − |S|/m.
            let first_full = peak.end - peak.count / processors;
            if first_full <= start {
                let to = peak.end - (peak.count + processors - 1) / processors;
                let lowered = working.lower(Window { task, start, end: peak.end }, to, None)?;
                // Landing on s itself is final: a full window over it would have joined this one.
                return Ok(lowered && to < start);
            }
            if first_full > due {
                break;
            }
            if start == problem.release[task] + 1 {
                self.remaining.copy_from(&self.all);
            }
            start = first_full;
            let leaving = settled[passed..].partition_point(|&other| problem.release[other] < start);
            let unrelated = settled[passed..passed + leaving].iter().filter(|&&other| !problem.precedes(task, other));
            self.remaining.remove(unrelated.map(|&other| self.leaf_of[other]));
            passed += leaving;
            tree = &self.remaining;
        }
        Ok(false)
    }
}

/// Turns an overloaded window into the reduction with s = r_i that proves the failure.
fn check_windows(working: &mut Working) -> Result<(), usize> {
    let problem = working.problem;
    let processors = problem.instance.processors();
    let worst = list::worst_without_arcs(processors, &problem.release, &working.due);
    let Some((late, _)) = worst.filter(|&(_, lateness)| lateness > 0) else { return Ok(()) };
    let end = working.due[late];
    let inside: Vec<usize> = problem.by_release.iter().copied().filter(|&task| working.due[task] <= end).collect();
    for (place, &task) in inside.iter().enumerate() {
        let window = Window { task, start: problem.release[task], end };
        if let Some(to) = window.deadline(processors, inside.len() - place - 1) {
            working.lower(window, to, None)?;
        }
    }
    Err(late)
}
