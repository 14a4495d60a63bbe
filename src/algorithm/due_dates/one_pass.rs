//! The fast method, after Leung, Palem and Pnueli (TOPLAS 2001).

use std::ops::Range;

use super::slack::{Slack, Suspect};
use super::sweep::Sweep;
use super::{Trace, Window, Working};
use crate::algorithm::Problem;
use crate::algorithm::packing::Packing;
use crate::model::Time;

/// Settles each due date once, by falling release time, since D_i depends only on tasks released
/// after i. It stops at the first window with more tasks than places. Close to O(n²) at worst, but
/// most tasks need only a count of bits.
pub fn one_pass(problem: &Problem, delta: Time) -> Trace {
    one_pass_with_routes(problem, delta).0
}

/// How often a pass took each of its routes, so that tests can tell that they reach them all.
#[derive(Clone, Copy, Debug, Default)]
pub struct Routes {
    pub cleared_by_slack: usize,
    pub lowered_by_slack: usize,
    pub cleared_by_successor: usize,
    pub lowered_by_descendants: usize,
    pub cleared_by_sweep: usize,
    pub lowered_by_sweep: usize,
    pub overloaded: usize,
}

/// [`one_pass`], with an account of how it went.
pub fn one_pass_with_routes(problem: &Problem, delta: Time) -> (Trace, Routes) {
    let mut pass = Pass::new(problem);
    let trace = Working::run(problem, delta, |working| {
        problem.falling_releases().try_for_each(|(release, ranks)| {
            for &task in &problem.by_release[ranks.clone()] {
                pass.settle(working, task, ranks.end)?;
            }
            pass.take_in(working, release, ranks)
        })
    });
    (trace, pass.routes)
}

/// What is known about the tasks settled so far.
struct Pass<'a> {
    problem: &'a Problem<'a>,
    due_by_rank: Vec<Time>,
    packing: Packing,
    slack: Slack,
    sweep: Sweep,
    /// Scratch space: the number of descendants at each d − D_i.
    due_after: Vec<usize>,
    routes: Routes,
}

impl<'a> Pass<'a> {
    fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            due_by_rank: vec![0; problem.release.len()],
            packing: Packing::new(problem.processors()),
            slack: Slack::new(problem.release.len()),
            sweep: Sweep::default(),
            due_after: Vec::new(),
            routes: Routes::default(),
        }
    }

    /// Gives `task` its final due date. The ranks from `later` on are released after it.
    fn settle(&mut self, working: &mut Working, task: usize, later: usize) -> Result<(), usize> {
        working.cap(task)?;
        // With a single slot left, any reduction is a failure that `take_in` finds too.
        if working.due[task] == self.problem.release[task] + 1 {
            return Ok(());
        }
        match self.slack.first_suspect(self.problem, task, working.due[task], later) {
            None => self.routes.cleared_by_slack += 1,
            Some(suspect) if self.is_full(&suspect, working.due[task]) => {
                self.routes.lowered_by_slack += 1;
                working.lower(suspect.window, suspect.deadline, None)?;
            }
            Some(_) => return self.settle_by_sweeping(working, task, later),
        }
        if self.successor_vouches(working, task) {
            self.routes.cleared_by_successor += 1;
        } else if let Some((window, to)) = self.window_of_descendants(task, working.due[task]) {
            self.routes.lowered_by_descendants += 1;
            working.lower(window, to, None)?;
        }
        Ok(())
    }

    fn is_full(&self, Suspect { window, rank, .. }: &Suspect, due: Time) -> bool {
        let descendants = self.problem.descendants.of(window.task).below(*rank);
        descendants.map(|rank| self.due_by_rank[rank]).fold(due, Time::max) <= window.end
    }

    /// The descendants of a settled successor j fit after D_j. So those of i fit after D_i if all the
    /// rest fit in before the first of them is due.
    fn successor_vouches(&self, working: &Working, task: usize) -> bool {
        let Problem { instance, descendants, .. } = self.problem;
        let successors = instance.graph().successors(task).iter();
        let Some(first_due) = successors.clone().map(|&next| working.due[next]).min() else { return true };
        let rest = descendants.count(task) - successors.map(|&next| descendants.count(next)).fold(0, usize::max);
        rest as Time <= self.problem.processors() * (first_due - working.due[task])
    }

    /// The window from s = D_i that descendants overfill the most, and the due date that it forces.
    /// Only those released before s matter, as the test of slack has cleared windows with others.
    fn window_of_descendants(&mut self, task: usize, due: Time) -> Option<(Window, Time)> {
        let Problem { instance, descendants, .. } = self.problem;
        let (processors, released) = (instance.processors(), self.problem.released_before(due));
        let row = descendants.of(task);
        // No longer window can be overfilled, so the last entry collects whatever is due later.
        let longest = row.count_below(released) / processors;
        self.due_after.clear();
        self.due_after.resize(longest + 2, 0);
        let (counts, dates) = (&mut self.due_after[..], &self.due_by_rank[..]);
        row.below(released).for_each(|rank| counts[(dates[rank] - due).min(longest as Time + 1) as usize] += 1);
        let (mut count, mut worst) = (0, (0, 0));
        for (length, tasks) in counts[..=longest].iter().enumerate() {
            count += tasks;
            if count > processors * length + worst.0 {
                worst = (count - processors * length, length);
            }
        }
        let (excess, length) = worst;
        let window = Window { task, start: due, end: due + length as Time };
        (excess > 0).then(|| (window, due - excess.div_ceil(processors) as Time))
    }

    /// A lower due date brings windows with a smaller d into play, hence the loop.
    fn settle_by_sweeping(&mut self, working: &mut Working, task: usize, later: usize) -> Result<(), usize> {
        loop {
            let ends = (working.due[task], self.packing.busy_until(working.due[task]));
            let found = self.sweep.first_full_window(self.problem, task, ends, &self.due_by_rank[later..]);
            let Some((window, to)) = found else {
                self.routes.cleared_by_sweep += 1;
                return Ok(());
            };
            self.routes.lowered_by_sweep += 1;
            working.lower(window, to, None)?;
            // Landing on s itself is final: a full window over it would have joined this one.
            if to == window.start {
                return Ok(());
            }
        }
    }

    /// Adds the tasks of one release time. If they overload a window, any of them that is due
    /// within it has a reduction with s = r_i that proves the failure.
    fn take_in(&mut self, working: &mut Working, release: Time, ranks: Range<usize>) -> Result<(), usize> {
        let (problem, processors) = (self.problem, self.problem.processors());
        for rank in ranks.clone() {
            self.due_by_rank[rank] = working.due[problem.by_release[rank]];
            self.packing.insert(self.due_by_rank[rank]);
        }
        let Some(block) = self.packing.earliest() else { return Ok(()) };
        self.slack.record(problem, ranks.start, block);
        if block.first_place < processors * release
            && let Some(&task) = problem.by_release[ranks].iter().find(|&&task| working.due[task] <= block.end)
        {
            self.routes.overloaded += 1;
            let window = Window { task, start: release, end: block.end };
            working.lower(window, (block.first_place + 1).div_euclid(processors), None)?;
        }
        Ok(())
    }
}
