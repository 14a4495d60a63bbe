//! Whether any schedule keeps to given windows: a search that learns from its dead ends, as SAT solvers do.
//!
//! 1. [`seating`] puts every task in its window, m to a slot, with no regard for the arcs.
//! 2. If that breaks no arc, it is a schedule. Otherwise [`guessing`] narrows a window to mend one.
//! 3. [`arcs`] and [`nogoods`] narrow other windows in turn, and the [`trail`] records why.
//! 4. At a dead end, [`analysis`] finds a few [`bound`]s that are to blame. They are kept as a nogood,
//!    and the search goes back to the first guess after which that nogood has something to say.
//!    Now and then it [`restarts`] from no guess at all.
//!
//! Each run between two restarts has a [`strategy`]. Most runs guess about the tasks with the most [`activity`], and
//! keep tasks out of [`full_ranges`] before each guess.
//!
//! The search never guesses about tasks that have plenty of slack, and a nogood names only the part of the graph that
//! causes the conflict. So a bottleneck is refuted once, whatever was chosen before it.

mod activity;
mod analysis;
#[cfg(test)]
mod analysis_tests;
mod arcs;
mod bound;
mod full_ranges;
mod guessing;
mod nogoods;
mod restarts;
mod seating;
mod slots;
mod strategy;
#[cfg(test)]
mod tests;
mod trail;

use super::windows::{Feasibility, Windows};
use crate::model::Instance;
use activity::Activity;
use analysis::Analysis;
use arcs::ArcPropagator;
use bound::{Bound, Nogood};
use nogoods::Nogoods;
use restarts::Restarts;
use seating::Seating;
use slots::UsableSlots;
use strategy::Strategy;
use trail::{Cause, Trail, TrailEntry};

pub struct Learner {
    slots: UsableSlots,
    trail: Trail,
    arcs: ArcPropagator,
    nogoods: Nogoods,
    seating: Seating,
    activity: Activity,
    restarts: Restarts,
    max_changes: usize,
    /// The steps that are not counted by `arcs`, `nogoods` or `seating`.
    steps: u64,
}

impl Learner {
    /// Creates a learner that gives up once its trail takes more than `trail_bytes`.
    pub fn new(instance: &Instance, windows: &Windows, trail_bytes: usize) -> Self {
        let slots = UsableSlots::new(windows);
        let windows = slots.within(windows, instance.graph());
        let trail = Trail::new(&windows);
        Self {
            arcs: ArcPropagator::new(instance.graph(), &trail),
            nogoods: Nogoods::new(windows.len()),
            seating: Seating::new(instance.processors(), &windows),
            activity: Activity::new(windows.len()),
            restarts: Restarts::default(),
            max_changes: trail_bytes / size_of::<TrailEntry>(),
            steps: 0,
            slots,
            trail,
        }
    }

    /// Continues the search for about `steps` steps, unless the trail reaches its memory limit first.
    pub fn advance(&mut self, steps: u64) -> Option<Feasibility> {
        let pause = self.steps() + steps;
        while self.steps() < pause && !self.is_out_of_memory() {
            let verdict = self.step().unwrap_or_else(|dead_end| self.learn(dead_end));
            if verdict.is_some() {
                return verdict;
            }
        }
        None
    }

    /// Whether the learner has given up because its trail has reached the memory limit.
    pub fn is_out_of_memory(&self) -> bool {
        self.trail.changes().len() > self.max_changes
    }

    fn steps(&self) -> u64 {
        self.steps + self.arcs.steps + self.nogoods.steps + self.seating.steps
    }

    /// Does the most pressing piece of work. The error is a dead end.
    fn step(&mut self) -> Result<Option<Feasibility>, Nogood> {
        self.steps += 12;
        if let Some(change) = self.trail.next_to_follow() {
            self.seating.check(change.bound.side.task(), &self.trail);
            self.arcs.push(change.bound.side, &mut self.trail)?;
            self.nogoods.follow(&change, &mut self.trail)?;
        } else if let Some(task) = self.seating.next_waiting() {
            self.seating.seat(task, &self.trail)?;
        } else if self.push_out_of_full_ranges() {
            // The next steps follow these changes.
        } else if let Some(bound) = self.next_guess() {
            self.trail.guess(bound);
        } else {
            let seats = self.seating.seats().iter().flatten();
            return Ok(Some(Feasibility::Met(seats.map(|&seat| self.slots.time(seat)).collect())));
        }
        Ok(None)
    }

    fn strategy(&self) -> Strategy {
        Strategy::after(self.restarts.count())
    }

    /// Returns whether any window changed. In the long graphs that [`Strategy::Earliest`] suits, looking for full
    /// ranges takes more time than it saves.
    fn push_out_of_full_ranges(&mut self) -> bool {
        self.strategy() != Strategy::Earliest && full_ranges::push_out(&self.seating, &mut self.trail, &mut self.steps)
    }

    fn next_guess(&mut self) -> Option<Bound> {
        let strategy = self.strategy();
        let Self { seating, arcs, trail, activity, steps, .. } = self;
        match strategy {
            Strategy::Earliest => guessing::earliest(seating, arcs, steps),
            Strategy::MostActive(preference) => {
                guessing::most_active(seating, arcs, trail, activity, preference, steps)
            }
        }
    }

    fn learn(&mut self, dead_end: Nogood) -> Option<Feasibility> {
        let mut analysis = Analysis::new(&self.trail, &self.nogoods);
        let Some(learnt) = analysis.learn(dead_end) else { return Some(Feasibility::Impossible) };
        self.steps += analysis.steps;
        self.activity.record(&analysis.blamed);

        self.trail.undo_to(learnt.depth);
        let conclusion = learnt.bounds[0].negated();
        let nogood = self.nogoods.add(learnt.bounds, learnt.depths);
        self.trail.tighten(conclusion, Cause::Nogood(nogood));

        if self.restarts.is_due_after_dead_end() || self.nogoods.is_full() {
            self.trail.undo_to(0);
            self.nogoods.thin_out(&self.trail);
        }
        None
    }
}
