//! Why there cannot be many sets (Lemmas 7 and 8): each has a release time and a due date of its own.

use super::decomposition::{Decomposition, Set};
use super::guarantees::Guarantees;
use crate::algorithm::Solution;
use crate::model::Time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// A set stands at the earliest release time of its tasks.
    Release,
    /// A set stands at the due date of its anchor, which is the latest of its tasks'.
    Due,
}

impl Scale {
    /// The member that gives the set its tick.
    pub fn witness(self, solution: &Solution, set: &Set) -> usize {
        match self {
            Scale::Release => {
                set.tasks.iter().copied().min_by_key(|&task| solution.effective_release[task]).unwrap_or(set.anchor)
            }
            Scale::Due => set.anchor,
        }
    }

    pub fn date(self, solution: &Solution, task: usize) -> Time {
        match self {
            Scale::Release => solution.effective_release[task],
            Scale::Due => solution.modified_due[task],
        }
    }
}

/// One set on a ruler.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tick {
    pub date: Time,
    /// The i of M^i.
    pub set: usize,
    /// The member whose date it is.
    pub task: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ruler {
    pub scale: Scale,
    /// The least date and the greatest at which a set can stand.
    pub first: Time,
    pub last: Time,
    /// In the order of time, in which their dates rise strictly.
    pub ticks: Vec<Tick>,
}

impl Ruler {
    /// For decompositions that follow one another in a chain, of which the first is from `task`.
    pub fn new(
        scale: Scale,
        solution: &Solution,
        guarantees: &Guarantees,
        task: usize,
        chain: &[Decomposition],
    ) -> Self {
        let mut ticks = Vec::new();
        for decomposition in chain.iter().rev() {
            for (index, set) in decomposition.sets.iter().enumerate().rev() {
                let task = scale.witness(solution, set);
                ticks.push(Tick { date: scale.date(solution, task), set: index, task });
            }
        }
        let first_release = guarantees.first_release;
        match scale {
            Scale::Release => Self { scale, first: first_release, last: guarantees.last_release, ticks },
            // Tasks due at r₀ + 1 all run in the first slot, which no decomposition from a delayed task reaches.
            Scale::Due => Self { scale, first: first_release + 2, last: solution.modified_due[task], ticks },
        }
    }

    /// The number of dates on it, and so the most sets that there can be.
    pub fn capacity(&self) -> Time {
        self.last - self.first + 1
    }
}
