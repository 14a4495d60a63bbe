//! Where the graph's tasks and arcs lie, for drawing them and for finding what a pointer touches.

use crate::figure::shape::Spot;
use crate::figure::{Region, label};
use crate::model::Document;

pub const RADIUS: f64 = 24.0;
pub const NAME_SIZE: f64 = 16.0;
/// How far below a task's centre its dates are written.
pub const DATES_DROP: f64 = RADIUS + 15.0;
const LONGEST_REACH: f64 = 110.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    Body(usize),
    /// The edge of a task, where a drag starts an arc.
    Rim(usize),
    Dates(usize),
    Arc(usize, usize),
}

/// A quadratic curve from rim to rim.
#[derive(Clone, Copy, Debug)]
pub struct Curve {
    pub start: Spot,
    pub control: Spot,
    pub end: Spot,
}

impl Curve {
    pub fn at(&self, t: f64) -> Spot {
        let blend = |start: f64, control: f64, end: f64| {
            (1.0 - t) * (1.0 - t) * start + 2.0 * t * (1.0 - t) * control + t * t * end
        };
        (blend(self.start.0, self.control.0, self.end.0), blend(self.start.1, self.control.1, self.end.1))
    }

    fn distance(&self, spot: Spot) -> f64 {
        let piece =
            |index: u8| distance_to_segment(spot, self.at(f64::from(index) / 6.0), self.at(f64::from(index + 1) / 6.0));
        (0..6).map(piece).fold(f64::MAX, f64::min)
    }
}

/// A long name stretches its circle this far to either side.
pub fn reach(name: &str) -> f64 {
    (label::width(name, NAME_SIZE * 0.85) / 2.0 + 7.0 - RADIUS).clamp(0.0, LONGEST_REACH)
}

fn distance_to_segment((x, y): Spot, start: Spot, end: Spot) -> f64 {
    let (dx, dy) = (end.0 - start.0, end.1 - start.1);
    let t = (((x - start.0) * dx + (y - start.1) * dy) / (dx * dx + dy * dy).max(1e-9)).clamp(0.0, 1.0);
    (x - start.0 - t * dx).hypot(y - start.1 - t * dy)
}

#[derive(Clone, Copy)]
pub struct Geometry<'a> {
    pub document: &'a Document,
    /// Tasks in mid-drag, in rising order, and how far they have come.
    pub dragged: (&'a [usize], Spot),
    /// How much larger than life the tasks are drawn.
    pub swell: f64,
}

impl<'a> Geometry<'a> {
    pub fn of(document: &'a Document) -> Self {
        Self { document, dragged: (&[], (0.0, 0.0)), swell: 1.0 }
    }

    pub fn size(&self) -> usize {
        self.document.positions.len()
    }

    pub fn centre(&self, task: usize) -> Spot {
        let point = self.document.position(task);
        let (dx, dy) = if self.dragged.0.binary_search(&task).is_ok() { self.dragged.1 } else { (0.0, 0.0) };
        (f64::from(point.x) + dx, f64::from(point.y) + dy)
    }

    pub fn reach(&self, task: usize) -> f64 {
        reach(&self.document.instance.tasks()[task].id)
    }

    /// Every task with its dates and badges; `None` without tasks.
    pub fn bounds(&self) -> Option<Region> {
        // Among very many tasks, the width of a name is lost in the whole.
        let half_width =
            |task: usize| if self.size() > 1000 { 66.0 } else { (self.reach(task) + RADIUS + 28.0).max(66.0) };
        let around = |task: usize| {
            Region::new(
                self.centre(task).0 - half_width(task),
                self.centre(task).1 - 38.0,
                2.0 * half_width(task),
                90.0,
            )
        };
        let arcs = self.document.instance.graph().arcs().take(if self.bows_arcs() { usize::MAX } else { 0 });
        let crests =
            arcs.map(|(from, to)| self.arc(from, to).at(0.5)).map(|crest| Region::between(crest, crest).grown(6.0));
        (0..self.size()).map(around).chain(crests).reduce(Region::union)
    }

    fn bows_arcs(&self) -> bool {
        self.size().saturating_mul(self.document.instance.graph().arc_count()) <= 6000
    }

    /// The point `gap` outside the task's rim in the direction of `towards`.
    pub fn rim(&self, task: usize, towards: Spot, gap: f64) -> Spot {
        let ((x, y), reach, radius) = (self.centre(task), self.reach(task), RADIUS * self.swell + gap);
        let length = (towards.0 - x).hypot(towards.1 - y).max(1e-6);
        let (dx, dy) = ((towards.0 - x) / length, (towards.1 - y) / length);
        let distance = if radius * dx.abs() < reach * dy.abs() {
            radius / dy.abs()
        } else {
            reach * dx.abs() + (radius * radius - reach * reach * dy * dy).max(0.0).sqrt()
        };
        (x + dx * distance, y + dy * distance)
    }

    /// Straight, unless the graph is small and the arc would pass through another task.
    pub fn arc(&self, from: usize, to: usize) -> Curve {
        let (start, end) = (self.centre(from), self.centre(to));
        let length = (end.0 - start.0).hypot(end.1 - start.1).max(1e-6);
        let bowed = |bow: f64| {
            let normal = ((end.1 - start.1) / length, (start.0 - end.0) / length);
            let control = ((start.0 + end.0) / 2.0 + normal.0 * bow, (start.1 + end.1) / 2.0 + normal.1 * bow);
            Curve { start: self.rim(from, control, 1.0), control, end: self.rim(to, control, 3.0) }
        };
        let around = Region::between(start, end).grown(70.0);
        let is_clear = |curve: &Curve| {
            let mut others = (0..self.size()).filter(|&task| task != from && task != to).map(|task| self.centre(task));
            others.all(|centre| !around.contains(centre) || curve.distance(centre) > RADIUS + 5.0)
        };

        let bows: &[f64] = if self.bows_arcs() { &[0.0, 45.0, -45.0, 84.0, -84.0, 120.0, -120.0] } else { &[] };
        bows.iter().map(|&bow| bowed(bow)).find(is_clear).unwrap_or_else(|| bowed(0.0))
    }

    /// The knob beside a task from which an arc is drawn.
    pub fn knob(&self, task: usize) -> Spot {
        let (x, y) = self.centre(task);
        (x + self.reach(task) + RADIUS + 14.0, y)
    }

    /// The nearest task within `slack` of its rim, and how far outside the rim `spot` is.
    pub fn task_near(&self, spot: Spot, slack: f64) -> Option<(usize, f64)> {
        let around = Region::between(spot, spot).grown(RADIUS + LONGEST_REACH + slack);
        let near = (0..self.size()).rev().filter(|&task| around.contains(self.centre(task)));
        let distances = near.map(|task| {
            let ((x, y), reach) = (self.centre(task), self.reach(task));
            (task, distance_to_segment(spot, (x - reach, y), (x + reach, y)) - RADIUS)
        });
        distances.filter(|&(_, distance)| distance <= slack).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// `slack` widens every target. Rims and dates count only when they are large enough to aim at.
    pub fn hit(&self, spot: Spot, slack: f64, is_close_up: bool) -> Option<Hit> {
        let nearest = self.task_near(spot, slack);
        let dates = || {
            let label = |task: usize| {
                Region::new(self.centre(task).0 - 56.0, self.centre(task).1 + DATES_DROP - 9.0, 112.0, 19.0)
            };
            (0..self.size()).rev().find(|&task| is_close_up && label(task).contains(spot))
        };
        match nearest {
            Some((task, distance)) if distance <= -5.0 || !is_close_up => return Some(Hit::Body(task)),
            Some((task, distance)) if distance <= 5.0 => return Some(Hit::Rim(task)),
            _ => {}
        }
        let passing = self.document.instance.graph().arcs();
        let passing = passing.filter(|&(from, to)| {
            Region::between(self.centre(from), self.centre(to)).grown(70.0 + slack).contains(spot)
        });
        let arcs = passing.map(|(from, to)| (self.arc(from, to).distance(spot), Hit::Arc(from, to)));
        let arc = arcs.filter(|&(distance, _)| distance <= slack).min_by(|a, b| a.0.total_cmp(&b.0));
        let on_arc = arc.filter(|&(distance, _)| distance <= 3.0).map(|(_, hit)| hit);
        on_arc.or(dates().map(Hit::Dates)).or(nearest.map(|(task, _)| Hit::Rim(task))).or(arc.map(|(_, hit)| hit))
    }
}
