//! The curve of an arc, and how far a point is from it.

use crate::draw::Vec2;

/// A quadratic curve.
#[derive(Clone, Copy, Debug)]
pub struct Curve {
    pub start: Vec2,
    pub control: Vec2,
    pub end: Vec2,
}

impl Curve {
    /// `t` runs from 0 to 1.
    pub fn at(&self, t: f64) -> Vec2 {
        self.start * ((1.0 - t) * (1.0 - t)) + self.control * (2.0 * t * (1.0 - t)) + self.end * (t * t)
    }

    /// Measured to a few straight pieces, which is near enough for so gentle a curve.
    pub(super) fn distance(&self, point: Vec2) -> f64 {
        const PIECES: u8 = 6;
        let corner = |index: u8| self.at(f64::from(index) / f64::from(PIECES));
        (0..PIECES).map(|piece| distance_to_segment(point, corner(piece), corner(piece + 1))).fold(f64::MAX, f64::min)
    }
}

pub(super) fn distance_to_segment(point: Vec2, start: Vec2, end: Vec2) -> f64 {
    const LEAST_SQUARED_LENGTH: f64 = 1e-9;
    let along = end - start;
    let offset = point - start;
    let squared_length = (along.x * along.x + along.y * along.y).max(LEAST_SQUARED_LENGTH);
    let share = ((offset.x * along.x + offset.y * along.y) / squared_length).clamp(0.0, 1.0);
    offset.distance(along * share)
}
