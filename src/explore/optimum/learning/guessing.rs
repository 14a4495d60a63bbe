//! Chooses which violated arc to repair next. The choice cannot make an answer wrong, because a wrong guess is undone.

use super::activity::Activity;
use super::arcs::ArcPropagator;
use super::bound::Bound;
use super::seating::Seating;
use super::strategy::Preference;
use super::trail::Trail;

/// A bound that moves a task to just after a predecessor, or `None` if the seats break no arc.
/// Every task must be seated.
///
/// It takes the earliest such task and the shortest move, so the schedule settles from its first slot on.
/// The bound is open: the task's seat breaks it, and its window, which ends after the predecessor's, allows it.
pub fn earliest(seating: &Seating, arcs: &ArcPropagator, steps: &mut u64) -> Option<Bound> {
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

/// A bound that keeps one end of a broken arc from moving out of the way, so that the other end must move. Returns
/// `None` if the seats break no arc. Every task must be seated.
///
/// It prefers tasks that were to blame for recent dead ends. In a dense graph, a few such guesses lead to a dead
/// end or settle most of the schedule.
pub fn most_active(
    seating: &Seating,
    arcs: &ArcPropagator,
    trail: &Trail,
    activity: &Activity,
    preference: Preference,
    steps: &mut u64,
) -> Option<Bound> {
    let seats = seating.seats();
    let is_broken = |bound: Bound| seats[bound.side.task()].is_some_and(|seat| !bound.allows(seat));
    let seated = seats.iter().enumerate().filter_map(|(task, &seat)| Some((task, seat?)));
    let bounds = seated.flat_map(|(task, seat)| [Bound::by(task, seat), Bound::from(task, seat)]);
    *steps += 4 * seats.len() as u64;
    let scored = bounds.filter(|&bound| !trail.holds(bound)).filter_map(|bound| {
        *steps += 2 * arcs.implied_by(bound).len() as u64;
        arcs.implied_by(bound).any(is_broken).then(|| {
            let narrowed = arcs.implied_by(bound).filter(|&implied| !trail.holds(implied)).count();
            (preference.score(activity.of(bound.side.task()), narrowed), bound)
        })
    });
    scored.max_by(|(one, _), (other, _)| one.total_cmp(other)).map(|(_, bound)| bound)
}
