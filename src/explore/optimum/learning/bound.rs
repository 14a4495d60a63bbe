//! What the learner reasons about: that a task runs from some slot on, or by some slot.

/// A slot's number among the [usable ones](super::slots).
pub type SlotIndex = i32;

/// The slots from `first` to `last`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SlotSpan {
    pub first: SlotIndex,
    pub last: SlotIndex,
}

impl SlotSpan {
    /// The shortest span that contains both.
    pub fn union(self, other: Self) -> Self {
        Self { first: self.first.min(other.first), last: self.last.max(other.last) }
    }
}

/// The early or the late side of one task's window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowSide(u32);

impl WindowSide {
    pub fn early(task: usize) -> Self {
        Self(2 * task as u32)
    }

    pub fn late(task: usize) -> Self {
        Self::early(task).opposite()
    }

    pub fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    pub fn task(self) -> usize {
        self.index() / 2
    }

    /// Returns the side's index in a table with two entries for each task.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    pub side: WindowSide,
    /// The slot, negated on the late side. So on both sides a greater value is a tighter bound.
    pub value: i32,
}

impl Bound {
    pub fn from(task: usize, slot: SlotIndex) -> Self {
        Self { side: WindowSide::early(task), value: slot }
    }

    pub fn by(task: usize, slot: SlotIndex) -> Self {
        Self { side: WindowSide::late(task), value: -slot }
    }

    /// Whether a task that runs in `slot` keeps to the bound.
    pub fn allows(self, slot: SlotIndex) -> bool {
        let is_early_side = self.side == WindowSide::early(self.side.task());
        self.value <= if is_early_side { slot } else { -slot }
    }

    /// The bound that holds exactly when this one does not: "by t − 1" for "from t".
    pub fn negated(self) -> Self {
        Self { side: self.side.opposite(), value: 1 - self.value }
    }
}

/// Bounds that no schedule keeps all at once.
pub type Nogood = Vec<Bound>;
