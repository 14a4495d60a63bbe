//! The obstacles that an arc must avoid in the drawing: the tasks, and the date labels under the tasks.

use super::curve::{Curve, distance_to_segment};
use crate::draw::{Region, Vec2, vec2};

const DATE_LABEL_CLEARANCE: f64 = 2.0;

/// A pill shape: all the points within `radius` of a horizontal segment. The segment extends by `elongation` to each
/// side of `centre`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Capsule {
    pub centre: Vec2,
    pub elongation: f64,
    pub radius: f64,
}

impl Capsule {
    /// The region with its ends rounded off.
    pub fn within(region: Region) -> Self {
        let radius = region.height() / 2.0;
        Self { centre: region.centre(), elongation: (region.width() / 2.0 - radius).max(0.0), radius }
    }

    pub fn half_width(&self) -> f64 {
        self.elongation + self.radius
    }

    fn overlaps(&self, other: &Self) -> bool {
        let offset = other.centre - self.centre;
        let across = (offset.x.abs() - self.elongation - other.elongation).max(0.0);
        vec2(across, offset.y).distance(Vec2::ZERO) < self.radius + other.radius
    }

    pub(super) fn touches(&self, start: Vec2, end: Vec2, clearance: f64) -> bool {
        let reach = self.radius + clearance;
        let (start, end) = (start - self.centre, end - self.centre);
        if start.y.min(end.y) > reach || start.y.max(end.y) < -reach {
            return false;
        }
        let along = end - start;
        let offset_from_line = (start.x * along.y - start.y * along.x).abs() - self.elongation * along.y.abs();
        if offset_from_line > reach * start.distance(end) {
            return false;
        }
        let (left, right) = (vec2(-self.elongation, 0.0), vec2(self.elongation, 0.0));
        let x_on_axis = start.x + (end.x - start.x) * start.y / (start.y - end.y);
        let cuts_axis = start.y * end.y < 0.0 && x_on_axis.abs() < self.elongation;
        let pairs = [[left, start, end], [right, start, end], [start, left, right], [end, left, right]];
        cuts_axis || pairs.iter().any(|&[point, one, other]| distance_to_segment(point, one, other) < reach)
    }

    /// Returns the corners of an octagon that surrounds the capsule at a distance of at least `margin`.
    pub fn corners(&self, margin: f64) -> [Vec2; 8] {
        /// Half the side of a regular octagon around a circle of radius 1, which is tan 22.5°.
        const HALF_SIDE: f64 = 0.4142;
        let (far, near) = (self.radius + margin, (self.radius + margin) * HALF_SIDE);
        std::array::from_fn(|index| {
            let sign = |bit: usize| if index & bit == 0 { 1.0 } else { -1.0 };
            let (across, down) = if index < 4 { (far, near) } else { (near, far) };
            self.centre + vec2((self.elongation + across) * sign(1), down * sign(2))
        })
    }

    /// Returns the point that is `gap` outside the capsule's outline, on the ray from the centre through `towards`.
    pub fn rim(&self, towards: Vec2, gap: f64) -> Vec2 {
        let Self { centre, elongation, .. } = *self;
        let radius = self.radius + gap;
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
}

/// The space that a task takes in the drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Footprint {
    pub body: Capsule,
    pub dates: Option<Capsule>,
}

impl Footprint {
    pub fn overlaps(&self, label: &Capsule) -> bool {
        self.body.overlaps(label) || self.dates.is_some_and(|dates| dates.overlaps(label))
    }
}

#[derive(Clone, Copy)]
pub struct Obstacle {
    pub shape: Capsule,
    task: usize,
    is_dates: bool,
}

pub struct Obstacles {
    /// From left to right.
    pub all: Vec<Obstacle>,
    max_half_width: f64,
}

/// The rules for which obstacles one arc must avoid. The bodies of the arc's own two tasks are never obstacles.
#[derive(Clone, Copy)]
pub struct Traveller {
    pub ends: [usize; 2],
    pub avoids_dates: bool,
    /// The distance that the arc keeps from the bodies of other tasks.
    pub clearance: f64,
}

impl Obstacles {
    /// Collects the bodies and dates of the tasks that are `included`.
    pub fn of(tasks: &[Footprint], included: &dyn Fn(usize) -> bool) -> Self {
        let mut all = Vec::new();
        for (task, footprint) in tasks.iter().enumerate().filter(|&(task, _)| included(task)) {
            all.push(Obstacle { shape: footprint.body, task, is_dates: false });
            if let Some(shape) = footprint.dates {
                all.push(Obstacle { shape, task, is_dates: true });
            }
        }
        all.sort_by(|a, b| a.shape.centre.x.total_cmp(&b.shape.centre.x));
        let max_half_width = all.iter().map(|obstacle| obstacle.shape.half_width()).fold(0.0, f64::max);
        Self { all, max_half_width }
    }

    /// Returns the index of an obstacle that the line from `start` to `end` touches. It is approximately the first
    /// obstacle along the line.
    pub fn in_the_way(&self, start: Vec2, end: Vec2, traveller: Traveller) -> Option<usize> {
        let span = Region::between(start, end).grown(self.max_half_width + traveller.clearance);
        let count_left_of = |x: f64| self.all.partition_point(|obstacle| obstacle.shape.centre.x < x);
        let is_touched = |&index: &usize| {
            let Obstacle { shape, task, is_dates } = &self.all[index];
            let must_avoid = if *is_dates { traveller.avoids_dates } else { !traveller.ends.contains(task) };
            let clearance = if *is_dates { DATE_LABEL_CLEARANCE } else { traveller.clearance };
            span.contains(shape.centre) && must_avoid && shape.touches(start, end, clearance)
        };
        let mut near = count_left_of(span.left)..count_left_of(span.right);
        if start.x <= end.x { near.find(is_touched) } else { near.rfind(is_touched) }
    }

    pub fn lets_through(&self, line: &[Vec2], traveller: Traveller) -> bool {
        line.windows(2).all(|leg| self.in_the_way(leg[0], leg[1], traveller).is_none())
    }

    pub fn is_clear_of(&self, curve: &Curve, traveller: Traveller) -> bool {
        self.lets_through(&curve.flattened(), traveller)
    }
}
