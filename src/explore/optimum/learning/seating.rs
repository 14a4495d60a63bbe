//! A schedule that keeps to the windows and to m, but ignores the arcs.
//!
//! It is a matching of tasks to slots, repaired by augmenting paths as the windows narrow. When that
//! fails, some run of slots holds more whole windows than it has places (Hall's theorem).

use std::cmp::min_by_key;
use std::collections::VecDeque;
use std::ops::RangeInclusive;

use super::bound::{Bound, Nogood, SlotIndex, SlotSpan};
use super::trail::Trail;

pub struct Seating {
    processors: usize,
    /// Each task's slot, or `None` while the task is in `waiting`.
    seats: Vec<Option<SlotIndex>>,
    /// The tasks in each slot.
    occupants: Vec<Vec<usize>>,
    waiting: Vec<usize>,
    /// For each slot, the task that could move into it, according to the latest search for an augmenting path.
    newcomers: Vec<usize>,
    pub steps: u64,
}

impl Seating {
    /// Every task waits at first, and the most urgent will be seated first.
    pub fn new(processors: usize, windows: &[RangeInclusive<SlotIndex>]) -> Self {
        let mut waiting: Vec<usize> = (0..windows.len()).collect();
        waiting.sort_by_key(|&task| -windows[task].end());
        let slots = windows.iter().map(|window| *window.end() as usize + 1).max().unwrap_or(0);
        let (occupants, newcomers) = (vec![Vec::new(); slots], vec![0; slots]);
        Self { processors, seats: vec![None; windows.len()], occupants, waiting, newcomers, steps: 0 }
    }

    pub fn next_waiting(&self) -> Option<usize> {
        self.waiting.last().copied()
    }

    pub fn seats(&self) -> &[Option<SlotIndex>] {
        &self.seats
    }

    /// Each slot with its occupants, earliest first.
    pub fn by_slot(&self) -> impl Iterator<Item = (SlotIndex, &[usize])> {
        (0..).zip(self.occupants.iter().map(Vec::as_slice))
    }

    /// Returns the slots that the occupants of `slot` could use, or `None` if the slot has an idle processor.
    pub fn reach(&self, slot: SlotIndex, trail: &Trail) -> Option<SlotSpan> {
        let occupants = &self.occupants[slot as usize];
        if occupants.len() < self.processors {
            return None;
        }
        let window = |&task: &usize| SlotSpan { first: trail.first_slot(task), last: trail.last_slot(task) };
        occupants.iter().map(window).reduce(SlotSpan::union)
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
        let mut free = Some(self.find_free_slot(task, trail).map_err(|full| self.overload(task, full, trail))?);
        // Follow the augmenting path: each task that moves frees its old slot for the next. The path ends with `task`,
        // which had no slot.
        while let Some(slot) = free {
            let newcomer = self.newcomers[slot as usize];
            free = self.unseat(newcomer);
            self.seats[newcomer] = Some(slot);
            self.occupants[slot as usize].push(newcomer);
        }
        self.waiting.pop();
        Ok(())
    }

    fn unseat(&mut self, task: usize) -> Option<SlotIndex> {
        let seat = self.seats[task].take()?;
        self.steps += 10 + self.processors as u64 / 2;
        self.occupants[seat as usize].retain(|&other| other != task);
        Some(seat)
    }

    /// Finds a slot with an idle processor, in the task's window, or in the window of a task that could move out of its
    /// way, and so on. These windows overlap, so the slots tried form a range. If all are full, that range is the
    /// error.
    fn find_free_slot(&mut self, task: usize, trail: &Trail) -> Result<SlotIndex, RangeInclusive<SlotIndex>> {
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
                let slot: SlotIndex = full_slots.pop_front().ok_or(first..=last)?;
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

    /// Returns the nogood for an overloaded range: `task` and the occupants of the `full` slots cannot all run within
    /// those slots.
    fn overload(&self, task: usize, full: RangeInclusive<SlotIndex>, trail: &Trail) -> Nogood {
        let (first, last) = full.into_inner();
        let crowd = self.occupants[first as usize..=last as usize].iter().flatten().chain([&task]);
        let bounds = crowd.flat_map(|&task| [Bound::from(task, first), Bound::by(task, last)]);
        bounds.filter(|&bound| !trail.is_certain(bound)).collect()
    }
}
