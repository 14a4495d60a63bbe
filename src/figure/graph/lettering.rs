//! How large the graph's type is drawn.

use super::geometry::RADIUS;
use crate::draw::font;

/// A figure is made for a scale up to this much larger than the one that it is seen at.
const SCALE_TOLERANCE: f64 = 1.1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lettering {
    /// It shrinks with the graph, as far as it stays legible from close by.
    #[default]
    Desk,
    /// It keeps the size of a label at any scale, and tasks show only the dates that the step is about.
    Projector,
}

/// The size in the drawing that is seen as a label's, on a projector.
pub(super) fn projected_size(scale: f64) -> f64 {
    font::LABEL * SCALE_TOLERANCE / scale
}

/// How much larger than life a task must be to hold a name of three signs in that size.
pub(super) fn projected_magnification(scale: f64) -> f64 {
    const DIAMETER_IN_TYPE_SIZES: f64 = 2.3;
    projected_size(scale) * DIAMETER_IN_TYPE_SIZES / (2.0 * RADIUS)
}
