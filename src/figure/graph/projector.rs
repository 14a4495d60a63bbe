//! Adapts the graph to a projector: text keeps its size at any scale, and the tasks spread over the whole pane.

use super::geometry::{Geometry, NO_STRETCH, RADIUS};
use crate::draw::{Region, Size, Vec2, font, vec2};
use crate::proof::blocks::has_family_names;

/// Among more tasks, type of this size would cover everything.
pub const MAX_TASKS_PROJECTED: usize = 24;
/// A figure is made for a scale up to this much larger than the one that it is seen at.
const SCALE_TOLERANCE: f64 = 1.1;
/// The screen space that a task needs: alone, with its dates and delay, and with the name of its set as well.
const BARE_TASK: Size = Size { width: 38.0, height: 38.0 };
const ANNOTATED_TASK: Size = Size { width: 48.0, height: 48.0 };
const TASK_IN_SET: Size = Size { width: 62.0, height: 48.0 };

/// The size in the drawing of a task's name.
pub(super) fn name_size(scale: f64) -> f64 {
    font::LABEL * SCALE_TOLERANCE / scale
}

/// Returns the factor by which a task must be enlarged to hold a name of three characters.
pub(super) fn magnification(scale: f64) -> f64 {
    const DIAMETER_IN_TYPE_SIZES: f64 = 2.3;
    (name_size(scale) * DIAMETER_IN_TYPE_SIZES / (2.0 * RADIUS)).max(1.0)
}

pub(super) fn has_room_for_dates(geometry: Geometry, scale: f64) -> bool {
    scale >= scale_with_room_for(geometry, ANNOTATED_TASK)
}

/// Whether the tasks are far enough apart for a set's name not to overlap the delay of the neighbouring task.
pub(super) fn has_room_for_sets(geometry: Geometry, scale: f64) -> bool {
    scale >= scale_with_room_for(geometry, TASK_IN_SET)
}

/// Below this scale the tasks would cover each other.
pub fn min_scale(geometry: Geometry) -> f64 {
    scale_with_room_for(geometry, BARE_TASK)
}

/// Returns the smallest scale at which every task gets `task` pixels of space. The result is at most 1, so tasks that
/// the user has put on top of each other still overlap.
fn scale_with_room_for(geometry: Geometry, task: Size) -> f64 {
    let mut scale: f64 = 0.0;
    for one in 0..geometry.task_count() {
        for other in 0..one {
            let gap = geometry.centre(one) - geometry.centre(other);
            scale = scale.max((task.width / gap.x.abs()).min(task.height / gap.y.abs()));
        }
    }
    scale.min(1.0)
}

/// What a view has to show. Here the outlines and names of a tight family's blocks keep further from its tasks.
pub fn bounds(geometry: Geometry) -> Option<Region> {
    const ROOM_ABOVE_BLOCKS: f64 = 24.0;
    const ROOM_BELOW_BLOCKS: f64 = 12.0;
    let mut bounds = geometry.bounds()?;
    if has_family_names(&geometry.document.instance) {
        bounds.top -= ROOM_ABOVE_BLOCKS;
        bounds.bottom += ROOM_BELOW_BLOCKS;
    }
    Some(bounds)
}

/// Returns the stretch that makes the drawing fill `available_size`, which is in drawing units.
pub fn stretch_to_fill(geometry: Geometry, available_size: Size) -> Vec2 {
    const MAX_STRETCH: f64 = 1.9;
    /// Larger tasks and dates reach further than a drawing's bounds say.
    const SHARE_OF_HEIGHT: f64 = 0.93;
    let centres = (0..geometry.task_count()).map(|task| Region::around(geometry.centre(task), 0.5));
    let (Some(span), Some(bounds)) = (centres.reduce(Region::union), bounds(geometry)) else { return NO_STRETCH };
    let factor = |spare: f64, length: f64| (1.0 + spare / length).clamp(1.0, MAX_STRETCH);
    let spare = vec2(available_size.width - bounds.width(), available_size.height * SHARE_OF_HEIGHT - bounds.height());
    vec2(factor(spare.x, span.width()), factor(spare.y, span.height()))
}
