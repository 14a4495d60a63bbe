//! Whether any schedule keeps to given windows: a depth-first search, a slot to a level.
//!
//! Unit tasks never gain from an idle processor, so each slot takes as many tasks as it can, and the
//! only choice is which. The first choice is always the list algorithm's.

use std::collections::HashSet;

use super::windows::{Feasibility, Windows};
use crate::algorithm::Problem;
use crate::algorithm::due_dates::one_pass;
use crate::explore::effort::solve_steps;
use crate::model::{Instance, Task, Time, limits};

/// The table of dead ends is cleared when it exceeds this size.
const MEMO_BYTES: usize = 48 << 20;
/// The consistency test is quadratic, so it looks only at this many of the most urgent tasks.
const TESTED_TASKS: usize = 400;
/// A task is checked for dominance against at most this many that were passed over.
const COMPARED_TASKS: usize = 16;

/// A slot and the ranks available in it. They determine which tasks remain.
type SearchState = (Time, Box<[u16]>);
const _: () = assert!(limits::TASKS <= u16::MAX as usize);

struct SearchLevel {
    slot: Time,
    /// The ranks that run in this slot, in rising order; empty before the first choice.
    chosen: Vec<usize>,
    /// No rank below this remains.
    first: usize,
    /// No rank from this one on has been released.
    end: usize,
    /// The step count from which the consistency test is worth running at this level.
    test_at: u64,
}

/// The state of the search. Tasks are identified by their rank in the list.
pub struct DepthFirstSearch<'a> {
    problem: &'a Problem<'a>,
    task: Vec<usize>,
    rank: Vec<usize>,
    due: Vec<Time>,
    release: Vec<Time>,
    /// The rising release times, each with the end of the ranks released up to it.
    arrivals: Vec<(Time, usize)>,
    /// Zero while the task remains.
    completion: Vec<Time>,
    waits: Vec<usize>,
    placed: usize,
    levels: Vec<SearchLevel>,
    dead_ends: HashSet<SearchState>,
    memo_bytes: usize,
    steps: u64,
    test_steps: u64,
}

impl<'a> DepthFirstSearch<'a> {
    pub fn new(problem: &'a Problem<'a>, Windows { release, due }: &Windows) -> Self {
        let graph = problem.instance.graph();
        let mut task: Vec<usize> = (0..due.len()).collect();
        task.sort_by_key(|&task| (due[task], std::cmp::Reverse(graph.successors(task).len())));
        let mut rank = vec![0; task.len()];
        task.iter().enumerate().for_each(|(position, &task)| rank[task] = position);
        let mut by_release = task.clone();
        by_release.sort_by_key(|&task| release[task]);
        let arrivals = by_release.iter().scan(0, |end, &task| {
            *end = (rank[task] + 1).max(*end);
            Some((release[task], *end))
        });
        let mut search = Self {
            problem,
            due: task.iter().map(|&task| due[task]).collect(),
            release: task.iter().map(|&task| release[task]).collect(),
            arrivals: arrivals.collect(),
            completion: vec![0; task.len()],
            waits: task.iter().map(|&task| graph.predecessors(task).len()).collect(),
            placed: 0,
            levels: Vec::new(),
            dead_ends: HashSet::new(),
            memo_bytes: 0,
            steps: 0,
            test_steps: solve_steps(problem.instance).min(300 * TESTED_TASKS as u64),
            task,
            rank,
        };
        search.descend(0, 0);
        search
    }

    /// Continues the search for about `steps` steps.
    pub fn advance(&mut self, steps: u64) -> Option<Feasibility> {
        let pause = self.steps + steps;
        while self.steps < pause {
            if self.placed == self.task.len() {
                return Some(Feasibility::Met(self.rank.iter().map(|&rank| self.completion[rank]).collect()));
            }
            let Some(mut level) = self.levels.pop() else { return Some(Feasibility::Impossible) };
            self.steps += 20 + (level.end - level.first) as u64;
            if level.chosen.first().is_some_and(|&rank| self.completion[rank] != 0) {
                level.chosen.iter().for_each(|&rank| self.set_completion(rank, 0));
            }
            let available = self.available(&level);
            let is_new = level.chosen.is_empty();
            let state = (level.slot, available.iter().map(|&rank| rank as u16).collect());
            if is_new && self.dead_ends.contains(&state) {
                continue;
            }
            if self.fails_test(&mut level) {
                self.remember(state);
                continue;
            }
            let from = level.chosen.pop().map_or(0, |dropped| dropped + 1);
            if self.fill(&mut level, &available, from) {
                level.chosen.iter().for_each(|&rank| self.set_completion(rank, level.slot));
                let (slot, first) = (level.slot, level.first);
                self.levels.push(level);
                self.descend(slot, first);
            } else if level.chosen.is_empty() {
                self.remember(state);
            } else {
                self.levels.push(level);
            }
        }
        None
    }

    /// Opens the next slot after `slot` in which something can run.
    fn descend(&mut self, slot: Time, first: usize) {
        let Some(first) = (first..self.task.len()).find(|&rank| self.completion[rank] == 0) else { return };
        let released = |slot: Time| self.arrivals.partition_point(|&(release, _)| release < slot);
        let mut slot = slot + 1;
        if released(slot - 1) == self.placed {
            // Nothing is left over from earlier slots, so no other choice there could do better.
            self.levels.clear();
            slot = self.arrivals[self.placed].0 + 1;
        }
        let end = self.arrivals[released(slot) - 1].1;
        self.levels.push(SearchLevel { slot, chosen: Vec::new(), first, end, test_at: self.steps + self.test_steps });
    }

    fn set_completion(&mut self, rank: usize, slot: Time) {
        let change = if slot == 0 { 1 } else { -1 };
        self.completion[rank] = slot;
        self.placed = self.placed.wrapping_add_signed(-change);
        for &next in self.problem.instance.graph().successors(self.task[rank]) {
            let waits = &mut self.waits[self.rank[next]];
            *waits = waits.wrapping_add_signed(change);
            self.steps += 1;
        }
    }

    fn available(&self, level: &SearchLevel) -> Vec<usize> {
        let ready = |rank: usize| self.completion[rank] == 0 && self.waits[rank] == 0;
        (level.first..level.end).filter(|&rank| ready(rank) && self.release[rank] < level.slot).collect()
    }

    /// Fills the rest of the slot with the most urgent undominated ranks from `from` on. If the remaining tasks then
    /// cannot meet their due dates, no other such choice would do, so this returns false and leaves the level
    /// unchanged.
    fn fill(&mut self, level: &mut SearchLevel, available: &[usize], from: usize) -> bool {
        let (kept, wanted) = (level.chosen.len(), available.len().min(self.problem.instance.processors()));
        let (earlier, later) = available.split_at(available.partition_point(|&rank| rank < from));
        let passed = earlier.iter().rev().filter(|rank| level.chosen.binary_search(rank).is_err());
        let passed: Vec<usize> = passed.copied().take(COMPARED_TASKS).collect();
        let undominated = later.iter().filter(|&&rank| !passed.iter().any(|&other| self.dominates(other, rank)));
        level.chosen.extend(undominated.take(wanted - kept));
        let is_filled = level.chosen.len() == wanted && self.leaves_room(level);
        if !is_filled {
            level.chosen.truncate(kept);
        }
        is_filled
    }

    /// Whether a schedule that runs `later` now and the more urgent `earlier` afterwards stays
    /// feasible when the two trade places.
    fn dominates(&mut self, earlier: usize, later: usize) -> bool {
        self.problem.instance.graph().successors(self.task[later]).iter().all(|&next| {
            self.steps += 1;
            self.release[self.rank[next]] >= self.due[earlier] || self.problem.precedes(self.task[earlier], next)
        })
    }

    /// Whether the tasks left after this slot fit before their due dates, arcs aside.
    fn leaves_room(&self, level: &SearchLevel) -> bool {
        let mut chosen = level.chosen.iter().peekable();
        let left =
            (level.first..level.end).filter(|rank| self.completion[*rank] == 0 && chosen.next_if_eq(&rank).is_none());
        left.zip(1..).all(|(rank, count)| count <= self.problem.processors() * (self.due[rank] - level.slot))
    }

    /// Whether the remaining tasks fail the consistency test. The test runs only once the search below this level has
    /// cost as much as the test.
    fn fails_test(&mut self, level: &mut SearchLevel) -> bool {
        if self.steps < level.test_at {
            return false;
        }
        level.test_at = u64::MAX;
        self.steps += self.test_steps;
        let fails = self.remainder(level).is_some_and(|rest| one_pass(&Problem::new(&rest), 0).failure.is_some());
        if !fails {
            // The levels above have more freedom than this one, so they would pass too.
            let untested = self.levels.iter_mut().rev().take_while(|above| above.test_at != u64::MAX);
            untested.for_each(|above| above.test_at = u64::MAX);
        }
        fails
    }

    /// The most urgent remaining tasks, on a clock that starts with the level's slot.
    fn remainder(&self, level: &SearchLevel) -> Option<Instance> {
        let remaining = (level.first..self.task.len()).filter(|&rank| self.completion[rank] == 0);
        let ranks: Vec<usize> = remaining.take(TESTED_TASKS).collect();
        let since = |time: Time, max: &Time| (time - level.slot + 1).clamp(0, *max);
        let tasks = ranks.iter().map(|&rank| {
            let (release, due) = (self.release[rank], self.due[rank]);
            Task::new(rank.to_string(), since(release, limits::RELEASE.end()), since(due, limits::DUE.end()))
        });
        let arcs = ranks.iter().enumerate().flat_map(|(from, &rank)| {
            let successors = self.problem.instance.graph().successors(self.task[rank]).iter();
            successors.filter_map(|&next| ranks.binary_search(&self.rank[next]).ok()).map(move |to| (from, to))
        });
        Instance::new(self.problem.instance.processors(), tasks.collect(), arcs.collect()).ok()
    }

    fn remember(&mut self, state: SearchState) {
        self.memo_bytes += 64 + size_of_val(&*state.1);
        if self.memo_bytes > MEMO_BYTES {
            self.dead_ends.clear();
            self.memo_bytes = 0;
        }
        self.dead_ends.insert(state);
    }
}
