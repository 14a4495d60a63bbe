//! The nogoods learnt so far. Once all bounds of one hold but the last, the last must not.
//!
//! Each is watched at its first two bounds only, and the watch moves on when one of them comes to hold.
//! While two bounds do not hold there is nothing to conclude, and undoing a guess never changes that.

use super::bound::{Bound, Nogood};
use super::trail::{Cause, Change, Trail};

/// With more nogoods than this, the worse half is forgotten at the next restart. Tests get there sooner.
const USUAL_COUNT: usize = if cfg!(test) { 6 } else { 4000 };
/// More bounds than this, of 8 bytes each, call for a restart at once.
const MAX_BOUNDS: usize = 1 << 20;

struct Entry {
    bounds: Nogood,
    /// At how many depths its bounds had come to hold. The fewer, the more often it applies.
    depths: usize,
}

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    /// That of the watched bound.
    value: i32,
    /// Another of its bounds. While that is ruled out, the nogood need not be read.
    other: Bound,
}

pub struct Nogoods {
    entries: Vec<Entry>,
    bound_count: usize,
    /// By side.
    watches: Vec<Vec<Watch>>,
    pub steps: u64,
}

impl Nogoods {
    pub fn new(tasks: usize) -> Self {
        Self { entries: Vec::new(), bound_count: 0, watches: vec![Vec::new(); 2 * tasks], steps: 0 }
    }

    pub fn bounds(&self, nogood: u32) -> &[Bound] {
        &self.entries[nogood as usize].bounds
    }

    /// Returns its number. The two bounds that came to hold last must be the first.
    pub fn add(&mut self, bounds: Nogood, depths: usize) -> u32 {
        let nogood = self.entries.len() as u32;
        if let [first, second, ..] = bounds[..] {
            self.watches[first.side.index()].push(Watch { nogood, value: first.value, other: second });
            self.watches[second.side.index()].push(Watch { nogood, value: second.value, other: first });
        }
        self.bound_count += bounds.len();
        self.entries.push(Entry { bounds, depths });
        nogood
    }

    /// Draws the conclusions from one change. The error is a nogood whose bounds all hold.
    pub fn follow(&mut self, change: &Change, trail: &mut Trail) -> Result<(), Nogood> {
        let side = change.bound.side;
        let mut place = 0;
        while let Some(&watch) = self.watches[side.index()].get(place) {
            self.steps += 2;
            let has_come_to_hold = change.old_value < watch.value && watch.value <= change.bound.value;
            if !has_come_to_hold || trail.rules_out(watch.other) {
                place += 1;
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
                self.watches[side.index()].swap_remove(place);
                self.watches[bounds[1].side.index()].push(Watch { value: bounds[1].value, other, ..watch });
                continue;
            }
            if trail.holds(other) {
                return Err(bounds.clone());
            }
            if !trail.rules_out(other) {
                trail.tighten(other.negated(), Cause::Nogood(watch.nogood));
            }
            self.watches[side.index()][place].other = other;
            place += 1;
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
        // Among equals, the newer stay.
        entries.reverse();
        entries.sort_by_key(|entry| entry.depths);
        self.watches.fill(Vec::new());
        self.bound_count = 0;
        for Entry { bounds, depths } in entries.into_iter().take(USUAL_COUNT / 2) {
            if self.bound_count + bounds.len() <= MAX_BOUNDS / 2 {
                self.add(bounds, depths);
            }
        }
    }
}
