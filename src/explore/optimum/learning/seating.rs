//! A schedule that keeps to the windows and to m, but ignores the arcs.
//!
//! It is a matching of tasks to slots, repaired by augmenting paths as the windows narrow. When that
//! fails, some run of slots holds more whole windows than it has places (Hall's theorem).

use std::cmp::min_by_key;
use std::collections::VecDeque;
use std::ops::RangeInclusive;

use super::bound::{Bound, Nogood, Slot};
use super::trail::Trail;

pub struct Seating {
    processors: usize,
    /// Each task's slot, unless it waits for one.
    seats: Vec<Option<Slot>>,
    /// By slot.
    occupants: Vec<Vec<usize>>,
    waiting: Vec<usize>,
    /// By slot, the task that could move into it, as the latest search for a place found.
    newcomers: Vec<usize>,
    pub steps: u64,
}

impl Seating {
    /// Every task waits at first, and the most urgent will be seated first.
    pub fn new(processors: usize, windows: &[RangeInclusive<Slot>]) -> Self {
        let mut waiting: Vec<usize> = (0..windows.len()).collect();
        waiting.sort_by_key(|&task| -windows[task].end());
        let slots = windows.iter().map(|window| *window.end() as usize + 1).max().unwrap_or(0);
        let (occupants, newcomers) = (vec![Vec::new(); slots], vec![0; slots]);
        Self { processors, seats: vec![None; windows.len()], occupants, waiting, newcomers, steps: 0 }
    }

    pub fn next_waiting(&self) -> Option<usize> {
        self.waiting.last().copied()
    }

    pub fn seats(&self) -> &[Option<Slot>] {
        &self.seats
    }

    /// Each slot with its occupants, earliest first.
    pub fn by_slot(&self) -> impl Iterator<Item = (Slot, &[usize])> {
        (0..).zip(self.occupants.iter().map(Vec::as_slice))
    }

    /// Makes the task wait if its window no longer holds its seat.
    pub fn check(&mut self, task: usize, trail: &Trail) {
        if self.seats[task].is_some_and(|seat| seat < trail.first_slot(task) || seat > trail.last_slot(task)) {
            self.unseat(task);
            self.waiting.push(task);
        }
    }

    /// Seats `task`, which is [`Self::next_waiting`], and moves others if need be.
    pub fn seat(&mut self, task: usize, trail: &Trail) -> Result<(), Nogood> {
        let mut free = Some(self.find_place(task, trail).map_err(|full| self.overload(task, full, trail))?);
        // Each newcomer frees a place for the next. The last is `task`, which had none.
        while let Some(slot) = free {
            let newcomer = self.newcomers[slot as usize];
            free = self.unseat(newcomer);
            self.seats[newcomer] = Some(slot);
            self.occupants[slot as usize].push(newcomer);
        }
        self.waiting.pop();
        Ok(())
    }

    fn unseat(&mut self, task: usize) -> Option<Slot> {
        let seat = self.seats[task].take()?;
        self.steps += 10 + self.processors as u64 / 2;
        self.occupants[seat as usize].retain(|&other| other != task);
        Some(seat)
    }

    /// A slot with a free place, in the task's window or in that of a task that could make way for it,
    /// and so on. These windows overlap, so the slots tried are a run, which is the error if all are full.
    fn find_place(&mut self, task: usize, trail: &Trail) -> Result<Slot, RangeInclusive<Slot>> {
        let mut first = trail.first_slot(task);
        let mut last = first - 1;
        let mut full_slots = VecDeque::new();
        let (mut reaches_earliest, mut reaches_latest) = (task, task);
        loop {
            let (slot, newcomer) = if last < trail.last_slot(reaches_latest) {
                last += 1;
                (last, reaches_latest)
            } else if first > trail.first_slot(reaches_earliest) {
                first -= 1;
                (first, reaches_earliest)
            } else {
                let slot: Slot = full_slots.pop_front().ok_or(first..=last)?;
                self.steps += 2 * self.processors as u64;
                for &other in &self.occupants[slot as usize] {
                    reaches_earliest = min_by_key(reaches_earliest, other, |&task| trail.first_slot(task));
                    reaches_latest = min_by_key(reaches_latest, other, |&task| -trail.last_slot(task));
                }
                continue;
            };
            self.steps += 2;
            self.newcomers[slot as usize] = newcomer;
            if self.occupants[slot as usize].len() < self.processors {
                return Ok(slot);
            }
            full_slots.push_back(slot);
        }
    }

    /// `task` and the occupants of the full slots are one too many for them, so they cannot all keep to them.
    fn overload(&self, task: usize, full: RangeInclusive<Slot>, trail: &Trail) -> Nogood {
        let (first, last) = full.into_inner();
        let crowd = self.occupants[first as usize..=last as usize].iter().flatten().chain([&task]);
        let bounds = crowd.flat_map(|&task| [Bound::from(task, first), Bound::by(task, last)]);
        bounds.filter(|&bound| !trail.is_certain(bound)).collect()
    }
}
