//! How large the tasks are drawn at a scale, and whether with their dates.

use super::dates::legible_size;
use super::geometry::{Dates, Geometry, RADIUS};
use super::projector;
use crate::draw::{Vec2, font};

/// From this scale up, dates are legible and so are drawn.
pub const CLOSE_UP: f64 = 0.49;

impl Geometry<'_> {
    /// Adapts the size of the tasks and their dates to `scale`, in screen pixels per drawing unit. A drag in progress
    /// does not affect the result.
    pub fn seen_at(self, scale: f64, is_projected: bool) -> Self {
        if is_projected {
            let has_room = projector::has_room_for_dates(self.at_rest(), scale);
            let dates = if has_room { Dates::InQuestion { size: font::LABEL / scale } } else { Dates::Hidden };
            return Self { magnification: projector::magnification(scale), dates, ..self };
        }
        let dates = if scale >= CLOSE_UP { Dates::All { size: legible_size(scale) } } else { Dates::Hidden };
        Self { magnification: magnification(self.at_rest(), scale), dates, ..self }
    }
}

/// From afar the tasks grow into the space between them, to keep their names legible.
fn magnification(geometry: Geometry, scale: f64) -> f64 {
    /// An automatic layout always has space for this magnification.
    const ALWAYS_ALLOWED: f64 = 1.55;
    /// Larger graphs are not measured, because finding the closest pair of tasks takes quadratic time.
    const MAX_TASKS_COMPARED: usize = 300;
    const WIDEST_GAP: f64 = 150.0;
    /// The largest radius as a fraction of the gap between centres. The rest of the gap is left for the arcs.
    const RADIUS_PER_GAP: f64 = 0.33;
    let wanted = (CLOSE_UP / scale).max(1.0);
    if wanted <= ALWAYS_ALLOWED || geometry.task_count() > MAX_TASKS_COMPARED {
        return wanted.min(ALWAYS_ALLOWED);
    }
    let centres: Vec<Vec2> = (0..geometry.task_count()).map(|task| geometry.centre(task)).collect();
    let mut min_gap = WIDEST_GAP;
    for (index, one) in centres.iter().enumerate() {
        for other in &centres[..index] {
            let gap = (one.x - other.x).abs().max((one.y - other.y).abs());
            min_gap = min_gap.min(gap);
        }
    }
    wanted.min((min_gap * RADIUS_PER_GAP / RADIUS).max(ALWAYS_ALLOWED))
}
