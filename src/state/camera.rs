//! Which part of the drawing the editor shows.

use crate::draw::{Region, vec2};

type Spot = (f64, f64);

const SCALES: (f64, f64) = (1e-5, 4.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point of the drawing in the middle of the view.
    pub centre: Spot,
    pub scale: f64,
    /// The view's width and height.
    pub size: Spot,
}

impl Camera {
    /// Shows all of `bounds` without blowing up a small drawing.
    pub fn fitting(bounds: Option<Region>, size: Spot) -> Self {
        let Some(bounds) = bounds else { return Self { centre: (0.0, 0.0), scale: 1.0, size } };
        let scale = ((size.0 - 12.0) / bounds.width()).min((size.1 - 8.0) / bounds.height()).clamp(SCALES.0, 1.15);
        Self { centre: bounds.centre().into(), scale, size }
    }

    /// Holds the drawing still when a panel below grows. A new width is a new layout, so it gives `None`.
    pub fn resized(self, size: Spot) -> Option<Self> {
        let resized = Self { size, ..self }.panned(((self.size.0 - size.0) / 2.0, (self.size.1 - size.1) / 2.0));
        ((size.0 - self.size.0).abs() < 40.0).then_some(resized)
    }

    pub fn to_drawing(&self, (x, y): Spot) -> Spot {
        (self.centre.0 + (x - self.size.0 / 2.0) / self.scale, self.centre.1 + (y - self.size.1 / 2.0) / self.scale)
    }

    pub fn to_view(&self, (x, y): Spot) -> Spot {
        ((x - self.centre.0) * self.scale + self.size.0 / 2.0, (y - self.centre.1) * self.scale + self.size.1 / 2.0)
    }

    pub fn panned(self, (dx, dy): Spot) -> Self {
        Self { centre: (self.centre.0 - dx / self.scale, self.centre.1 - dy / self.scale), ..self }
    }

    /// Keeps the point under `fixed` where it is.
    pub fn zoomed(self, factor: f64, fixed: Spot) -> Self {
        let zoomed = Self { scale: (self.scale * factor).clamp(SCALES.0, SCALES.1), ..self };
        let (x, y) = zoomed.to_view(self.to_drawing(fixed));
        zoomed.panned((fixed.0 - x, fixed.1 - y))
    }

    pub fn region(&self) -> Region {
        Region::between(self.to_drawing((0.0, 0.0)).into(), self.to_drawing(self.size).into())
    }

    /// The scale and the region to draw for. Both change in steps, so most frames of a pan or a
    /// zoom only move the picture that is already there.
    pub fn coarse(&self) -> (f64, Region) {
        let scale = ((self.scale.log2() * 4.0).round() / 4.0).exp2();
        let (tile, seen) = (160.0 / scale, self.region());
        let (down, up) = (|value: f64| (value / tile).floor() * tile, |value: f64| (value / tile).ceil() * tile);
        (
            scale,
            Region::between(vec2(down(seen.left), down(seen.top)), vec2(up(seen.right), up(seen.bottom))).grown(90.0),
        )
    }
}
