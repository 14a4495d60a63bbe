//! Where the graph's tasks and arcs lie.

use super::curve::Curve;
use crate::draw::label::text_width;
use crate::draw::{Region, Vec2, font, vec2};
use crate::model::{Document, Point};

pub const RADIUS: f64 = 24.0;
pub const NO_STRETCH: Vec2 = vec2(1.0, 1.0);
/// How far below a task's centre its dates are written.
pub(super) const DATES_DROP: f64 = RADIUS + 15.0;
pub(super) const WIDEST_DATES: f64 = 132.0;
pub(super) const MOST_ELONGATION: f64 = 110.0;
/// No arc strays further than this from the box between its two tasks.
pub(super) const MOST_STRAYING: f64 = 70.0;

/// A long name stretches its circle this far to either side.
pub fn elongation(name: &str) -> f64 {
    /// The name shrinks a little before the circle stretches.
    const NAME_SIZE: f64 = font::NAME * 0.85;
    const PADDING: f64 = 7.0;
    (text_width(name, NAME_SIZE) / 2.0 + PADDING - RADIUS).clamp(0.0, MOST_ELONGATION)
}

#[derive(Clone, Copy)]
pub struct Geometry<'a> {
    pub document: &'a Document,
    /// The tasks in mid-drag, in rising order.
    pub dragged: &'a [usize],
    /// How far they have come.
    pub drag_offset: Vec2,
    /// How much larger than life the tasks are drawn.
    pub magnification: f64,
    /// How much further apart than their positions they are drawn, across and down.
    pub stretch: Vec2,
}

impl<'a> Geometry<'a> {
    pub fn of(document: &'a Document) -> Self {
        Self { document, dragged: &[], drag_offset: Vec2::ZERO, magnification: 1.0, stretch: NO_STRETCH }
    }

    pub fn task_count(&self) -> usize {
        self.document.positions.len()
    }

    pub fn centre(&self, task: usize) -> Vec2 {
        let position = self.document.position(task);
        let at_rest = vec2(f64::from(position.x) * self.stretch.x, f64::from(position.y) * self.stretch.y);
        if self.dragged.binary_search(&task).is_ok() { at_rest + self.drag_offset } else { at_rest }
    }

    /// A point or a step of the drawing, as the document would have it.
    pub fn unstretched(&self, drawn: Vec2) -> Point {
        Point::near(drawn.x / self.stretch.x, drawn.y / self.stretch.y)
    }

    pub(super) fn elongation(&self, task: usize) -> f64 {
        elongation(&self.document.instance.tasks()[task].id)
    }

    /// Every task with its dates and badges; `None` without tasks.
    pub fn bounds(&self) -> Option<Region> {
        const ARC_MARGIN: f64 = 6.0;
        let mut bounds = (0..self.task_count()).map(|task| self.task_bounds(task)).reduce(Region::union)?;
        if self.bends_arcs() {
            for (from, to) in self.document.instance.graph().arcs() {
                bounds = bounds.union(Region::around(self.arc(from, to).at(0.5), ARC_MARGIN));
            }
        }
        Some(bounds)
    }

    fn task_bounds(&self, task: usize) -> Region {
        /// Among more tasks than this, the width of a name is lost in the whole.
        const MOST_MEASURED: usize = 1000;
        const BADGE_MARGIN: f64 = 28.0;
        const ABOVE_CENTRE: f64 = 38.0;
        const HEIGHT: f64 = 90.0;
        let mut half_width = WIDEST_DATES / 2.0;
        if self.task_count() <= MOST_MEASURED {
            half_width = half_width.max(self.elongation(task) + RADIUS + BADGE_MARGIN);
        }
        let centre = self.centre(task);
        Region::new(centre.x - half_width, centre.y - ABOVE_CENTRE, 2.0 * half_width, HEIGHT)
    }

    /// Bending checks every arc against every task, so only small graphs get it.
    fn bends_arcs(&self) -> bool {
        const MOST_CHECKS: usize = 6000;
        self.task_count().saturating_mul(self.document.instance.graph().arc_count()) <= MOST_CHECKS
    }

    /// The point `gap` outside the task's rim in the direction of `towards`.
    pub fn rim(&self, task: usize, towards: Vec2, gap: f64) -> Vec2 {
        let centre = self.centre(task);
        let elongation = self.elongation(task);
        let radius = RADIUS * self.magnification + gap;
        let direction = centre.direction_to(towards);
        let across = direction.x.abs();
        let down = direction.y.abs();
        let leaves_by_flat_side = radius * across < elongation * down;
        let distance = if leaves_by_flat_side {
            radius / down
        } else {
            elongation * across + (radius * radius - elongation * elongation * down * down).max(0.0).sqrt()
        };
        centre + direction * distance
    }

    /// From rim to rim. Straight, unless the graph is small and the arc would pass through another task.
    pub fn arc(&self, from: usize, to: usize) -> Curve {
        const BENDS: [f64; 7] = [0.0, 45.0, -45.0, 84.0, -84.0, 120.0, -120.0];
        if self.bends_arcs() {
            for bend in BENDS {
                let curve = self.bent_arc(from, to, bend);
                if self.clears_other_tasks(&curve, from, to) {
                    return curve;
                }
            }
        }
        self.bent_arc(from, to, 0.0)
    }

    /// The box with the centres of an arc's tasks at its corners.
    pub(super) fn arc_box(&self, from: usize, to: usize) -> Region {
        Region::between(self.centre(from), self.centre(to))
    }

    /// `bend` is how far its control point lies to the left of the straight line.
    fn bent_arc(&self, from: usize, to: usize, bend: f64) -> Curve {
        const TAIL_GAP: f64 = 1.0;
        const HEAD_GAP: f64 = 3.0;
        let (start, end) = (self.centre(from), self.centre(to));
        let control = start.midpoint(end) + start.direction_to(end).turned_left() * bend;
        Curve { start: self.rim(from, control, TAIL_GAP), control, end: self.rim(to, control, HEAD_GAP) }
    }

    fn clears_other_tasks(&self, curve: &Curve, from: usize, to: usize) -> bool {
        const CLEARANCE: f64 = RADIUS + 5.0;
        let nearby = self.arc_box(from, to).grown(MOST_STRAYING);
        let others = (0..self.task_count()).filter(|&task| task != from && task != to);
        others
            .map(|task| self.centre(task))
            .all(|centre| !nearby.contains(centre) || curve.distance(centre) > CLEARANCE)
    }

    /// The knob beside a task from which an arc is drawn.
    pub fn knob(&self, task: usize) -> Vec2 {
        const BEYOND_RIM: f64 = 14.0;
        let centre = self.centre(task);
        vec2(centre.x + self.elongation(task) + RADIUS + BEYOND_RIM, centre.y)
    }
}
