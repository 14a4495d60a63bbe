//! The bounds of Theorems 1 and 2 (section 6), for instances whose first release time need not be 0.

use crate::algorithm::Solution;
use crate::model::{Instance, Time};

/// Bounds are kept exact.
pub type Fraction = num_rational::Rational64;

/// α(m): 2/m for even m and 2/(m + 1) for odd m.
pub fn alpha(processors: usize) -> Fraction {
    Fraction::new(1, processors.div_ceil(2) as i64)
}

/// What the two bounds depend on, apart from the optimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Guarantees {
    pub alpha: Fraction,
    /// r₀, which the paper takes to be 0.
    pub first_release: Time,
    /// The greatest *effective* release time. Theorem 1 is false for the release times as given.
    pub last_release: Time,
    pub last_due: Time,
}

impl Guarantees {
    pub fn new(instance: &Instance, solution: &Solution) -> Self {
        let releases = solution.effective_release.iter().copied();
        Self {
            alpha: alpha(instance.processors()),
            first_release: releases.clone().min().unwrap_or(0),
            last_release: releases.max().unwrap_or(0),
            last_due: instance.tasks().iter().map(|task| task.due).max().unwrap_or(0),
        }
    }

    /// Returns 1 − α, the most that each set adds to the delay on average.
    pub fn loss(&self) -> Fraction {
        -self.alpha + 1
    }

    /// Theorem 1's bound on Lmax. `optimum` is L*, or Δ* while L* is unknown.
    pub fn by_release(&self, optimum: Time) -> Fraction {
        self.loss() * (1 + self.last_release - self.first_release) + optimum
    }

    /// Theorem 2's bound on Lmax. `optimum` is L*, or Δ* while L* is unknown.
    pub fn by_due(&self, optimum: Time) -> Fraction {
        (self.loss() + 1) * optimum + self.loss() * (self.last_due - self.first_release - 1)
    }
}
