//! Whether a search is for the best tie-break or the worst.

use crate::model::Time;

#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    Best,
    Worst,
}

impl Aim {
    /// Turns a quantity that a good schedule keeps low into one that this aim keeps low.
    pub fn cost(self, value: Time) -> Time {
        if self == Aim::Best { value } else { -value }
    }
}
