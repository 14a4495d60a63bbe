//! Why there cannot be many sets (Lemmas 7 and 8): each has a release time and a due date of its own.

use super::decomposition::{Decomposition, Set};
use super::guarantees::Guarantees;
use crate::algorithm::Solution;
use crate::model::Time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// Each set is labelled with the earliest release time of its tasks.
    Release,
    /// Each set is labelled with the modified due date of its anchor, which is the latest among its tasks.
    Due,
}

impl Scale {
    /// Returns the task whose date labels the set.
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

/// One set, with the date that labels it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetLabel {
    pub date: Time,
    /// The i of M^i.
    pub set: usize,
    /// The task of the set that has this date.
    pub task: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SetLabels {
    pub scale: Scale,
    /// The smallest and the largest date that can label a set.
    pub first: Time,
    pub last: Time,
    /// The sets from earliest to latest. Their dates strictly increase.
    pub labels: Vec<SetLabel>,
}

impl SetLabels {
    /// Labels the sets of `chain`, a run of consecutive decompositions that starts from `task`.
    pub fn new(
        scale: Scale,
        solution: &Solution,
        guarantees: &Guarantees,
        task: usize,
        chain: &[Decomposition],
    ) -> Self {
        let mut labels = Vec::new();
        for decomposition in chain.iter().rev() {
            for (index, set) in decomposition.sets.iter().enumerate().rev() {
                let task = scale.witness(solution, set);
                labels.push(SetLabel { date: scale.date(solution, task), set: index, task });
            }
        }
        let first_release = guarantees.first_release;
        match scale {
            Scale::Release => Self { scale, first: first_release, last: guarantees.last_release, labels },
            // Tasks due at r₀ + 1 all run in the first slot, which no decomposition from a delayed task reaches.
            Scale::Due => Self { scale, first: first_release + 2, last: solution.modified_due[task], labels },
        }
    }

    /// Returns the number of integers from `first` to `last`, which is an upper bound on the number of sets.
    pub fn capacity(&self) -> Time {
        self.last - self.first + 1
    }
}
