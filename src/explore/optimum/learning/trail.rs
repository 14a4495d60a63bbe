//! The windows as they stand, and the changes that led to them, each with its cause.

use std::ops::RangeInclusive;

use super::bound::{Bound, Side, Slot};

#[derive(Clone, Copy)]
pub enum Cause {
    Guess,
    /// An arc, from this side of a neighbour's window.
    Arc(Side),
    /// The nogood with this number, whose other bounds all held.
    Nogood(u32),
}

#[derive(Clone, Copy)]
pub struct Change {
    pub bound: Bound,
    pub cause: Cause,
    /// The number of guesses that it came after, itself included.
    pub depth: u32,
    pub old_value: i32,
    /// The place of the change to the same side before it.
    previous: u32,
}

pub struct Trail {
    /// By side, the value of the tightest bound that holds.
    values: Vec<i32>,
    /// The same without any guess.
    certain_values: Vec<i32>,
    /// By side, the place of its latest change.
    latest: Vec<u32>,
    changes: Vec<Change>,
    /// The places of the guesses.
    guesses: Vec<usize>,
    /// How many of the changes have had their consequences drawn.
    followed: usize,
}

impl Trail {
    pub fn new(windows: &[RangeInclusive<Slot>]) -> Self {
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

    pub fn tightest(&self, side: Side) -> Bound {
        Bound { side, value: self.values[side.index()] }
    }

    pub fn first_slot(&self, task: usize) -> Slot {
        self.tightest(Side::early(task)).value
    }

    pub fn last_slot(&self, task: usize) -> Slot {
        -self.tightest(Side::late(task)).value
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

    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The place of the change since which `bound` holds. It must hold, and not be certain.
    pub fn place_of(&self, bound: Bound) -> usize {
        let mut place = self.latest[bound.side.index()] as usize;
        while self.changes[place].old_value >= bound.value {
            place = self.changes[place].previous as usize;
        }
        place
    }

    /// The change at [`Self::place_of`].
    pub fn origin(&self, bound: Bound) -> &Change {
        &self.changes[self.place_of(bound)]
    }

    /// `bound` must neither hold nor be ruled out.
    pub fn tighten(&mut self, bound: Bound, cause: Cause) {
        debug_assert!(!self.holds(bound) && !self.rules_out(bound));
        let side = bound.side.index();
        let old_value = std::mem::replace(&mut self.values[side], bound.value);
        let previous = std::mem::replace(&mut self.latest[side], self.changes.len() as u32);
        self.changes.push(Change { bound, cause, depth: self.guesses.len() as u32, old_value, previous });
        if self.guesses.is_empty() {
            self.certain_values[side] = bound.value;
        }
    }

    /// Every change so far must have been followed.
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
    pub fn next_to_follow(&mut self) -> Option<Change> {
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
