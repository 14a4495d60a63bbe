//! Adapts the graph to a projector: text keeps its size at any scale, and the tasks spread over the whole pane.

use super::geometry::{Geometry, RADIUS};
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
fn min_scale(geometry: Geometry) -> f64 {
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

/// How a drawing is scaled and stretched to fill an area of a slide.
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    pub scale: f64,
    pub stretch: Vec2,
    /// The part of the stretched drawing that has to be shown.
    pub bounds: Region,
}

/// Fits the drawing into `area`. If its tasks would cover each other at that scale, the result overflows the area.
pub fn fit(geometry: Geometry, area: Size) -> Fit {
    const MAX_SCALE: f64 = 1.1;
    const MAX_STRETCH: f64 = 2.2;
    let margins = margins(geometry);
    let span = |geometry: Geometry| {
        let centres = (0..geometry.task_count()).map(|task| Region::around(geometry.centre(task), 0.5));
        centres.reduce(Region::union).unwrap_or_default()
    };
    let across = (area.width - margins.width()).max(1.0) / span(geometry).width();
    let down = (area.height - margins.height()).max(1.0) / span(geometry).height();
    let scale = across.min(down).min(MAX_SCALE);
    let stretch = vec2((across / scale).min(MAX_STRETCH), (down / scale).min(MAX_STRETCH));
    let stretched = Geometry { stretch, ..geometry };
    let scale = scale.max(min_scale(stretched));
    let (span, margins) = (span(stretched), margins.scaled(1.0 / scale));
    let bounds = Region::between(span.top_left() + margins.top_left(), span.bottom_right() + margins.bottom_right());
    Fit { scale, stretch, bounds }
}

/// How far the tasks, their labels and the outlines of blocks reach from the tasks' centres, in screen pixels.
fn margins(geometry: Geometry) -> Region {
    const AROUND_A_TASK: Region = Region { left: -48.0, top: -40.0, right: 48.0, bottom: 48.0 };
    const AROUND_A_BLOCK: Region = Region { left: -73.0, top: -60.0, right: 73.0, bottom: 60.0 };
    let usual = if has_family_names(&geometry.document.instance) { AROUND_A_BLOCK } else { AROUND_A_TASK };
    let longest = (0..geometry.task_count()).map(|task| geometry.elongation(task)).fold(0.0, f64::max);
    Region { left: usual.left - longest, right: usual.right + longest, ..usual }
}
