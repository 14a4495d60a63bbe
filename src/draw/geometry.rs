//! Points, sizes and rectangles.

use std::ops::{Add, Mul, Sub};

/// Keeps a direction finite when its two points coincide.
const SHORTEST_LENGTH: f64 = 1e-6;

/// A point, or the step from one point to another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec2 {
    pub x: f64,
    pub y: f64,
}

pub const fn vec2(x: f64, y: f64) -> Vec2 {
    Vec2 { x, y }
}

impl Vec2 {
    pub const ZERO: Self = vec2(0.0, 0.0);

    pub fn distance(self, other: Self) -> f64 {
        // Unlike `hypot`, this is quick, and the same to the last bit on every platform.
        let Self { x, y } = self - other;
        (x * x + y * y).sqrt()
    }

    pub fn midpoint(self, other: Self) -> Self {
        vec2((self.x + other.x) / 2.0, (self.y + other.y) / 2.0)
    }

    /// The step of length 1 towards `target`.
    pub fn direction_to(self, target: Self) -> Self {
        let length = target.distance(self).max(SHORTEST_LENGTH);
        vec2((target.x - self.x) / length, (target.y - self.y) / length)
    }

    /// A quarter turn, anticlockwise as seen on the screen.
    pub fn turned_left(self) -> Self {
        vec2(self.y, -self.x)
    }
}

impl Add for Vec2 {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        vec2(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vec2 {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        vec2(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Vec2 {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        vec2(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Region {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Region {
    /// A region that contains every figure. It is finite, so that its centre and size are not NaN.
    pub const EVERYTHING: Self = Self { left: -1e18, top: -1e18, right: 1e18, bottom: 1e18 };

    pub fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    /// Returns the rectangle that has these two points as opposite corners.
    pub fn between(one: Vec2, other: Vec2) -> Self {
        Self {
            left: one.x.min(other.x),
            top: one.y.min(other.y),
            right: one.x.max(other.x),
            bottom: one.y.max(other.y),
        }
    }

    /// The square that reaches `margin` from `centre` on every side.
    pub fn around(centre: Vec2, margin: f64) -> Self {
        Self::between(centre, centre).grown(margin)
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn top_left(&self) -> Vec2 {
        vec2(self.left, self.top)
    }

    pub fn bottom_right(&self) -> Vec2 {
        vec2(self.right, self.bottom)
    }

    pub fn centre(&self) -> Vec2 {
        self.top_left().midpoint(self.bottom_right())
    }

    pub fn grown(&self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub fn moved(&self, by: Vec2) -> Self {
        Self::between(self.top_left() + by, self.bottom_right() + by)
    }

    /// Scales the region about the origin.
    pub fn scaled(&self, factor: f64) -> Self {
        Self::between(self.top_left() * factor, self.bottom_right() * factor)
    }

    pub fn union(self, other: Self) -> Self {
        Self::between(
            vec2(self.left.min(other.left), self.top.min(other.top)),
            vec2(self.right.max(other.right), self.bottom.max(other.bottom)),
        )
    }

    pub fn contains(&self, Vec2 { x, y }: Vec2) -> bool {
        self.left <= x && x <= self.right && self.top <= y && y <= self.bottom
    }

    /// Whether all of `inner` is inside.
    pub fn holds(&self, inner: Self) -> bool {
        self.contains(inner.top_left()) && self.contains(inner.bottom_right())
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.left <= other.right && other.left <= self.right && self.top <= other.bottom && other.top <= self.bottom
    }
}

/// The space that a figure should try to fill, and the part of the figure that is worth drawing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    pub width: f64,
    pub height: f64,
    pub visible: Region,
}

impl Viewport {
    /// Returns a viewport in which the whole figure is drawn, however far it overflows.
    pub fn whole(width: f64, height: f64) -> Self {
        Self { width, height, visible: Region::EVERYTHING }
    }

    pub fn size(&self) -> Size {
        Size { width: self.width, height: self.height }
    }
}
