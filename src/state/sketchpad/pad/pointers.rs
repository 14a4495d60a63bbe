//! Follows the pointers from press to release.

use super::{Press, Sketchpad};
use crate::draw::Vec2;
use crate::figure::graph::{CLOSE_UP, Hit};
use crate::state::action::Action;
use crate::state::camera::Camera;
use crate::state::editing::edit::Edit;
use crate::state::sketchpad::gesture::{Drag, DragKind, GraphContext, Pointer, Pointing, Target};

/// The radius within which a pointer hits the arc handle. The pointer's own tolerance is added to it.
const HANDLE_CORE_RADIUS: f64 = 7.0;

impl Sketchpad {
    pub fn pointer_down(&mut self, context: GraphContext, camera: Camera, pointer: Pointer) {
        // Fix the camera, so that the view does not move during an edit.
        self.set_camera(camera);
        self.in_place = None;
        self.shows_tidy_menu = false;
        self.names_new_task = false;
        // Only fingers can be down together.
        self.pointers_down.retain(|other| other.id != pointer.id && other.is_touch && pointer.is_touch);
        self.pointers_down.push(pointer);
        let start = self.locate(context, camera, pointer);
        let is_pinch = self.pointers_down.len() > 1;
        self.pointing = Some(start);
        self.press = Some(Press { start, drag: is_pinch.then_some(DragKind::Pan) });
    }

    pub fn pointer_move(&mut self, context: GraphContext, camera: Camera, pointer: Pointer) -> Option<Action> {
        let Some(index) = self.pointers_down.iter().position(|other| other.id == pointer.id) else {
            return self.hover(context, camera, pointer);
        };
        let before = self.pointers_down[index].at;
        self.pointers_down[index] = pointer;
        if let [first, second, ..] = self.pointers_down[..] {
            let other_finger = if index == 0 { second.at } else { first.at };
            self.set_camera(pinched(camera, before, pointer.at, other_finger));
        } else {
            self.continue_press(context, camera, pointer, before);
        }
        None
    }

    pub fn pointer_up(&mut self, context: GraphContext, camera: Camera, pointer: Pointer) -> Option<Action> {
        self.pointers_down.retain(|other| other.id != pointer.id);
        if !self.pointers_down.is_empty() {
            return None;
        }
        let Press { start, drag } = self.press.take()?;
        if pointer.is_touch {
            self.pointing = None;
        }
        let action = match drag {
            None => self.tap(context, start, pointer),
            Some(kind) => {
                self.last_tap = None;
                let end = camera.to_drawing(pointer.at);
                self.finish_drag(context, camera, Drag { kind: &kind, start: start.at, end })
            }
        };
        let adds_task = matches!(action, Some(Action::Edit(Edit::AddTask(_) | Edit::AddSuccessor { .. })));
        // Touch users are not asked for a name, because the on-screen keyboard would cover the graph after every task.
        self.names_new_task = adds_task && !pointer.is_touch;
        action
    }

    /// Ends a pointer's gesture when the pointer leaves the canvas or the browser takes the pointer over.
    pub fn pointer_lost(&mut self, id: i32) {
        self.pointers_down.retain(|other| other.id != id);
        if self.pointers_down.is_empty() {
            self.press = None;
            self.pointing = None;
        }
    }

    fn locate(&self, context: GraphContext, camera: Camera, pointer: Pointer) -> Pointing {
        let geometry = context.geometry();
        let at = camera.to_drawing(pointer.at);
        let reach = pointer.reach() / camera.scale;
        let hit = context.drawn_geometry(camera).hit(at, reach, camera.scale >= CLOSE_UP);
        let is_on_handle = |task: usize| geometry.arc_handle(task).distance(at) <= HANDLE_CORE_RADIUS + reach;
        // The arc handle takes priority over everything except a task's body.
        let target = match (hit, self.task_with_arc_handle(context, camera)) {
            (Some(body @ Hit::Body(_)), _) => Target::Graph(body),
            (_, Some(task)) if is_on_handle(task) => Target::ArcHandle(task),
            (Some(hit), _) => Target::Graph(hit),
            (None, _) => Target::Nothing,
        };
        Pointing { at, target }
    }

    fn hover(&mut self, context: GraphContext, camera: Camera, pointer: Pointer) -> Option<Action> {
        let pointing = self.locate(context, camera, pointer);
        self.pointing = Some(pointing);
        let task = pointing.target.task();
        (task != context.hovered).then_some(Action::Hover(task))
    }

    /// Continues a single pointer's press after the pointer has moved from `before`.
    fn continue_press(&mut self, context: GraphContext, camera: Camera, pointer: Pointer, before: Vec2) {
        let Some(mut press) = self.press.take() else { return };
        let distance = camera.to_view(press.start.at).distance(pointer.at);
        if press.drag.is_none() && distance > pointer.tap_tolerance() {
            press.drag = Some(self.drag_kind(context, press.start.target, pointer));
        }
        let target = match press.drag {
            Some(DragKind::Pan) => {
                self.set_camera(camera.panned(pointer.at - before));
                Target::Nothing
            }
            Some(DragKind::Arc { .. }) => self.locate(context, camera, pointer).target,
            _ => press.start.target,
        };
        self.pointing = Some(Pointing { at: camera.to_drawing(pointer.at), target });
        self.press = Some(press);
    }
}

/// Returns the camera after one finger of a pinch has moved from `before` to `now`.
fn pinched(camera: Camera, before: Vec2, now: Vec2, other_finger: Vec2) -> Camera {
    // The distance is at least one pixel, so that the zoom factor is finite.
    let spread = |finger: Vec2| finger.distance(other_finger).max(1.0);
    let middle = now.midpoint(other_finger);
    camera.panned(middle - before.midpoint(other_finger)).zoomed(spread(now) / spread(before), middle)
}
