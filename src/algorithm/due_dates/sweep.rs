//! The exact search for a full window, for the tasks that the test of slack leaves in doubt.
//!
//! It starts with S holding every task released after i, and raises s, so that the tasks which are
//! not descendants leave S one by one. All along it keeps the least first place, m·d − |S(i, s, d)|,
//! over d ≥ D_i. Some window from s is full exactly when that is at most m·s.
//!
//! Only d up to a *horizon* h is looked at: the first time from D_i on at which the packing of the
//! settled tasks has a gap. The tasks due after h are all packed after that gap, so at most m(d − h)
//! of them are due by d. Stretching a window from h to d thus adds no more tasks than places, and
//! cannot bring its first place forward. As h − D_i ≤ n/m, no table grows with the size of the times.

use super::{FullWindow, Window};
use crate::algorithm::Problem;
use crate::model::Time;

/// The number of settled tasks that share a due date.
#[derive(Clone, Copy)]
struct DueCount {
    due: Time,
    tasks: Time,
}

#[derive(Default)]
pub struct Sweep {
    /// Latest first. Settled due dates never change, so the counts are kept from sweep to sweep.
    due_counts: Vec<DueCount>,
    /// How many ranks, from the last one down, are in `due_counts`.
    counted: usize,
    spill: Spill,
}

impl Sweep {
    /// The window with s > r_i that lowers `due` the most, if any does.
    ///
    /// `settled` has the due dates of the tasks released after `task`, by rank. O(n) and a union–find.
    pub fn first_full_window(
        &mut self,
        problem: &Problem,
        task: usize,
        due: Time,
        horizon: Time,
        settled: &[Time],
    ) -> Option<FullWindow> {
        let processors = problem.processors();
        let first_settled = problem.release.len() - settled.len();
        self.count_newly_settled(settled);
        let mut first_place = self.start_with_all_settled(processors, due, horizon);

        // S changes only when s passes the release of a task that is no descendant, so those times
        // are the ones to try, and then D_i.
        let mut start = due;
        for rank in problem.descendants.of(task).others(first_settled..problem.released_before(due)) {
            // S only shrinks from here on, so the first place can only get later.
            if first_place >= processors * due {
                return None;
            }
            // For the same reason, the first full window has the lowest deadline. Among equal release
            // times the first rank sees the whole of S, so the others cannot stop here if it did not.
            if first_place <= processors * problem.release_by_rank[rank] {
                start = problem.release_by_rank[rank];
                break;
            }
            let leaving_due = settled[rank - first_settled];
            let is_in_every_window = leaving_due <= due;
            if is_in_every_window || (leaving_due <= horizon && self.spill.remove_task((leaving_due - due) as usize)) {
                first_place += 1;
            }
        }
        if first_place >= processors * due {
            return None;
        }
        let window = Window { task, start, end: due + self.spill.fullest_offset() as Time };
        Some(FullWindow::from_first_place(window, first_place, processors))
    }

    fn count_newly_settled(&mut self, settled: &[Time]) {
        let newly_settled = &settled[..settled.len() - self.counted];
        for &due in newly_settled.iter().rev() {
            match self.due_counts.binary_search_by(|count| due.cmp(&count.due)) {
                Ok(index) => self.due_counts[index].tasks += 1,
                Err(index) => self.due_counts.insert(index, DueCount { due, tasks: 1 }),
            }
        }
        self.counted = settled.len();
    }

    /// Puts every settled task into S, and returns the least first place for d from `due` to `horizon`.
    fn start_with_all_settled(&mut self, processors: Time, due: Time, horizon: Time) -> Time {
        let boundary = self.due_counts.partition_point(|count| count.due > due);
        let (due_later, due_by_then) = self.due_counts.split_at(boundary);
        let mut tasks: Time = due_by_then.iter().map(|count| count.tasks).sum();
        let mut least_first_place = processors * due - tasks;
        self.spill.clear((horizon - due) as usize);
        for count in due_later.iter().rev() {
            if count.due > horizon {
                break;
            }
            tasks += count.tasks;
            let first_place = processors * count.due - tasks;
            if first_place < least_first_place {
                self.spill.set((count.due - due) as usize, least_first_place - first_place);
                least_first_place = first_place;
            }
        }
        least_first_place
    }
}

/// For each offset d − D_i, by how much that d's first place is earlier than that of every smaller d.
/// These are the tasks that spill out of the window, beyond those that spill out of shorter ones.
///
/// The least first place is that of d = D_i, less the sum of the spills. Keeping the differences
/// makes the removal of a task a change to one entry, where it would otherwise change every later d.
#[derive(Default)]
struct Spill {
    tasks: Vec<Time>,
    /// Where nothing spills, how many of the following offsets are known to have no spill either.
    /// A spill never grows during a sweep, so this stays true.
    skip: Vec<usize>,
}

impl Spill {
    fn clear(&mut self, last_offset: usize) {
        self.tasks.clear();
        self.tasks.resize(last_offset + 1, 0);
        self.skip.clear();
        self.skip.resize(last_offset + 1, 0);
    }

    fn set(&mut self, offset: usize, tasks: Time) {
        self.tasks[offset] = tasks;
    }

    /// Takes a task that is due at `offset` out of S. Returns whether the least first place moves up by one.
    ///
    /// The first place of every d from `offset` on moves up by one. The first of them with a spill
    /// loses one of its lead over the smaller d, and the later ones keep their lead over it. If none
    /// has a spill, the least first place belongs to a smaller d, and stays.
    fn remove_task(&mut self, mut offset: usize) -> bool {
        while self.tasks.get(offset) == Some(&0) {
            let next = offset + 1 + self.skip[offset];
            // Path splitting: the next search from here passes two empty stretches at once.
            if self.tasks.get(next) == Some(&0) {
                self.skip[offset] += 1 + self.skip[next];
            }
            offset = next;
        }
        let Some(spill) = self.tasks.get_mut(offset) else { return false };
        *spill -= 1;
        true
    }

    /// The least offset whose d has the least first place: the last one with a spill.
    fn fullest_offset(&self) -> usize {
        self.tasks.iter().rposition(|&spill| spill > 0).unwrap_or(0)
    }
}
