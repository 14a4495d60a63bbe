//! The windows as they stand, and the changes that led to them, each with its cause.

use std::ops::RangeInclusive;

use super::bound::{Bound, SlotIndex, SlotSpan, WindowSide};

#[derive(Clone, Copy)]
pub enum Cause {
    Guess,
    /// An arc, from this side of a neighbour's window.
    Arc(WindowSide),
    /// The nogood with this number, whose other bounds all held.
    Nogood(u32),
    /// These slots were [full](super::full_ranges).
    FullRange(SlotSpan),
}

#[derive(Clone, Copy)]
pub struct TrailEntry {
    pub bound: Bound,
    pub cause: Cause,
    /// The number of guesses on the trail up to and including this change.
    pub depth: u32,
    pub old_value: i32,
    /// The trail index of the previous change to the same side.
    previous: u32,
}

pub struct Trail {
    /// For each side, the value of the tightest bound that holds.
    values: Vec<i32>,
    /// For each side, the value of the tightest bound that holds without any guess.
    certain_values: Vec<i32>,
    /// For each side, the trail index of its latest change.
    latest: Vec<u32>,
    changes: Vec<TrailEntry>,
    /// The trail indices of the guesses.
    guesses: Vec<usize>,
    /// The number of changes that have been propagated.
    followed: usize,
}

impl Trail {
    pub fn new(windows: &[RangeInclusive<SlotIndex>]) -> Self {
        let values: Vec<i32> = windows.iter().flat_map(|window| [*window.start(), -window.end()]).collect();
        Self {
            certain_values: values.clone(),
            latest: vec![0; values.len()],
            values,
            changes: Vec::new(),
            guesses: Vec::new(),
            followed: 0,
        }
    }

    pub fn task_count(&self) -> usize {
        self.values.len() / 2
    }

    pub fn tightest(&self, side: WindowSide) -> Bound {
        Bound { side, value: self.values[side.index()] }
    }

    pub fn first_slot(&self, task: usize) -> SlotIndex {
        self.tightest(WindowSide::early(task)).value
    }

    pub fn last_slot(&self, task: usize) -> SlotIndex {
        -self.tightest(WindowSide::late(task)).value
    }

    pub fn holds(&self, bound: Bound) -> bool {
        self.values[bound.side.index()] >= bound.value
    }

    /// Whether the window lies wholly beyond the bound.
    pub fn rules_out(&self, bound: Bound) -> bool {
        self.holds(bound.negated())
    }

    /// Whether the bound holds without any guess.
    pub fn is_certain(&self, bound: Bound) -> bool {
        self.certain_values[bound.side.index()] >= bound.value
    }

    pub fn changes(&self) -> &[TrailEntry] {
        &self.changes
    }

    /// Returns the trail index of the change that made `bound` true. The bound must hold, and must not be certain.
    pub fn index_of(&self, bound: Bound) -> usize {
        let mut position = self.latest[bound.side.index()] as usize;
        while self.changes[position].old_value >= bound.value {
            position = self.changes[position].previous as usize;
        }
        position
    }

    /// The change at [`Self::index_of`].
    pub fn origin(&self, bound: Bound) -> &TrailEntry {
        &self.changes[self.index_of(bound)]
    }

    /// Narrows a window to `bound` and records the cause. `bound` must neither hold already nor be ruled out.
    pub fn tighten(&mut self, bound: Bound, cause: Cause) {
        debug_assert!(!self.holds(bound) && !self.rules_out(bound));
        let side = bound.side.index();
        let old_value = std::mem::replace(&mut self.values[side], bound.value);
        let previous = std::mem::replace(&mut self.latest[side], self.changes.len() as u32);
        self.changes.push(TrailEntry { bound, cause, depth: self.guesses.len() as u32, old_value, previous });
        if self.guesses.is_empty() {
            self.certain_values[side] = bound.value;
        }
    }

    /// Assumes `bound` as a new guess. Every earlier change must have been propagated.
    pub fn guess(&mut self, bound: Bound) {
        if self.guesses.is_empty() {
            // What is certain is never undone or explained.
            self.changes.clear();
            self.followed = 0;
        }
        self.guesses.push(self.changes.len());
        self.tighten(bound, Cause::Guess);
    }

    /// The oldest change whose consequences are still to be drawn.
    pub fn next_to_follow(&mut self) -> Option<TrailEntry> {
        let change = *self.changes.get(self.followed)?;
        self.followed += 1;
        Some(change)
    }

    /// Keeps the first `depth` guesses, and what followed from them.
    pub fn undo_to(&mut self, depth: u32) {
        let Some(&kept) = self.guesses.get(depth as usize) else { return };
        for change in self.changes.drain(kept..).rev() {
            self.values[change.bound.side.index()] = change.old_value;
            self.latest[change.bound.side.index()] = change.previous;
        }
        self.guesses.truncate(depth as usize);
        self.followed = kept;
    }
}
