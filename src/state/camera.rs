//! Which part of the drawing the editor shows.
//!
//! A point is either in the *drawing*, where tasks have their positions, or in the *view*, in pixels from the
//! canvas's top left corner.

use crate::draw::{Region, Size, Vec2, vec2};

const MIN_SCALE: f64 = 1e-5;
const MAX_SCALE: f64 = 4.0;
/// The largest scale used for fitting, so that a small drawing is not magnified too much.
const MAX_FITTED_SCALE: f64 = 1.15;
/// The margin around a fitted drawing, summed over both sides.
const FITTED_MARGIN: Size = Size { width: 12.0, height: 8.0 };
/// A change of width below this, such as from a scroll bar, does not count as a new page layout.
const WIDTH_CHANGE_OF_NEW_LAYOUT: f64 = 40.0;

const SCALE_STEPS_PER_DOUBLING: f64 = 4.0;
const TILE_PIXELS: f64 = 160.0;
/// A task whose centre is this far outside the view may still reach into it.
const TASK_REACH: f64 = 90.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point of the drawing in the middle of the view.
    pub centre: Vec2,
    pub scale: f64,
    /// The size of the view.
    pub size: Size,
}

/// The scale and the region of the drawing for which a figure is built.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    pub scale: f64,
    pub visible: Region,
}

impl Camera {
    pub fn fitting(bounds: Option<Region>, size: Size) -> Self {
        let Some(bounds) = bounds else { return Self { centre: Vec2::ZERO, scale: 1.0, size } };
        let across = (size.width - FITTED_MARGIN.width) / bounds.width();
        let down = (size.height - FITTED_MARGIN.height) / bounds.height();
        Self { centre: bounds.centre(), scale: across.min(down).clamp(MIN_SCALE, MAX_FITTED_SCALE), size }
    }

    /// Resizes the view without moving the drawing, as when a panel below grows. Returns `None` if the width has
    /// changed so much that the page has a new layout.
    pub fn resized(self, size: Size) -> Option<Self> {
        if (size.width - self.size.width).abs() >= WIDTH_CHANGE_OF_NEW_LAYOUT {
            return None;
        }
        let resized = Self { size, ..self };
        Some(resized.panned(self.middle_of_view() - resized.middle_of_view()))
    }

    pub fn middle_of_view(&self) -> Vec2 {
        vec2(self.size.width / 2.0, self.size.height / 2.0)
    }

    pub fn to_drawing(&self, in_view: Vec2) -> Vec2 {
        self.centre + self.unscaled(in_view - self.middle_of_view())
    }

    pub fn to_view(&self, in_drawing: Vec2) -> Vec2 {
        (in_drawing - self.centre) * self.scale + self.middle_of_view()
    }

    /// Moves the drawing by a step in the view.
    pub fn panned(self, by: Vec2) -> Self {
        Self { centre: self.centre - self.unscaled(by), ..self }
    }

    /// Zooms by `factor` around the point `fixed` of the view.
    pub fn zoomed(self, factor: f64, fixed: Vec2) -> Self {
        let zoomed = Self { scale: (self.scale * factor).clamp(MIN_SCALE, MAX_SCALE), ..self };
        let drifted_to = zoomed.to_view(self.to_drawing(fixed));
        zoomed.panned(fixed - drifted_to)
    }

    pub fn zoomed_on_middle(self, factor: f64) -> Self {
        self.zoomed(factor, self.middle_of_view())
    }

    /// The part of the drawing that is in view.
    pub fn region(&self) -> Region {
        Region::between(self.to_drawing(Vec2::ZERO), self.to_drawing(vec2(self.size.width, self.size.height)))
    }

    /// Returns the scale and region to draw. Both change in steps, so that most frames of a pan or a zoom only move the
    /// existing figure.
    pub fn framing(&self) -> Framing {
        let scale_steps = (self.scale.log2() * SCALE_STEPS_PER_DOUBLING).round();
        let scale = (scale_steps / SCALE_STEPS_PER_DOUBLING).exp2();
        let tile = TILE_PIXELS / scale;
        let seen = self.region();
        let whole_tiles = Region {
            left: (seen.left / tile).floor() * tile,
            top: (seen.top / tile).floor() * tile,
            right: (seen.right / tile).ceil() * tile,
            bottom: (seen.bottom / tile).ceil() * tile,
        };
        Framing { scale, visible: whole_tiles.grown(TASK_REACH) }
    }

    fn unscaled(&self, step: Vec2) -> Vec2 {
        vec2(step.x / self.scale, step.y / self.scale)
    }
}
