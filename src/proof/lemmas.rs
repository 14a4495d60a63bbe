//! Both sides of Lemmas 6, 7, 8, 10 and 11 for the decomposition from a late task.

use super::decomposition::Decomposition;
use super::guarantees::{Fraction, Guarantees};
use crate::algorithm::Solution;
use crate::model::Time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lemma {
    /// Lemma 6: no member is released before the last τ. `task` is the first released.
    Start { task: usize },
    /// Lemma 7: release times rise from set to set. `task`, of M^`set`, has the least to spare.
    Releases { task: usize, set: usize },
    /// Lemma 8: due dates rise from set to set.
    DueDates,
    /// Lemma 10 without a(g), Lemma 11 with it: how late g can be.
    Delay,
}

/// A lemma on one instance, which says that `smaller ≤ greater` (Lemma 6: that they are equal).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    pub lemma: Lemma,
    pub smaller: Fraction,
    pub greater: Fraction,
}

impl Claim {
    pub fn slack(&self) -> Fraction {
        self.greater - self.smaller
    }
}

/// The lemmas that apply, in the paper's order: none unless g is late.
pub fn claims(solution: &Solution, guarantees: &Guarantees, decomposition: &Decomposition) -> Vec<Claim> {
    let Decomposition { task: g, sets, next } = decomposition;
    if !solution.is_late(*g) {
        return Vec::new();
    }
    let (release, due) = (&solution.effective_release, &solution.modified_due);
    let last = decomposition.last_index() as Time;
    let whole =
        |lemma: Lemma, smaller: Time, greater: Time| Claim { lemma, smaller: smaller.into(), greater: greater.into() };
    let mut claims = Vec::new();

    if let Some(task) = decomposition.members().min_by_key(|&task| release[task]).filter(|_| next.is_none()) {
        claims.push(whole(Lemma::Start { task }, sets[last as usize].tau, release[task]));
    }

    let base = next.map_or(guarantees.first_release, |next| release[next] + 1);
    let members = sets.iter().enumerate().flat_map(|(set, members)| members.tasks.iter().map(move |&task| (task, set)));
    let each =
        members.map(|(task, set)| whole(Lemma::Releases { task, set }, base + last - set as Time, release[task]));
    claims.extend(each.min_by_key(Claim::slack));

    let least_due = next.map_or(guarantees.first_release + 1, |next| due[next]) + last + 1;
    claims.push(whole(Lemma::DueDates, least_due, due[*g]));

    // Lemma 10's (1 − α)(l + 2) − (1 − α) is Lemma 11's (1 − α)(l + 1).
    let allowance = guarantees.loss() * (last + 1) + due[*g];
    let (smaller, greater) = match *next {
        None => (solution.completion(*g), allowance),
        Some(next) => {
            let before = solution.completion(next);
            (solution.completion(*g) - before, allowance - before.min(due[next]))
        }
    };
    claims.push(Claim { lemma: Lemma::Delay, smaller: smaller.into(), greater });
    claims
}
