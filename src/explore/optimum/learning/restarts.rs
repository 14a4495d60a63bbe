//! When to undo every guess and keep only the nogoods, so that an early bad guess cannot hold the search for long.

/// The number of dead ends in the shortest run between two restarts. Tests use a small number so that they restart.
const SHORTEST_RUN: u64 = if cfg!(test) { 2 } else { 100 };

#[derive(Default)]
pub struct Restarts {
    count: u64,
    dead_ends_in_run: u64,
}

impl Restarts {
    /// The number of restarts so far.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Counts a dead end, and says whether it ends the run.
    pub fn is_due_after_dead_end(&mut self) -> bool {
        self.dead_ends_in_run += 1;
        let is_due = self.dead_ends_in_run == SHORTEST_RUN * luby(self.count + 1);
        if is_due {
            *self = Self { count: self.count + 1, dead_ends_in_run: 0 };
        }
        is_due
    }
}

/// Luby, Sinclair and Zuckerman's sequence, from index 1.
fn luby(index: u64) -> u64 {
    let power = 1 << index.ilog2();
    if index == 2 * power - 1 { power } else { luby(index + 1 - power) }
}

#[test]
fn runs_grow_by_lubys_sequence() {
    let mut restarts = Restarts::default();
    let mut run = || (1..).find(|_| restarts.is_due_after_dead_end()).unwrap() / SHORTEST_RUN;
    assert_eq!([(); 15].map(|()| run()), [1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]);
}
