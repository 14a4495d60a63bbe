//! The nogoods learnt so far. When all but one of a nogood's bounds hold, the remaining bound must be false.
//!
//! Only the first two bounds of each nogood are watched. When a watched bound becomes true, the watch moves to another
//! bound. Nothing can be concluded while two bounds do not hold, and undoing a guess never makes a bound hold.

use super::bound::{Bound, Nogood};
use super::trail::{Cause, Trail, TrailEntry};

/// With more nogoods than this, the worse half is forgotten at the next restart. Tests use a small limit so that they
/// reach it.
const USUAL_COUNT: usize = if cfg!(test) { 6 } else { 4000 };
/// With more bounds than this, of 8 bytes each, the search restarts at once.
const MAX_BOUNDS: usize = 1 << 20;

struct StoredNogood {
    bounds: Nogood,
    /// The number of distinct depths at which the bounds became true. A nogood with fewer depths applies more often.
    depths: usize,
}

#[derive(Clone, Copy)]
struct BoundWatch {
    nogood: u32,
    /// The value of the watched bound.
    value: i32,
    /// Another bound of the same nogood. While this bound is ruled out, the nogood need not be examined.
    other: Bound,
}

pub struct Nogoods {
    entries: Vec<StoredNogood>,
    bound_count: usize,
    /// The watches on each side of each window.
    watches: Vec<Vec<BoundWatch>>,
    pub steps: u64,
}

impl Nogoods {
    pub fn new(tasks: usize) -> Self {
        Self { entries: Vec::new(), bound_count: 0, watches: vec![Vec::new(); 2 * tasks], steps: 0 }
    }

    pub fn bounds(&self, nogood: u32) -> &[Bound] {
        &self.entries[nogood as usize].bounds
    }

    /// Adds a nogood and returns its number. The first two of `bounds` must be the two that became true last.
    pub fn add(&mut self, bounds: Nogood, depths: usize) -> u32 {
        let nogood = self.entries.len() as u32;
        if let [first, second, ..] = bounds[..] {
            self.watches[first.side.index()].push(BoundWatch { nogood, value: first.value, other: second });
            self.watches[second.side.index()].push(BoundWatch { nogood, value: second.value, other: first });
        }
        self.bound_count += bounds.len();
        self.entries.push(StoredNogood { bounds, depths });
        nogood
    }

    /// Draws the conclusions from one change. The error is a nogood whose bounds all hold.
    pub fn follow(&mut self, change: &TrailEntry, trail: &mut Trail) -> Result<(), Nogood> {
        let side = change.bound.side;
        let mut position = 0;
        while let Some(&watch) = self.watches[side.index()].get(position) {
            self.steps += 2;
            let has_come_to_hold = change.old_value < watch.value && watch.value <= change.bound.value;
            if !has_come_to_hold || trail.rules_out(watch.other) {
                position += 1;
                continue;
            }
            let bounds = &mut self.entries[watch.nogood as usize].bounds;
            if bounds[0].side == side {
                bounds.swap(0, 1);
            }
            let other = bounds[0];
            let open = (2..bounds.len()).find(|&index| !trail.holds(bounds[index]));
            self.steps += 10 + open.unwrap_or(bounds.len()) as u64;
            if let Some(open) = open {
                bounds.swap(1, open);
                self.watches[side.index()].swap_remove(position);
                self.watches[bounds[1].side.index()].push(BoundWatch { value: bounds[1].value, other, ..watch });
                continue;
            }
            if trail.holds(other) {
                return Err(bounds.clone());
            }
            if !trail.rules_out(other) {
                trail.tighten(other.negated(), Cause::Nogood(watch.nogood));
            }
            self.watches[side.index()][position].other = other;
            position += 1;
        }
        Ok(())
    }

    pub fn is_full(&self) -> bool {
        self.bound_count > MAX_BOUNDS
    }

    /// Forgets the worse half if there are many. That renumbers them, so there must be no guess on the trail.
    pub fn thin_out(&mut self, trail: &Trail) {
        if self.entries.len() <= USUAL_COUNT && !self.is_full() {
            return;
        }
        self.steps += self.bound_count as u64 + 50 * self.entries.len() as u64;
        let mut entries = std::mem::take(&mut self.entries);
        entries.retain(|entry| !entry.bounds.iter().any(|&bound| trail.rules_out(bound)));
        // Reversing before the stable sort keeps the newer nogoods among those with equal `depths`.
        entries.reverse();
        entries.sort_by_key(|entry| entry.depths);
        self.watches.fill(Vec::new());
        self.bound_count = 0;
        for StoredNogood { bounds, depths } in entries.into_iter().take(USUAL_COUNT / 2) {
            if self.bound_count + bounds.len() <= MAX_BOUNDS / 2 {
                self.add(bounds, depths);
            }
        }
    }
}
