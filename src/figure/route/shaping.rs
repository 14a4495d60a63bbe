//! One arc, from its gates to a smooth line that touches nothing.
//!
//! It starts as an *outline* of straight legs, which is mended where it is blocked. Then each corner is rounded as
//! widely as the obstacles allow.

use super::curve::{Curve, between, distance_to_segment};
use super::detour::Detour;
use super::guides::Gate;
use super::lanes::Link;
use super::obstacles::{Capsule, Footprint, Obstacles, Traveller};
use super::path::Route;
use crate::draw::{Vec2, vec2};

const TAIL_GAP: f64 = 1.0;
const HEAD_GAP: f64 = 3.0;

/// From rim to rim, whatever is in the way.
pub fn straight(tail: Capsule, head: Capsule) -> Curve {
    Curve::straight(tail.rim(head.centre, TAIL_GAP), head.rim(tail.centre, HEAD_GAP))
}

pub fn shape(tasks: &[Footprint], obstacles: &Obstacles, ends: Link, gates: &[Gate]) -> Route {
    let [tail, head] = ends.map(|task| tasks[task].body);
    let mut traveller = Traveller { ends, avoids_dates: true };
    let sketch = sketch(ends.map(|task| tasks[task]), gates, &|line| obstacles.lets_through(line, traveller));
    let mut outline = mended(&sketch, obstacles, traveller);
    if outline.is_none() {
        // Dates have a backing, so an arc that is short of room may go behind them.
        traveller.avoids_dates = false;
        outline = mended(&[tail.centre, head.centre], obstacles, traveller).filter(|_| gates.is_empty());
        outline = outline.or_else(|| mended(&sketch, obstacles, traveller));
    }
    let mut outline = outline.unwrap_or(sketch);
    let last = outline.len() - 1;
    if last == 1 {
        return straight(tail, head).into();
    }
    outline[0] = tail.rim(outline[1], TAIL_GAP);
    outline[last] = head.rim(outline[last - 1], HEAD_GAP);
    Route::new(rounded(&outline, &|curve| obstacles.is_clear_of(curve, traveller)))
}

/// An outline from centre to centre that has a short leg through each gate.
fn sketch(ends: [Footprint; 2], gates: &[Gate], is_clear: &dyn Fn(&[Vec2]) -> bool) -> Vec<Vec2> {
    /// A bend that is smaller than this would look like a slip.
    const LEAST_BEND: f64 = 5.0;
    let [tail, head] = ends.map(|task| task.body);
    let direct = [tail.centre, head.centre];
    if gates.iter().all(|gate| distance_to_segment(gate.at, direct[0], direct[1]) < LEAST_BEND) && is_clear(&direct) {
        return direct.to_vec();
    }
    let mut outline = vec![tail.centre];
    for (index, &gate) in gates.iter().enumerate() {
        let before = if index == 0 { tail.centre } else { gates[index - 1].at };
        let after = gates.get(index + 1).map_or(head.centre, |next| next.at);
        let half_leg = half_leg(before, gate, after);
        outline.extend([gate.at - half_leg, gate.at + half_leg]);
    }
    outline.push(head.centre);

    let (first, last) = (outline[1], outline[outline.len() - 2]);
    let exit = sideways(ends[0], first, gates.is_empty());
    let entry = sideways(ends[1], last, gates.is_empty());
    if gates.is_empty() {
        let tries: [&[Vec2]; 3] =
            [&[direct[0], exit, direct[1]], &[direct[0], entry, direct[1]], &[direct[0], exit, entry, direct[1]]];

        return tries.into_iter().find(|line| is_clear(line)).map_or(outline, <[Vec2]>::to_vec);
    }
    if !is_clear(&[last, head.centre]) {
        outline.insert(outline.len() - 1, entry);
    }
    if !is_clear(&[tail.centre, first]) {
        outline.insert(1, exit);
    }
    outline
}

/// The step from a gate to the end of its leg. It is level at a peak, and flat enough to clear the tasks.
fn half_leg(before: Vec2, Gate { at, leeway }: Gate, after: Vec2) -> Vec2 {
    const SHARE_OF_STEP: f64 = 0.27;
    /// About how far a task reaches to the side of its column.
    const TASK_REACH: f64 = 36.0;
    let (arriving, leaving) = (at - before, after - at);
    let across = arriving.x.abs().min(leaving.x.abs()) * SHARE_OF_STEP;
    let (slope_in, slope_out) = (arriving.y / arriving.x.abs(), leaving.y / leaving.x.abs());
    let slope = if slope_in * slope_out > 0.0 { 2.0 * slope_in * slope_out / (slope_in + slope_out) } else { 0.0 };
    let steepest = leeway.max(0.0) / TASK_REACH;
    vec2(across.copysign(leaving.x), across * slope.min(steepest).max(-steepest))
}

/// The corner for an arc that leaves a task by its side, to turn towards `aim` beyond the task's column.
/// If `aim` is a task, half the way is that task's.
fn sideways(Footprint { body, dates }: Footprint, aim: Vec2, aims_at_task: bool) -> Vec2 {
    const BEYOND_BODY: f64 = 26.0;
    const BEYOND_DATES: f64 = 14.0;
    /// Steeper arcs leave lower, up to this much, so that those of one task fan out.
    const MOST_DROP: f64 = 22.0;
    let step = aim - body.centre;
    let needed = (body.half_width() + BEYOND_BODY).max(dates.map_or(0.0, |dates| dates.half_width() + BEYOND_DATES));
    let (least_share, most_share) = if aims_at_task { (0.3, 0.49) } else { (0.4, 0.8) };
    let reach = needed.max(step.x.abs() * least_share).min(step.x.abs() * most_share);
    body.centre + vec2(reach.copysign(step.x), MOST_DROP * step.y / (step.y.abs() + step.x.abs()).max(1.0))
}

/// The outline with a detour for each leg that is blocked.
fn mended(outline: &[Vec2], obstacles: &Obstacles, traveller: Traveller) -> Option<Vec<Vec2>> {
    const ROOMY: f64 = 13.0;
    const TIGHT: f64 = 3.0;
    /// How much longer than its leg a detour may be, if it is not the last resort.
    const MOST_EXTRA: f64 = 130.0;
    let mut mended = vec![outline[0]];
    for (index, &end) in outline.iter().enumerate().skip(1) {
        let start = mended[mended.len() - 1];
        if !obstacles.lets_through(&[start, end], traveller) {
            if index + 1 < outline.len() && !obstacles.lets_through(&[end, end], traveller) {
                continue;
            }
            let longest = start.distance(end) + MOST_EXTRA;
            let roomy = Detour { obstacles, traveller, margin: ROOMY, longest };
            let longest = if traveller.avoids_dates { longest } else { f64::MAX };
            let tight = Detour { margin: TIGHT, longest, ..roomy };
            mended.extend(roomy.corners(start, end).or_else(|| tight.corners(start, end))?);
        }
        mended.push(end);
    }
    Some(mended)
}

/// A curve for each corner, with straight pieces where they do not meet.
fn rounded(outline: &[Vec2], is_clear: &dyn Fn(&Curve) -> bool) -> Vec<Curve> {
    const SHRINKING: f64 = 0.75;
    const TIGHTEST: f64 = 4.0;
    const NEGLIGIBLE: f64 = 0.01;
    let last = outline.len() - 1;
    let mut curves = Vec::new();
    let mut reached = outline[0];
    for index in 1..last {
        let control = outline[index];
        let next = if index + 1 == last { outline[last] } else { control.midpoint(outline[index + 1]) };
        let (back, forth) = (control.distance(reached), control.distance(next));
        let within = |reach: f64| Curve {
            start: between(control, reached, (reach / back).min(1.0)),
            control,
            end: between(control, next, (reach / forth).min(1.0)),
        };
        let mut reach = back.max(forth);
        while reach > TIGHTEST && !is_clear(&within(reach)) {
            reach *= SHRINKING;
        }
        let curve = within(reach);
        if reached.distance(curve.start) > NEGLIGIBLE {
            curves.push(Curve::straight(reached, curve.start));
        }
        curves.push(curve);
        reached = curve.end;
    }
    if reached.distance(outline[last]) > NEGLIGIBLE {
        curves.push(Curve::straight(reached, outline[last]));
    }
    curves
}
