//! Turns a drag or a tap into an action, depending on the mode and on where the gesture starts and ends.

use super::Sketchpad;
use crate::draw::{Region, Vec2};
use crate::figure::graph::Hit;
use crate::figure::graph::nearest_point;
use crate::state::action::Action;
use crate::state::camera::Camera;
use crate::state::editing::edit::Edit;
use crate::state::selection::Select;
use crate::state::sketchpad::gesture::{
    Drag, DragKind, Field, GraphContext, InPlaceEdit, Pointer, PointerMode, Pointing, Target,
};

/// An arc may be dropped up to this many pixels away from its target task.
const ARC_DROP_PIXELS: f64 = 16.0;
/// Dropping an arc at least this far from every task's rim creates a new task as the arc's target.
const CLEARANCE_FOR_NEW_TASK: f64 = 40.0;
/// Under a task, the release time ends this far left of the centre.
const RELEASE_TEXT_OFFSET: f64 = 14.0;

impl Sketchpad {
    pub(super) fn drag_kind(&self, context: GraphContext, start: Target, pointer: Pointer) -> DragKind {
        let Some(task) = start.task() else {
            return if self.selects_several(pointer) { DragKind::SelectionBox } else { DragKind::Pan };
        };
        // A fingertip is too imprecise to tell the rim from the body, so touch users start an arc from the handle.
        let is_from_rim = start == Target::Graph(Hit::Rim(task)) && self.mode == PointerMode::Move && !pointer.is_touch;
        if self.starts_arc(start) || is_from_rim {
            DragKind::Arc { from: task }
        } else if context.selection.contains(task) {
            DragKind::Tasks(context.selection.tasks().to_vec())
        } else {
            DragKind::Tasks(vec![task])
        }
    }

    fn starts_arc(&self, target: Target) -> bool {
        self.mode == PointerMode::AddArc || matches!(target, Target::ArcHandle(_))
    }

    fn selects_several(&self, pointer: Pointer) -> bool {
        self.mode == PointerMode::SelectSeveral || pointer.adds_to_selection
    }

    /// Where a task would be added if the arc that is being dragged were dropped now.
    pub fn new_successor(&self, context: GraphContext, camera: Camera) -> Option<Vec2> {
        let Drag { kind: DragKind::Arc { .. }, end, .. } = self.drag()? else { return None };
        has_room_for_task(context, camera, end).then_some(end)
    }

    pub(super) fn finish_drag(&mut self, context: GraphContext, camera: Camera, drag: Drag) -> Option<Action> {
        let geometry = context.geometry();
        match drag.kind {
            DragKind::Pan => None,
            DragKind::Tasks(tasks) => {
                let step = drag.end - drag.start;
                Some(Edit::MoveTasks { tasks: tasks.clone(), by: nearest_point(step) }.into())
            }
            DragKind::Arc { from } => {
                self.arc_start = None;
                if has_room_for_task(context, camera, drag.end) {
                    return Some(Edit::AddSuccessor { of: *from, at: nearest_point(drag.end) }.into());
                }
                let end = geometry.task_near(drag.end, ARC_DROP_PIXELS / camera.scale)?;
                add_arc(*from, end.task)
            }
            DragKind::SelectionBox => {
                let area = Region::between(drag.start, drag.end);
                let mut tasks = context.selection.tasks().to_vec();
                tasks.extend((0..geometry.task_count()).filter(|&task| area.contains(geometry.centre(task))));
                Some(Select::Tasks(tasks).into())
            }
        }
    }

    pub(super) fn tap(&mut self, context: GraphContext, tapped: Pointing, pointer: Pointer) -> Option<Action> {
        let is_double = self.last_tap.take().is_some_and(|last| pointer.makes_double_tap_with(&last));
        if let Some(from) = self.arc_start.take() {
            return add_arc(from, tapped.target.task()?);
        }
        let Some(task) = tapped.target.task() else {
            return Some(self.tap_beside_tasks(tapped, pointer, is_double));
        };
        if self.starts_arc(tapped.target) {
            self.arc_start = Some(task);
        } else if self.selects_several(pointer) {
            return Some(Select::Toggle(task).into());
        } else if tapped.target == Target::Graph(Hit::Dates(task)) {
            let is_on_release = tapped.at.x < context.geometry().centre(task).x - RELEASE_TEXT_OFFSET;
            let focus = if is_on_release { Field::Release } else { Field::Due };
            self.in_place = Some(InPlaceEdit { task, focus });
        } else {
            self.in_place = is_double.then_some(InPlaceEdit { task, focus: Field::Name });
            self.last_tap = Some(pointer);
        }
        Some(Select::task(task).into())
    }

    fn tap_beside_tasks(&mut self, tapped: Pointing, pointer: Pointer, is_double: bool) -> Action {
        let is_adding_tasks = self.mode == PointerMode::AddTask;
        match tapped.target {
            Target::Graph(Hit::Arc(from, to)) if !is_adding_tasks => Select::Arc { from, to }.into(),
            _ if is_double || is_adding_tasks => Edit::AddTask(nearest_point(tapped.at)).into(),
            _ => {
                self.last_tap = Some(pointer);
                Select::NOTHING.into()
            }
        }
    }
}

/// Returns whether a new task fits at `at`. The point must be in view, and not close to another task.
fn has_room_for_task(context: GraphContext, camera: Camera, at: Vec2) -> bool {
    let clearance = CLEARANCE_FOR_NEW_TASK / camera.scale.min(1.0);
    camera.region().contains(at) && context.geometry().task_near(at, clearance).is_none()
}

/// Returns the action that adds an arc, or `None` if the arc ends on the task that it started from.
fn add_arc(from: usize, to: usize) -> Option<Action> {
    (from != to).then_some(Edit::AddArc { from, to }.into())
}
