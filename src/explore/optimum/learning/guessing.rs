//! Chooses which violated arc to repair next. The choice cannot make an answer wrong, because a wrong guess is undone.

use super::arcs::ArcPropagator;
use super::bound::Bound;
use super::seating::Seating;

/// A bound that moves a task to just after a predecessor, or `None` if the seats break no arc.
/// Every task must be seated.
///
/// It takes the earliest such task and the shortest move, so the schedule settles from its first slot on.
/// The bound is open: the task's seat breaks it, and its window, which ends after the predecessor's, allows it.
pub fn guess(seating: &Seating, arcs: &ArcPropagator, steps: &mut u64) -> Option<Bound> {
    seating.by_slot().find_map(|(slot, tasks)| {
        let incoming = tasks.iter().flat_map(|&task| arcs.predecessors(task).map(move |before| (before, task)));
        *steps += 2 * tasks.len() as u64;
        let mends = incoming.filter_map(|(before, task)| {
            *steps += 2;
            seating.seats()[before].filter(|&seat| seat >= slot).map(|seat| Bound::from(task, seat + 1))
        });
        mends.min_by_key(|bound| bound.value)
    })
}
