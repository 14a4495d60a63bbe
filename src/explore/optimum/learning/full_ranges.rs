//! Ranges of slots that are filled by tasks which can run nowhere else (Hall intervals). Every other task must stay out
//! of such a range.

use super::bound::{Bound, SlotIndex, SlotSpan, WindowSide};
use super::seating::Seating;
use super::trail::{Cause, Trail};

/// Narrows each window that starts or ends in a full range and reaches outside it. Returns whether any window changed.
/// Every task must be seated.
pub fn push_out(seating: &Seating, trail: &mut Trail, steps: &mut u64) -> bool {
    let reaches: Vec<Option<SlotSpan>> = seating.by_slot().map(|(slot, _)| seating.reach(slot, trail)).collect();
    let ranges: Vec<Option<SlotSpan>> = seating.by_slot().map(|(slot, _)| around(slot, &reaches, steps)).collect();
    *steps += 4 * trail.task_count() as u64;
    let changes = trail.changes().len();
    for task in 0..trail.task_count() {
        if let Some(full) = ranges[trail.first_slot(task) as usize]
            && trail.last_slot(task) > full.last
        {
            trail.tighten(Bound::from(task, full.last + 1), Cause::FullRange(full));
        }
        if let Some(full) = ranges[trail.last_slot(task) as usize]
            && trail.first_slot(task) < full.first
        {
            trail.tighten(Bound::by(task, full.first - 1), Cause::FullRange(full));
        }
    }
    trail.changes().len() > changes
}

/// Returns the shortest full range that contains `slot`, if there is one. The range grows until it contains the windows
/// of all its occupants.
fn around(slot: SlotIndex, reaches: &[Option<SlotSpan>], steps: &mut u64) -> Option<SlotSpan> {
    let mut range = reaches[slot as usize]?;
    let mut examined = SlotSpan { first: slot, last: slot };
    while examined != range {
        *steps += 1;
        let next = if examined.last < range.last { examined.last + 1 } else { examined.first - 1 };
        examined = examined.union(SlotSpan { first: next, last: next });
        range = range.union(reaches[next as usize]?);
    }
    Some(range)
}

/// Returns the bounds that pushed a task out of `full`, which made `pushed` true. One side of the task's window was in
/// the range, and so were the whole windows of enough other tasks to fill it.
pub fn causes(pushed: Bound, full: SlotSpan, trail: &Trail) -> Vec<Bound> {
    let position = trail.index_of(pushed);
    let held_before = |&bound: &Bound| trail.is_certain(bound) || trail.index_of(bound) < position;
    let confining = |task: usize| [Bound::from(task, full.first), Bound::by(task, full.last)];
    let task = pushed.side.task();
    let [from_first, by_last] = confining(task);
    let mut causes = vec![if pushed.side == WindowSide::early(task) { from_first } else { by_last }];
    for bounds in (0..trail.task_count()).map(confining) {
        if bounds.iter().all(|&bound| trail.holds(bound)) && bounds.iter().all(held_before) {
            causes.extend(bounds.into_iter().filter(|&bound| !trail.is_certain(bound)));
        }
    }
    causes
}

#[test]
fn tasks_are_pushed_out_of_a_full_range_from_both_sides() {
    let windows = [1..=3, 1..=2, 2..=4, 0..=2, 0..=5];
    let (mut trail, mut seating) = (Trail::new(&windows), Seating::new(1, &windows));
    trail.guess(Bound::by(0, 2));
    while let Some(task) = seating.next_waiting() {
        seating.seat(task, &trail).unwrap();
    }
    assert!(push_out(&seating, &mut trail, &mut 0));
    assert_eq!((trail.first_slot(2), trail.last_slot(3)), (3, 0));
    let full = SlotSpan { first: 1, last: 2 };
    assert_eq!(causes(Bound::from(2, 3), full, &trail), [Bound::from(2, 1), Bound::by(0, 2)]);
}
