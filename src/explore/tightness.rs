//! How close a family comes to the guarantees as it grows. Every number is computed.

use serde::{Deserialize, Serialize};

use super::optimum;
use crate::algorithm::solve;
use crate::model::Time;
use crate::proof::Fraction;
use crate::proof::families::FamilyMember;
use crate::proof::guarantees::{Guarantees, alpha};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The number of blocks, x.
    pub blocks: usize,
    pub lmax: Time,
    /// The best Lmax found, which is L* if `is_proved`.
    pub optimum: Time,
    pub is_proved: bool,
    /// The gaps that Theorems 1 and 2 allow, in units of α, of which both are whole multiples.
    allowed_by_release: i64,
    allowed_by_due: i64,
    processors: usize,
}

impl Sample {
    pub fn of(member: FamilyMember) -> Option<Self> {
        const TURNS: u32 = 300;
        let instance = member.build().ok()?.instance;
        let solution = solve(&instance)?;
        let bounds = optimum::within(&instance, &solution, TURNS);
        let guarantees = Guarantees::new(&instance, &solution);
        let gap_in_alphas = |bound: Fraction| ((bound - bounds.upper) / guarantees.alpha).to_integer();
        Some(Self {
            blocks: member.blocks,
            lmax: solution.lmax,
            optimum: bounds.upper,
            is_proved: bounds.proved().is_some(),
            allowed_by_release: gap_in_alphas(guarantees.by_release(bounds.upper)),
            allowed_by_due: gap_in_alphas(guarantees.by_due(bounds.upper)),
            processors: member.processors,
        })
    }

    pub fn gap(&self) -> Time {
        self.lmax - self.optimum
    }

    /// The gap that Theorem 1 allows.
    pub fn allowed_by_release(&self) -> Fraction {
        alpha(self.processors) * self.allowed_by_release
    }

    /// The gap that Theorem 2 allows.
    pub fn allowed_by_due(&self) -> Fraction {
        alpha(self.processors) * self.allowed_by_due
    }
}

/// The Lmax that the paper states for G: ux − x − 2, that of the list sorted by the given due dates.
pub fn papers_lmax(blocks: usize, processors: usize) -> Time {
    ((processors.div_ceil(2) - 1) * blocks) as Time - 2
}
