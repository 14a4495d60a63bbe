//! The fast method, after Leung, Palem and Pnueli (TOPLAS 2001).
//!
//! # Why one pass is enough
//!
//! The windows of a task i are of two kinds.
//!
//! - If s > r_i, all of S is released after i, as descendants are too. By falling release time,
//!   those tasks are *settled* before i's turn: their due dates are final. So i is settled once.
//! - If s = r_i, a full window forces D_i ≤ r_i, which is a failure. S and i are then more than
//!   m(d − s) tasks that must all run within [s, d], and the window is *overloaded*. That does not
//!   depend on which of them is i, so it is checked once for each release time.
//!
//! The pass stops at the first failure. Hence **the settled tasks overload no window**, which the
//! shortcuts rely on. They also rely on the cap: **every descendant of i is due after D_i**.
//!
//! # The routes
//!
//! For s > r_i, a window either holds a task that is released from s on, or only descendants that
//! are released before s. [`slack`](super::slack) deals with the first sort, and
//! [`early_descendants`](super::early_descendants) with the second. Where the test of slack is in
//! doubt, [`sweep`](super::sweep) searches all windows instead.

use std::ops::Range;

use super::early_descendants::{EarlyDescendants, fit_behind_a_successor};
use super::slack::Slack;
use super::sweep::Sweep;
use super::{DueDateState, FullWindow, NoRoom, Trace, Window};
use crate::algorithm::Problem;
use crate::algorithm::packing::Packing;
use crate::model::Time;

/// The modified due dates for the shift `delta`, settling each once, by falling release time.
///
/// They equal those of [`three_loops`](super::three_loops()), though the reductions differ. Close to
/// O(n²) at worst, but most tasks need only a count of bits.
///
/// ```
/// # use garey_johnson::{Instance, Task, algorithm::{Problem, due_dates::one_pass}};
/// // On one processor, b and c fill the last two slots, and a must come before both.
/// let tasks = vec![Task::new("a", 0, 5), Task::new("b", 0, 5), Task::new("c", 0, 5)];
/// let fork = Instance::new(1, tasks, vec![(0, 1), (0, 2)]).unwrap();
/// let problem = Problem::new(&fork);
/// assert_eq!(one_pass(&problem, 0).due_dates(&fork), Some(vec![3, 5, 5]));
/// assert_eq!(one_pass(&problem, -3).due_dates(&fork), None);
/// ```
pub fn one_pass(problem: &Problem, delta: Time) -> Trace {
    let (trace, _) = one_pass_with_routes(problem, delta);
    trace
}

/// Counts how often a pass took each of its routes, so that tests can check that they cover every route.
#[derive(Clone, Copy, Debug, Default)]
pub struct RouteCounts {
    pub cleared_by_slack: usize,
    pub lowered_by_slack: usize,
    pub cleared_by_successor: usize,
    pub lowered_by_descendants: usize,
    pub cleared_by_sweep: usize,
    pub lowered_by_sweep: usize,
    pub overloaded: usize,
}

/// Runs [`one_pass`], and also returns how often each route was taken.
pub fn one_pass_with_routes(problem: &Problem, delta: Time) -> (Trace, RouteCounts) {
    let mut pass = PassState::new(problem);
    let trace = DueDateState::run(problem, delta, |working| {
        for (release, ranks) in problem.falling_releases() {
            for &task in &problem.by_release[ranks.clone()] {
                pass.settle(working, task, ranks.end)?;
            }
            pass.add_settled(working, ranks.clone());
            pass.check_overload(working, release, ranks)?;
        }
        Ok(())
    });
    (trace, pass.routes)
}

/// What is known about the tasks settled so far.
struct PassState<'a> {
    problem: &'a Problem<'a>,
    due_by_rank: Vec<Time>,
    packing: Packing,
    slack: Slack,
    early_descendants: EarlyDescendants,
    sweep: Sweep,
    routes: RouteCounts,
}

impl<'a> PassState<'a> {
    fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            due_by_rank: vec![0; problem.release.len()],
            packing: Packing::new(problem.processors()),
            slack: Slack::new(problem.release.len()),
            early_descendants: EarlyDescendants::default(),
            sweep: Sweep::default(),
            routes: RouteCounts::default(),
        }
    }

    /// Lowers the due date of `task` until no window with s > r_i lowers it further. The ranks from
    /// `first_settled` on are the tasks released after it.
    fn settle(&mut self, working: &mut DueDateState, task: usize, first_settled: usize) -> Result<(), NoRoom> {
        working.cap(task)?;
        let due = working.due[task];

        // With one slot left, the only s > r_i is D_i, and all of S is released from there on. To
        // lower D_i, S would have to overload its window, which settled tasks never do.
        if due == self.problem.release[task] + 1 {
            return Ok(());
        }

        match self.slack.first_suspect(self.problem, task, due, first_settled) {
            None => self.routes.cleared_by_slack += 1,
            Some(suspect) => {
                let Some(full) = suspect.confirm(self.problem, due, &self.due_by_rank) else {
                    return self.settle_by_sweeping(working, task, first_settled);
                };
                self.routes.lowered_by_slack += 1;
                working.lower(full)?;
            }
        }

        if fit_behind_a_successor(self.problem, task, &working.due) {
            self.routes.cleared_by_successor += 1;
            return Ok(());
        }
        let due = working.due[task];
        if let Some(full) = self.early_descendants.fullest_window(self.problem, task, due, &self.due_by_rank) {
            self.routes.lowered_by_descendants += 1;
            working.lower(full)?;
        }
        Ok(())
    }

    /// A sweep finds the lowest deadline of the windows with d ≥ D_i. Lowering D_i lets in windows
    /// with a smaller d, so it is repeated.
    ///
    /// It need not be repeated when the deadline is s itself, so that S fills [s, d] exactly. Suppose
    /// that a newly admitted window [s′, d′] lowered D_i below s. It ends before the old D_i, so it
    /// holds no descendant. Without descendants it cannot be more than full, so s′ < s ≤ d′. The tasks
    /// that the two windows share are released from s on and due by d′, and so number at most
    /// m(d′ − s). Together the windows then hold at least m(d′ − s′) + m(d − s) − m(d′ − s) =
    /// m(d − s′) tasks. So [s′, d] is full, and the sweep would have found its lower deadline.
    fn settle_by_sweeping(
        &mut self,
        working: &mut DueDateState,
        task: usize,
        first_settled: usize,
    ) -> Result<(), NoRoom> {
        let settled = &self.due_by_rank[first_settled..];
        loop {
            let due = working.due[task];
            let horizon = self.packing.busy_until(due);
            let Some(full) = self.sweep.first_full_window(self.problem, task, due, horizon, settled) else {
                self.routes.cleared_by_sweep += 1;
                return Ok(());
            };
            self.routes.lowered_by_sweep += 1;
            working.lower(full)?;
            if full.deadline == full.window.start {
                return Ok(());
            }
        }
    }

    /// Adds the tasks of one release time to what is known.
    fn add_settled(&mut self, working: &DueDateState, ranks: Range<usize>) {
        for rank in ranks.clone() {
            let due = working.due[self.problem.by_release[rank]];
            self.due_by_rank[rank] = due;
            self.packing.insert(due);
        }
        if let Some(block) = self.packing.earliest() {
            self.slack.record(self.problem, ranks.start, block);
        }
    }

    /// Fails if the settled tasks overload a window that starts at `release`, where `ranks` are released.
    ///
    /// They do if their packing starts before `release`, and the window ends with the earliest block.
    /// That block holds one of `ranks`, since the tasks released later fitted without them. For that
    /// task, S is the rest of the block, which gives the failure a reduction as its witness.
    fn check_overload(&mut self, working: &mut DueDateState, release: Time, ranks: Range<usize>) -> Result<(), NoRoom> {
        let processors = self.problem.processors();
        if let Some(block) = self.packing.earliest()
            && block.first_place < processors * release
            && let Some(&task) = self.problem.by_release[ranks].iter().find(|&&task| working.due[task] <= block.end)
        {
            self.routes.overloaded += 1;
            let window = Window { task, start: release, end: block.end };
            let first_place_of_rest = block.first_place + 1;
            working.lower(FullWindow::from_first_place(window, first_place_of_rest, processors))?;
        }
        Ok(())
    }
}
