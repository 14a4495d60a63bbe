//! A stretch of time.

use super::Time;

/// The times from `start` to `end`, which are the slots `start + 1` to `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub start: Time,
    pub end: Time,
}

impl Interval {
    pub fn of_slot(slot: Time) -> Self {
        Self { start: slot - 1, end: slot }
    }

    /// `None` if it would hold no slot.
    pub fn non_empty(start: Time, end: Time) -> Option<Self> {
        (start < end).then_some(Self { start, end })
    }
}
