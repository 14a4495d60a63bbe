//! One arc, from its gates to a smooth line that touches nothing.
//!
//! It starts as an *outline* of straight legs, which is mended where it is blocked. Then each corner is rounded as
//! widely as the obstacles allow.

use super::curve::{Curve, between, distance_to_segment};
use super::detour::Detour;
use super::guides::Gate;
use super::lanes::NodeLink;
use super::obstacles::{Capsule, Footprint, Obstacles, Traveller};
use super::path::Route;
use crate::draw::{Vec2, vec2};

const TAIL_GAP: f64 = 1.0;
const HEAD_GAP: f64 = 3.0;
/// No mouth is further than this share of the way to the next column.
const FAR_SHARE: f64 = 0.47;
pub const MIN_CLEARANCE: f64 = 2.0;

/// The strictness with which an arc avoids obstacles. `Traveller` and `Detour` explain the fields.
struct Strictness {
    avoids_dates: bool,
    clearance: f64,
    margin: f64,
    max_extra: f64,
}

/// An arc uses the first of these settings for which a route exists. Dates have an opaque backing, so an arc may pass
/// behind them if necessary.
const STRICTNESS_LEVELS: [Strictness; 4] = [
    Strictness { avoids_dates: true, clearance: 9.0, margin: 19.0, max_extra: 130.0 },
    Strictness { avoids_dates: true, clearance: MIN_CLEARANCE, margin: 5.0, max_extra: 130.0 },
    Strictness { avoids_dates: false, clearance: 6.0, margin: 13.0, max_extra: 130.0 },
    Strictness { avoids_dates: false, clearance: MIN_CLEARANCE, margin: 3.0, max_extra: f64::MAX },
];

/// Returns the straight line between the rims of two tasks, ignoring obstacles.
pub fn straight(tail: Capsule, head: Capsule) -> Curve {
    Curve::straight(tail.rim(head.centre, TAIL_GAP), head.rim(tail.centre, HEAD_GAP))
}

pub fn shape(tasks: &[Footprint], obstacles: &Obstacles, ends: NodeLink, gates: &[Gate]) -> Route {
    let [tail, head] = ends.map(|task| tasks[task].body);
    let mut traveller = Traveller { ends, avoids_dates: true, clearance: MIN_CLEARANCE };
    let mut outline = vec![tail.centre, head.centre];
    for Strictness { avoids_dates, clearance, margin, max_extra } in STRICTNESS_LEVELS {
        traveller = Traveller { ends, avoids_dates, clearance };
        outline = sketch(ends.map(|task| tasks[task]), gates, &|line| obstacles.lets_through(line, traveller));
        if let Some(clear) = mended(&outline, Detour { obstacles, traveller, margin, max_extra }) {
            outline = clear;
            break;
        }
    }
    let last = outline.len() - 1;
    if last == 1 {
        return straight(tail, head).into();
    }
    outline[0] = tail.rim(outline[1], TAIL_GAP);
    outline[last] = head.rim(outline[last - 1], HEAD_GAP);
    Route::new(rounded(&outline, &|curve| obstacles.is_clear_of(curve, traveller)))
}

/// Where an outline goes from a task or a gate into the channel beside it.
#[derive(Clone, Copy)]
struct Mouth {
    near: Vec2,
    /// For an arc that is too steep to get past the column from `near`.
    far: Vec2,
}

/// An outline from centre to centre that has a leg through each gate.
fn sketch(ends: [Footprint; 2], gates: &[Gate], is_clear: &dyn Fn(&[Vec2]) -> bool) -> Vec<Vec2> {
    /// A smaller bend would look like a mistake, so the arc is drawn straight instead.
    const MIN_BEND: f64 = 5.0;
    let [start, end] = ends.map(|task| task.body.centre);
    if gates.iter().all(|gate| distance_to_segment(gate.at, start, end) < MIN_BEND) && is_clear(&[start, end]) {
        return vec![start, end];
    }
    let mut points = vec![start];
    points.extend(gates.iter().map(|gate| gate.at));
    points.push(end);
    let mut mouths = vec![Mouth { near: start, far: sideways(ends[0], points[1]) }];
    for (trio, &gate) in points.windows(3).zip(gates) {
        mouths.extend(mouths_of_gate(trio[0], gate, trio[2]));
    }
    mouths.push(Mouth { near: end, far: sideways(ends[1], points[gates.len()]) });

    let mut outline = vec![start];
    for (pair, sides) in mouths.chunks(2).zip(points.windows(2)) {
        let (one, other) = (pair[0], pair[1]);
        let tries = [[one.near, other.near], [one.far, other.near], [one.near, other.far], [one.far, other.far]];
        let leg = tries.into_iter().find(|leg| is_clear(&[sides[0], leg[0], leg[1], sides[1]])).unwrap_or(tries[0]);
        outline.extend(leg.into_iter().filter(|&corner| corner != start && corner != end));
    }
    outline.push(end);
    outline
}

/// The leg through a gate is level at a peak, and flat enough to clear the tasks.
fn mouths_of_gate(before: Vec2, Gate { at, leeway }: Gate, after: Vec2) -> [Mouth; 2] {
    const MIN_LEEWAY: f64 = 3.0;
    const NEAR_SHARE: f64 = 0.27;
    let (arriving, leaving) = (at - before, after - at);
    let (slope_in, slope_out) = (arriving.y / arriving.x.abs(), leaving.y / leaving.x.abs());
    let slope = if slope_in * slope_out > 0.0 { 2.0 * slope_in * slope_out / (slope_in + slope_out) } else { 0.0 };
    let across = arriving.x.abs().min(leaving.x.abs()) * NEAR_SHARE;
    let max_drop = (leeway - MIN_LEEWAY).max(0.0);
    let near = vec2(across.copysign(leaving.x), (across * slope).min(max_drop).max(-max_drop));
    let far = vec2(near.x * FAR_SHARE / NEAR_SHARE, near.y);
    [-1.0, 1.0].map(|side| Mouth { near: at + near * side, far: at + far * side })
}

/// The corner for an arc that leaves a task by its side, to turn towards `aim` beyond the task's column.
fn sideways(Footprint { body, dates }: Footprint, aim: Vec2) -> Vec2 {
    const MIN_SHARE: f64 = 0.33;
    const BEYOND_BODY: f64 = 26.0;
    const BEYOND_DATES: f64 = 14.0;
    /// Steeper arcs leave lower, up to this much, so that those of one task fan out.
    const MAX_DROP: f64 = 22.0;
    let step = aim - body.centre;
    let needed = (body.half_width() + BEYOND_BODY).max(dates.map_or(0.0, |dates| dates.half_width() + BEYOND_DATES));
    let reach = needed.max(step.x.abs() * MIN_SHARE).min(step.x.abs() * FAR_SHARE);
    body.centre + vec2(reach.copysign(step.x), MAX_DROP * step.y / (step.y.abs() + step.x.abs()).max(1.0))
}

/// The outline with a detour for each leg that is blocked.
fn mended(outline: &[Vec2], detour: Detour) -> Option<Vec<Vec2>> {
    const SHORTEST_LEG: f64 = 40.0;
    let is_clear = |start: Vec2, end: Vec2| detour.obstacles.lets_through(&[start, end], detour.traveller);
    let mut mended = vec![outline[0]];
    for (index, &end) in outline.iter().enumerate().skip(1) {
        let start = mended[mended.len() - 1];
        if !is_clear(start, end) {
            if index + 1 < outline.len() && !is_clear(end, end) {
                continue;
            }
            mended.extend(detour.corners(start, end)?);
        }
        mended.push(end);
    }
    if mended == outline {
        return Some(mended);
    }
    // Remove the corners next to very short legs, which a detour can leave behind.
    for index in (1..mended.len() - 1).rev() {
        let (before, corner, after) = (mended[index - 1], mended[index], mended[index + 1]);
        if corner.distance(before).min(corner.distance(after)) < SHORTEST_LEG && is_clear(before, after) {
            mended.remove(index);
        }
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
