//! How close a family comes to the guarantees as it grows. Every number is computed.

use serde::{Deserialize, Serialize};

use super::optimum;
use crate::algorithm::solve;
use crate::model::Time;
use crate::proof::Fraction;
use crate::proof::families::Member;
use crate::proof::guarantees::Guarantees;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// x.
    pub blocks: usize,
    pub lmax: Time,
    /// The best Lmax found, which is L* if `is_proved`.
    pub optimum: Time,
    pub is_proved: bool,
    /// The gaps that Theorems 1 and 2 allow, as numerator and denominator.
    allowed: [(i64, i64); 2],
}

impl Sample {
    pub fn of(member: Member) -> Option<Self> {
        const TURNS: u32 = 300;
        let instance = member.build().ok()?.instance;
        let solution = solve(&instance)?;
        let (bounds, guarantees) =
            (optimum::within(&instance, &solution, TURNS), Guarantees::new(&instance, &solution));
        let allowed = [guarantees.by_release(bounds.upper), guarantees.by_due(bounds.upper)]
            .map(|bound| (bound - bounds.upper).into());
        Some(Self {
            blocks: member.blocks,
            lmax: solution.lmax,
            optimum: bounds.upper,
            is_proved: bounds.proved().is_some(),
            allowed,
        })
    }

    pub fn gap(&self) -> Time {
        self.lmax - self.optimum
    }

    pub fn allowed(&self) -> [Fraction; 2] {
        self.allowed.map(Fraction::from)
    }
}

/// The Lmax that the paper states for G: ux − x − 2, that of the list sorted by the given due dates.
pub fn papers_lmax(blocks: usize, processors: usize) -> Time {
    ((processors.div_ceil(2) - 1) * blocks) as Time - 2
}
