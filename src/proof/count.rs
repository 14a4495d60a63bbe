//! The double count behind Lemmas 9 to 11: U, the union of a decomposition's sets, is large because the sets fill
//! their slots, and small because the due dates are consistent. Both counts hold whether or not g misses its D.

use super::decomposition::Decomposition;
use crate::algorithm::Solution;
use crate::model::{Interval, Time};

/// The last slots of p sets. The last slot of g's set holds at least one task of U, and every other last slot holds at
/// least two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LastSlots {
    /// p, which is at least 1.
    pub sets: usize,
    pub processors: usize,
}

impl LastSlots {
    /// On one processor no slot holds a pair, so a decomposition has one set and there is nothing to pack.
    pub const MIN_PROCESSORS: usize = 2;

    /// Returns 2p − 1, the minimum number of tasks of U in the last slots.
    pub fn min_tasks(self) -> usize {
        2 * self.sets - 1
    }

    /// ⌈(2p − 1)/m⌉: the slots that those tasks need when they are packed.
    pub fn packed_slots(self) -> usize {
        self.min_tasks().div_ceil(self.processors)
    }

    /// p − ⌈(2p − 1)/m⌉, which Lemma 9 shows to be at most (1 − α)p.
    pub fn saved_slots(self) -> Time {
        self.sets as Time - self.packed_slots() as Time
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    /// The window [s, D_g], which has room for all of U because the due dates are consistent. s is min(C_a, D_a), or τ
    /// if there is no a(g).
    pub window: Interval,
    /// [τ, C_g], where U runs. τ is that of the last set.
    pub scheduled: Interval,
    /// The number of tasks in the sets, |U|.
    pub size: usize,
    pub last_slots: LastSlots,
}

impl Count {
    pub fn new(processors: usize, solution: &Solution, decomposition: &Decomposition) -> Self {
        let tau = decomposition.last_set().tau;
        // a(g) runs in slot τ.
        let start = decomposition.next.map_or(tau, |next| tau.min(solution.modified_due[next]));
        Self {
            window: Interval { start, end: solution.modified_due[decomposition.task] },
            scheduled: Interval { start: tau, end: solution.completion(decomposition.task) },
            size: decomposition.sets.iter().map(|set| set.tasks.len()).sum(),
            last_slots: LastSlots { sets: decomposition.sets.len(), processors },
        }
    }

    fn processors(&self) -> Time {
        self.last_slots.processors as Time
    }

    /// m(D_g − s), which is at least |U|.
    pub fn capacity(&self) -> Time {
        self.processors() * (self.window.end - self.window.start)
    }

    /// Returns C_g − τ − p, the number of slots that are not the last slot of a set.
    pub fn full_slots(&self) -> Time {
        self.scheduled.end - self.scheduled.start - self.last_slots.sets as Time
    }

    /// m(C_g − τ − p) + 2p − 1, which is at most |U|.
    pub fn least_size(&self) -> Time {
        self.processors() * self.full_slots() + self.last_slots.min_tasks() as Time
    }

    /// C_g − D_g, which is at most `inherited` + `allowed`.
    pub fn delay(&self) -> Time {
        self.scheduled.end - self.window.end
    }

    /// τ − s: the delay of a(g) if it has one, and otherwise 0.
    pub fn inherited(&self) -> Time {
        self.scheduled.start - self.window.start
    }

    /// The most that the decomposition can add to the delay that it inherits.
    pub fn allowed(&self) -> Time {
        self.last_slots.saved_slots()
    }
}
