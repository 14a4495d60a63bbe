//! Which part of the drawing is in view.

use super::Sketchpad;
use crate::draw::{Region, Size};
use crate::state::camera::Camera;
use crate::state::sketchpad::gesture::{GraphContext, PointerMode};

/// The margin around a pasted task's centre when the view zooms out to show the task.
const MARGIN_AROUND_COPY: f64 = 60.0;
/// A drawing that extends at most this far beyond the view counts as fully visible.
const TOLERATED_OVERFLOW: f64 = 30.0;

impl Sketchpad {
    pub fn camera(&self, context: GraphContext, size: Size) -> Camera {
        let kept = self.camera.and_then(|camera| camera.resized(size));
        kept.unwrap_or_else(|| Camera::fitting(context.geometry().bounds(), size))
    }

    pub fn set_camera(&mut self, camera: Camera) {
        self.camera = Some(camera);
    }

    /// Lets the view follow the drawing again.
    pub fn fit_camera(&mut self) {
        self.camera = None;
    }

    /// Returns whether the current touch should scroll the page. That is so if it could only pan a drawing that is
    /// already fully visible.
    pub fn lets_page_scroll(&self, context: GraphContext, camera: Camera) -> bool {
        let Some(press) = &self.press else { return false };
        if self.mode == PointerMode::SelectSeveral || press.start.target.task().is_some() || press.drag.is_some() {
            return false;
        }
        let seen = camera.region().grown(TOLERATED_OVERFLOW);
        context.geometry().bounds().is_none_or(|bounds| seen.union(bounds) == seen)
    }

    /// Returns a camera that is zoomed out if several tasks have been added out of view. The canvas itself handles a
    /// single task, when the task is selected.
    pub(super) fn camera_showing_copies(&self, context: GraphContext) -> Option<Camera> {
        let camera = self.camera?;
        let selected = context.selection.tasks();
        if selected.len() < 2 || selected[0] < self.task_count {
            return Some(camera);
        }
        let mut wanted = camera.region();
        for &task in selected {
            let centre = context.geometry().centre(task);
            if !camera.region().contains(centre) {
                wanted = wanted.union(Region::around(centre, MARGIN_AROUND_COPY));
            }
        }
        let wider = Camera::fitting(Some(wanted), camera.size);
        Some(if wanted == camera.region() { camera } else { wider })
    }
}
