//! The exact search for a full window, for the tasks that the test of slack leaves in doubt.
//!
//! It starts with S holding every task released after i, raises s so that tasks leave S, and keeps
//! the least value of m·d − |S(i, s, d)| over d ≥ D_i, which is the first place that S needs.

use super::Window;
use crate::algorithm::Problem;
use crate::model::Time;

#[derive(Default)]
pub struct Sweep {
    /// (due date, number of tasks), latest first, for the last `tallied` ranks.
    tally: Vec<(Time, Time)>,
    tallied: usize,
    overflow: Overflow,
}

impl Sweep {
    /// The full window with the least s that lowers `due`, and the due date that it forces.
    ///
    /// `settled` has the due dates of the tasks released after `task`, by rank. No window that ends
    /// after `horizon` may be fuller than the one that ends there. O(n) and a union–find.
    pub fn first_full_window(
        &mut self,
        problem: &Problem,
        task: usize,
        (due, horizon): (Time, Time),
        settled: &[Time],
    ) -> Option<(Window, Time)> {
        let (processors, later) = (problem.processors(), problem.release.len() - settled.len());
        let mut first_place = self.start(processors, due, horizon, settled);
        let mut start = due;
        for rank in problem.descendants.of(task).strangers(later..problem.released_before(due)) {
            if first_place >= processors * due {
                return None;
            }
            if first_place <= processors * problem.release_by_rank[rank] {
                start = problem.release_by_rank[rank];
                break;
            }
            let leaving = settled[rank - later];
            if leaving <= due || (leaving <= horizon && self.overflow.relieve((leaving - due) as usize)) {
                first_place += 1;
            }
        }
        (first_place < processors * due).then(|| {
            (Window { task, start, end: due + self.overflow.last() as Time }, first_place.div_euclid(processors))
        })
    }

    /// Puts all of `settled` into S, and returns the first place that it needs.
    fn start(&mut self, processors: Time, due: Time, horizon: Time, settled: &[Time]) -> Time {
        for &date in settled[..settled.len() - self.tallied].iter().rev() {
            match self.tally.binary_search_by(|(other, _)| date.cmp(other)) {
                Ok(index) => self.tally[index].1 += 1,
                Err(index) => self.tally.insert(index, (date, 1)),
            }
        }
        self.tallied = settled.len();
        let (after, by_due) = self.tally.split_at(self.tally.partition_point(|&(date, _)| date > due));
        let mut count: Time = by_due.iter().map(|&(_, tasks)| tasks).sum();
        let mut first_place = processors * due - count;
        self.overflow.clear((horizon - due) as usize);
        for &(date, tasks) in after.iter().rev().take_while(|&&(date, _)| date <= horizon) {
            count += tasks;
            let excess = first_place - (processors * date - count);
            if excess > 0 {
                self.overflow.set((date - due) as usize, excess);
                first_place -= excess;
            }
        }
        first_place
    }
}

/// For each d − D_i, how many more tasks spill over into the time before D_i than for any smaller d.
#[derive(Default)]
struct Overflow {
    excess: Vec<Time>,
    /// Where the excess is zero, how many of the following offsets are known to have none either.
    skip: Vec<usize>,
}

impl Overflow {
    fn clear(&mut self, last_offset: usize) {
        self.excess.clear();
        self.excess.resize(last_offset + 1, 0);
        self.skip.clear();
        self.skip.resize(last_offset + 1, 0);
    }

    fn set(&mut self, offset: usize, excess: Time) {
        self.excess[offset] = excess;
    }

    /// Frees a place at `offset` for the next task that spills over. Returns whether there is one.
    fn relieve(&mut self, mut offset: usize) -> bool {
        while self.excess.get(offset) == Some(&0) {
            let next = offset + 1 + self.skip[offset];
            // Path splitting: the next search from here passes two empty stretches at once.
            if self.excess.get(next) == Some(&0) {
                self.skip[offset] += 1 + self.skip[next];
            }
            offset = next;
        }
        self.excess.get_mut(offset).map(|excess| *excess -= 1).is_some()
    }

    /// The offset at which the fullest window ends.
    fn last(&self) -> usize {
        self.excess.iter().rposition(|&excess| excess > 0).unwrap_or(0)
    }
}
