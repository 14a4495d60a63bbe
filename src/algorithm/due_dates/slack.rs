//! A quick test that clears most tasks of most windows, by counting bits.
//!
//! S(i, s, d) has two parts: tasks released from s on, which are the same for every i, and *early*
//! descendants of i, released before s. This test covers the windows whose first part is not empty.
//!
//! The tasks released from s on are packed once for each s. If their packing starts at place p, then
//! whatever d is, the first part needs no place before p. Each early descendant needs at most one
//! more. So with k of them, **the first place of every such window from s is at least p − k**.
//!
//! - For a release time s < D_i, no window is full if p − k > m·s, that is, if k is less than the
//!   p − m·s places that the packing leaves free.
//! - For s = D_i, no window lowers D_i if p − k ≥ m·D_i.
//!
//! The bound takes every early descendant to be due by d, so a window that fails the test is only a
//! suspect. The bound does not ask that d ≥ D_i, so what is cleared stays cleared when D_i falls.

use super::{FullWindow, Window};
use crate::algorithm::Problem;
use crate::algorithm::descendants::{WORD, mask_below};
use crate::algorithm::packing::Block;
use crate::model::Time;

/// The window from s that is nearest to being full of tasks released from s on.
#[derive(Clone, Copy)]
struct Tightest {
    free_places: Time,
    end: Time,
}

/// Stands at the ranks where no window starts. No count reaches it, and adding a time cannot overflow.
const NEVER_FULL: Tightest = Tightest { free_places: Time::MAX / 2, end: 0 };

/// A window that reaches the bound p − k, provided that all the early descendants are due within it.
pub struct Suspect {
    if_confirmed: FullWindow,
    /// The first rank that is released from s on. The descendants below it are the early ones.
    rank: usize,
}

impl Suspect {
    /// The window, if the task (due at `due`) and its early descendants are all due by its end. O(n).
    ///
    /// The test need not be run again for the new due date, which is at most s. The release times
    /// before s were cleared on the way here. A window that starts between the last of them and s has
    /// the same p and k as this one, whose deadline is the lowest that p − k allows.
    pub fn confirm(&self, problem: &Problem, due: Time, due_by_rank: &[Time]) -> Option<FullWindow> {
        let window = self.if_confirmed.window;
        let early_descendants = problem.descendants.of(window.task).below(self.rank);
        let last_due = early_descendants.map(|rank| due_by_rank[rank]).fold(due, Time::max);
        (last_due <= window.end).then_some(self.if_confirmed)
    }
}

/// The free places after each release time of the settled tasks.
pub struct Slack {
    /// The tightest window from each release time, stored at the first rank of that release time.
    by_rank: Vec<Tightest>,
    /// The fewest free places among the ranks of each word.
    by_word: Vec<Time>,
}

impl Slack {
    pub fn new(size: usize) -> Self {
        Self { by_rank: vec![NEVER_FULL; size], by_word: vec![NEVER_FULL.free_places; size.div_ceil(WORD)] }
    }

    /// Notes the earliest block of the tasks from `rank` on, where a release time begins.
    pub fn record(&mut self, problem: &Problem, rank: usize, block: Block) {
        let free_places = block.first_place - problem.processors() * problem.release_by_rank[rank];
        self.by_rank[rank] = Tightest { free_places, end: block.end };
        self.by_word[rank / WORD] = self.by_word[rank / WORD].min(free_places);
    }

    /// The suspect with the least s for a task that is due at `due`. The ranks from `first_settled`
    /// on are released after the task, and all of them have been recorded.
    ///
    /// One step for each word of ranks with room to spare, and one for each rank of the other words.
    pub fn first_suspect(&self, problem: &Problem, task: usize, due: Time, first_settled: usize) -> Option<Suspect> {
        let descendants = problem.descendants.of(task);
        let first_from_due = problem.released_before(due);
        // k: the descendants below the rank in hand.
        let mut early = 0;
        for index in first_settled / WORD..first_from_due.div_ceil(WORD) {
            let word = descendants.word(index) & mask_below(first_from_due, index);
            let early_after_word = early + Time::from(word.count_ones());
            // k only grows, so if its last value clears the word's tightest rank, all of them are clear.
            if early_after_word >= self.by_word[index] {
                for rank in index * WORD..first_from_due.min((index + 1) * WORD) {
                    if early >= self.by_rank[rank].free_places {
                        return self.suspect_at(problem, task, due, rank, early);
                    }
                    early += ((word >> (rank % WORD)) & 1) as Time;
                }
            }
            early = early_after_word;
        }
        // Last comes s = D_i, which has the same p and k as the first release time from there on.
        self.suspect_at(problem, task, due, first_from_due, early)
    }

    /// The tightest window of the tasks from `rank` on, if `early` more tasks would make it lower `due`.
    fn suspect_at(&self, problem: &Problem, task: usize, due: Time, rank: usize, early: Time) -> Option<Suspect> {
        let tightest = self.by_rank.get(rank)?;
        let processors = problem.processors();
        let release = problem.release_by_rank[rank];
        let first_place = processors * release + tightest.free_places - early;
        if first_place >= processors * due {
            return None;
        }
        let window = Window { task, start: release.min(due), end: tightest.end };
        Some(Suspect { if_confirmed: FullWindow::from_first_place(window, first_place, processors), rank })
    }
}
