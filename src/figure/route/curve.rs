//! The curve of an arc, and how far a point is from it.

use crate::draw::Vec2;

/// A quadratic curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    pub start: Vec2,
    pub control: Vec2,
    pub end: Vec2,
}

impl Curve {
    pub fn straight(start: Vec2, end: Vec2) -> Self {
        Self { start, control: start.midpoint(end), end }
    }

    /// `t` runs from 0 to 1.
    pub fn at(&self, t: f64) -> Vec2 {
        self.blossom(t, t)
    }

    /// The part from one value of `t` to another.
    pub fn part(&self, from: f64, to: f64) -> Self {
        Self { start: self.at(from), control: self.blossom(from, to), end: self.at(to) }
    }

    /// Runs de Casteljau's construction with a separate parameter for each of its two rounds.
    fn blossom(&self, first: f64, second: f64) -> Vec2 {
        between(between(self.start, self.control, first), between(self.control, self.end, first), second)
    }

    /// A few straight pieces, which are near enough for so gentle a curve.
    pub fn flattened(&self) -> [Vec2; 7] {
        std::array::from_fn(|index| self.at(index as f64 / 6.0))
    }

    pub fn distance(&self, point: Vec2) -> f64 {
        self.flattened().windows(2).map(|leg| distance_to_segment(point, leg[0], leg[1])).fold(f64::MAX, f64::min)
    }
}

pub fn between(start: Vec2, end: Vec2, share: f64) -> Vec2 {
    start + (end - start) * share
}

pub fn distance_to_segment(point: Vec2, start: Vec2, end: Vec2) -> f64 {
    const MIN_SQUARED_LENGTH: f64 = 1e-9;
    let along = end - start;
    let offset = point - start;
    let squared_length = (along.x * along.x + along.y * along.y).max(MIN_SQUARED_LENGTH);
    let share = ((offset.x * along.x + offset.y * along.y) / squared_length).clamp(0.0, 1.0);
    offset.distance(along * share)
}
