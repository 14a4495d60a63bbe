//! What a pointer touches in the graph.

use super::arcs::{Arcs, MAX_ARCS_IN_DETAIL};
use super::geometry::{DATES_DROP, Geometry, MAX_ELONGATION, RADIUS};
use crate::draw::{Region, Vec2, vec2};
use crate::figure::route::distance_to_segment;

/// The rim reaches this far into a task and out of it.
const RIM_DEPTH: f64 = 5.0;
/// A pointer this close to an arc selects the arc, unless it is on a task's body or rim.
const ON_ARC: f64 = 3.0;
/// The box that counts as a task's dates, relative to the task's centre.
const DATES: Region = Region { left: -56.0, top: DATES_DROP - 9.0, right: 56.0, bottom: DATES_DROP + 10.0 };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    Body(usize),
    /// The edge of a task, where a drag starts an arc.
    Rim(usize),
    Dates(usize),
    Arc(usize, usize),
}

#[derive(Clone, Copy, Debug)]
pub struct NearTask {
    pub task: usize,
    /// From its rim; negative inside it.
    pub distance: f64,
}

#[derive(Clone, Copy)]
struct NearArc {
    hit: Hit,
    distance: f64,
}

impl Geometry<'_> {
    /// Returns what the pointer touches at `point`. `slack` widens every target. Rims and dates count only when
    /// `is_close_up`, where they are large enough to aim at.
    pub fn hit(&self, point: Vec2, slack: f64, is_close_up: bool) -> Option<Hit> {
        let near_task = self.task_near(point, slack);
        if let Some(NearTask { task, distance }) = near_task {
            if distance <= -RIM_DEPTH || !is_close_up {
                return Some(Hit::Body(task));
            }
            if distance <= RIM_DEPTH {
                return Some(Hit::Rim(task));
            }
        }
        let near_arc = self.arc_near(point, slack, is_close_up);
        if let Some(arc) = near_arc
            && arc.distance <= ON_ARC
        {
            return Some(arc.hit);
        }
        if is_close_up && let Some(task) = self.dates_at(point) {
            return Some(Hit::Dates(task));
        }
        match near_task {
            Some(near) => Some(Hit::Rim(near.task)),
            None => near_arc.map(|arc| arc.hit),
        }
    }

    /// Returns the nearest task whose rim is within `slack` of `point`. A tie goes to the task that is drawn on top.
    pub fn task_near(&self, point: Vec2, slack: f64) -> Option<NearTask> {
        let nearby = Region::around(point, RADIUS + MAX_ELONGATION + slack);
        let measure = |task: usize| {
            let centre = self.centre(task);
            let half = vec2(self.elongation(task), 0.0);
            NearTask { task, distance: distance_to_segment(point, centre - half, centre + half) - RADIUS }
        };
        let candidates = (0..self.task_count()).rev().filter(|&task| nearby.contains(self.centre(task)));
        candidates.map(measure).filter(|near| near.distance <= slack).min_by(|a, b| a.distance.total_cmp(&b.distance))
    }

    fn arc_near(&self, point: Vec2, slack: f64, is_close_up: bool) -> Option<NearArc> {
        /// A curve may bulge a little out of its extent.
        const BULGE: f64 = 10.0;
        let are_plain_lines = !is_close_up && self.arc_count() > MAX_ARCS_IN_DETAIL;
        let arcs = if are_plain_lines { Arcs::straight(*self) } else { Arcs::routed(*self) };
        let may_pass = |&(from, to): &(usize, usize)| arcs.extent(from, to).grown(BULGE + slack).contains(point);
        let measure = |(from, to)| NearArc { hit: Hit::Arc(from, to), distance: arcs.route(from, to).distance(point) };
        let candidates = self.document.instance.graph().arcs().filter(may_pass);
        candidates.map(measure).filter(|near| near.distance <= slack).min_by(|a, b| a.distance.total_cmp(&b.distance))
    }

    fn dates_at(&self, point: Vec2) -> Option<usize> {
        (0..self.task_count()).rfind(|&task| DATES.contains(point - self.centre(task)))
    }
}
