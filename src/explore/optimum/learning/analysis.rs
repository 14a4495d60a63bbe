//! From a dead end to the nogood that is learnt from it.
//!
//! A nogood remains valid when one of its bounds is replaced by bounds that imply it, or when a bound that holds
//! without any guess is removed. The analysis replaces the latest bound by its causes, until only one bound dates from
//! the last guess (the "first unique implication point" of SAT solvers).

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::bound::{Bound, Nogood};
use super::full_ranges;
use super::nogoods::Nogoods;
use super::trail::{Cause, Trail};

pub struct Learnt {
    /// The bounds of the nogood, latest first, with at most one for each side of a window.
    pub bounds: Nogood,
    /// The depth from which all but the first hold, so that the first can be negated there.
    pub depth: u32,
    /// The number of distinct depths at which the bounds became true.
    pub depths: usize,
}

pub struct Analysis<'a> {
    trail: &'a Trail,
    nogoods: &'a Nogoods,
    /// The nogood so far. Each bound is keyed by the trail index at which it became true.
    bounds: BTreeMap<usize, Bound>,
    /// The task of each bound that has been in the nogood.
    pub blamed: Vec<usize>,
    pub steps: u64,
}

impl<'a> Analysis<'a> {
    pub fn new(trail: &'a Trail, nogoods: &'a Nogoods) -> Self {
        Self { trail, nogoods, bounds: BTreeMap::new(), blamed: Vec::new(), steps: 0 }
    }

    /// Derives a nogood from `dead_end`, all of whose bounds hold. Returns `None` if they hold without any guess.
    pub fn learn(&mut self, dead_end: Nogood) -> Option<Learnt> {
        dead_end.into_iter().for_each(|bound| self.include(bound));
        let depth_at = |position: usize| self.trail.changes()[position].depth;
        let latest = loop {
            let (position, latest) = self.bounds.pop_last()?;
            if self.bounds.last_key_value().is_none_or(|(&before, _)| depth_at(before) < depth_at(position)) {
                break latest;
            }
            // A guess is the first change at its depth, so `latest` has causes.
            self.causes(latest).into_iter().flatten().for_each(|cause| self.include(cause));
        };
        let mut bounds = vec![latest];
        bounds.extend(self.needed_beside(latest));
        let mut depths: Vec<u32> = bounds.iter().map(|&bound| self.trail.origin(bound).depth).collect();
        depths.dedup();
        Some(Learnt { bounds, depth: depths.get(1).copied().unwrap_or(0), depths: depths.len() })
    }

    fn include(&mut self, bound: Bound) {
        self.steps += 2;
        if self.trail.is_certain(bound) {
            return;
        }
        self.steps += 20;
        let entry = self.bounds.entry(self.trail.index_of(bound));
        if matches!(entry, Entry::Vacant(_)) {
            self.blamed.push(bound.side.task());
        }
        let included = entry.or_insert(bound);
        included.value = included.value.max(bound.value);
    }

    /// Bounds that imply `bound` and held before it, unless it was guessed.
    fn causes(&self, bound: Bound) -> Option<Vec<Bound>> {
        match self.trail.origin(bound).cause {
            Cause::Guess => None,
            // The neighbour's bound may be tighter by now, but this weaker bound is enough to imply `bound`.
            Cause::Arc(side) => Some(vec![Bound { side, value: bound.value - 1 }]),
            Cause::Nogood(nogood) => {
                let others = self.nogoods.bounds(nogood).iter().filter(|other| other.side != bound.side.opposite());
                Some(others.copied().collect())
            }
            Cause::FullRange(full) => Some(full_ranges::causes(bound, full, self.trail)),
        }
    }

    /// The remaining bounds, latest first, without those that the others imply.
    fn needed_beside(&mut self, latest: Bound) -> Vec<Bound> {
        // Only earlier bounds may stand in for a later one, so no two can stand in for each other.
        let mut earlier: BTreeMap<usize, i32> = BTreeMap::new();
        let mut needed = Vec::new();
        for &bound in self.bounds.values() {
            let is_included = |cause: &Bound| earlier.get(&cause.side.index()) >= Some(&cause.value);
            let is_given = |cause: &Bound| self.trail.is_certain(*cause) || is_included(cause);
            let causes = self.causes(bound);
            self.steps += 60 + causes.as_ref().map_or(0, Vec::len) as u64;
            if !causes.is_some_and(|causes| causes.iter().all(is_given)) {
                needed.push(bound);
            }
            earlier.insert(bound.side.index(), bound.value);
        }
        // Of two bounds on one side, the later is the tighter.
        let mut sides = BTreeSet::from([latest.side.index()]);
        needed.into_iter().rev().filter(|bound| sides.insert(bound.side.index())).collect()
    }
}
