//! Follows the pointers from press to release.

use super::gesture::{Drag, DragKind, Field, GraphContext, InPlaceEdit, Pointer, PointerMode, Pointing, Target};
use crate::draw::{Region, Size, Vec2};
use crate::figure::graph::{CLOSE_UP, Geometry, Hit, NO_STRETCH};
use crate::state::action::Action;
use crate::state::camera::Camera;
use crate::state::edit::Edit;
use crate::state::selection::Select;

/// The part of the knob that counts as a hit even without the pointer's reach.
const KNOB_CORE_RADIUS: f64 = 7.0;
/// An arc may be dropped this many pixels beside its end.
const ARC_DROP_PIXELS: f64 = 16.0;
/// An arc that is dropped at least this far from every task's rim gets a new task for its end.
const ROOM_FOR_NEW_TASK: f64 = 40.0;
/// Under a task, the release time ends this far left of the centre.
const RELEASE_TEXT_OFFSET: f64 = 14.0;
/// From a pasted task's centre to the edge of the view that is made to show it.
const ROOM_ROUND_COPY: f64 = 60.0;
/// A drawing that sticks out no further than this counts as all in view.
const TOLERATED_OVERFLOW: f64 = 30.0;

#[derive(Clone, Debug)]
struct Press {
    start: Pointing,
    /// Set once the pointer has gone too far for a tap.
    drag: Option<DragKind>,
}

#[derive(Clone, Debug, Default)]
pub struct Sketchpad {
    mode: PointerMode,
    dims_implied_arcs: bool,
    shows_tidy_menu: bool,
    /// `None` while the view follows the drawing.
    camera: Option<Camera>,
    arc_start: Option<usize>,
    in_place: Option<InPlaceEdit>,
    /// Whether the task that has just been asked for is to open for naming.
    names_new_task: bool,
    pointing: Option<Pointing>,
    pointers_down: Vec<Pointer>,
    press: Option<Press>,
    last_tap: Option<Pointer>,
    // The drawing that all the above refers to.
    layout_count: u32,
    task_count: usize,
}

impl Sketchpad {
    pub fn mode(&self) -> PointerMode {
        self.mode
    }

    pub fn dims_implied_arcs(&self) -> bool {
        self.dims_implied_arcs
    }

    pub fn dim_implied_arcs(&mut self, dims: bool) {
        self.dims_implied_arcs = dims;
    }

    pub fn shows_tidy_menu(&self) -> bool {
        self.shows_tidy_menu
    }

    pub fn show_tidy_menu(&mut self, shows: bool) {
        self.shows_tidy_menu = shows;
    }

    /// The first task of an arc that is made by two taps or by keys.
    pub fn arc_start(&self) -> Option<usize> {
        self.arc_start
    }

    pub fn in_place(&self) -> Option<InPlaceEdit> {
        self.in_place
    }

    pub fn pointing(&self) -> Option<Pointing> {
        self.pointing
    }

    pub fn camera(&self, context: GraphContext, size: Size) -> Camera {
        match (self.camera.and_then(|camera| camera.resized(size)), context.projection) {
            (Some(kept), projection) if projection.is_some() || kept.stretch == NO_STRETCH => kept,
            (_, Some(projection)) => Camera::projecting(context.geometry(), projection.subject, size),
            (_, None) => Camera::fitting(Geometry::of(context.document).bounds(), size),
        }
    }

    pub fn drag(&self) -> Option<Drag<'_>> {
        let press = self.press.as_ref()?;
        Some(Drag { kind: press.drag.as_ref()?, start: press.start.at, end: self.pointing?.at })
    }

    /// The task that shows its knob.
    pub fn task_with_knob(&self, context: GraphContext, camera: Camera) -> Option<usize> {
        let is_idle = self.mode == PointerMode::Move && self.drag().is_none() && self.arc_start.is_none();
        if !is_idle || camera.scale < CLOSE_UP {
            return None;
        }
        let pointed_at = self.pointing.and_then(|pointing| pointing.target.task());
        let task = pointed_at.or(context.selection.single())?;
        (task < context.geometry().task_count()).then_some(task)
    }

    /// Where a task would be added if the arc that is being dragged were dropped now.
    pub fn new_successor(&self, context: GraphContext, camera: Camera) -> Option<Vec2> {
        let Drag { kind: DragKind::Arc { .. }, end, .. } = self.drag()? else { return None };
        has_room_for_task(context, camera, end).then_some(end)
    }

    /// Whether the press under way could only pan a drawing that is all in view.
    pub fn lets_page_scroll(&self, context: GraphContext, camera: Camera) -> bool {
        let Some(press) = &self.press else { return false };
        if self.mode == PointerMode::SelectSeveral || press.start.target.task().is_some() || press.drag.is_some() {
            return false;
        }
        let seen = camera.region().grown(TOLERATED_OVERFLOW);
        context.geometry().bounds().is_none_or(|bounds| seen.union(bounds) == seen)
    }

    /// It also drops a half-made arc.
    pub fn set_mode(&mut self, mode: PointerMode) {
        self.mode = mode;
        self.arc_start = None;
    }

    pub fn set_arc_start(&mut self, task: Option<usize>) {
        self.arc_start = task;
    }

    pub fn set_in_place(&mut self, edit: Option<InPlaceEdit>) {
        self.in_place = edit;
    }

    /// The next task to be added opens with its name ready to be typed over.
    pub fn name_new_task(&mut self) {
        self.names_new_task = true;
    }

    pub fn set_camera(&mut self, camera: Camera) {
        self.camera = Some(camera);
    }

    /// Lets the view follow the drawing again.
    pub fn fit_camera(&mut self) {
        self.camera = None;
    }

    /// Drops whatever is half done if the tasks are no longer the same, and fits a rearranged drawing.
    pub fn catch_up(&mut self, context: GraphContext) {
        let task_count = context.geometry().task_count();
        let is_rearranged = context.layout_count != self.layout_count;
        if is_rearranged || task_count != self.task_count {
            let camera = if is_rearranged { None } else { self.camera_showing_copies(context) };
            let is_named = self.names_new_task && !is_rearranged && task_count == self.task_count + 1;
            let in_place = is_named.then_some(InPlaceEdit { task: self.task_count, focus: Field::Name });
            let layout_count = context.layout_count;
            let Self { mode, dims_implied_arcs, .. } = *self;
            *self = Self { mode, dims_implied_arcs, camera, in_place, layout_count, task_count, ..Self::default() };
        }
    }

    /// Zooms out if several tasks have been added out of view. The canvas goes to a single task when it is selected.
    fn camera_showing_copies(&self, context: GraphContext) -> Option<Camera> {
        let camera = self.camera?;
        let context = context.seen_through(camera);
        let selected = context.selection.tasks();
        if selected.len() < 2 || selected[0] < self.task_count {
            return Some(camera);
        }
        let mut wanted = camera.region();
        for &task in selected {
            let centre = context.geometry().centre(task);
            if !camera.region().contains(centre) {
                wanted = wanted.union(Region::around(centre, ROOM_ROUND_COPY));
            }
        }
        let wider = Camera { stretch: camera.stretch, ..Camera::fitting(Some(wanted), camera.size) };
        Some(if wanted == camera.region() { camera } else { wider })
    }

    pub fn pointer_down(&mut self, context: GraphContext, camera: Camera, pointer: Pointer) {
        // The view must hold still under an edit.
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
        // For a finger, the on-screen keyboard would cover the graph after every task.
        self.names_new_task = adds_task && !pointer.is_touch;
        action
    }

    /// The pointer has left the canvas, or the browser has taken it over.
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
        let is_on_knob = |task: usize| geometry.knob(task).distance(at) <= KNOB_CORE_RADIUS + reach;
        // A knob goes before everything but a task's body.
        let target = match (hit, self.task_with_knob(context, camera)) {
            (Some(body @ Hit::Body(_)), _) => Target::Graph(body),
            (_, Some(task)) if is_on_knob(task) => Target::Knob(task),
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

    /// The one pointer that is down has moved here from `before`.
    fn continue_press(&mut self, context: GraphContext, camera: Camera, pointer: Pointer, before: Vec2) {
        let Some(mut press) = self.press.take() else { return };
        let distance = camera.to_view(press.start.at).distance(pointer.at);
        if press.drag.is_none() && distance > pointer.wobble() {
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

    fn drag_kind(&self, context: GraphContext, start: Target, pointer: Pointer) -> DragKind {
        let Some(task) = start.task() else {
            return if self.selects_several(pointer) { DragKind::SelectionBox } else { DragKind::Pan };
        };
        // A fingertip is too blunt to tell the rim from the body, so it has the knob.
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
        self.mode == PointerMode::AddArc || matches!(target, Target::Knob(_))
    }

    fn selects_several(&self, pointer: Pointer) -> bool {
        self.mode == PointerMode::SelectSeveral || pointer.adds_to_selection
    }

    fn finish_drag(&mut self, context: GraphContext, camera: Camera, drag: Drag) -> Option<Action> {
        let geometry = context.geometry();
        match drag.kind {
            DragKind::Pan => None,
            DragKind::Tasks(tasks) => {
                let step = drag.end - drag.start;
                Some(Edit::MoveTasks { tasks: tasks.clone(), by: geometry.unstretched(step) }.into())
            }
            DragKind::Arc { from } => {
                self.arc_start = None;
                if has_room_for_task(context, camera, drag.end) {
                    return Some(Edit::AddSuccessor { of: *from, at: geometry.unstretched(drag.end) }.into());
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

    fn tap(&mut self, context: GraphContext, tapped: Pointing, pointer: Pointer) -> Option<Action> {
        let is_double = self.last_tap.take().is_some_and(|last| pointer.makes_double_tap_with(&last));
        if let Some(from) = self.arc_start.take() {
            return add_arc(from, tapped.target.task()?);
        }
        let Some(task) = tapped.target.task() else {
            return Some(self.tap_beside_tasks(context, tapped, pointer, is_double));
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

    fn tap_beside_tasks(
        &mut self,
        context: GraphContext,
        tapped: Pointing,
        pointer: Pointer,
        is_double: bool,
    ) -> Action {
        let is_adding_tasks = self.mode == PointerMode::AddTask;
        match tapped.target {
            Target::Graph(Hit::Arc(from, to)) if !is_adding_tasks => Select::Arc { from, to }.into(),
            _ if is_double || is_adding_tasks => Edit::AddTask(context.geometry().unstretched(tapped.at)).into(),
            _ => {
                self.last_tap = Some(pointer);
                Select::NOTHING.into()
            }
        }
    }
}

/// A near miss of a task, or a drop outside the view, adds nothing.
fn has_room_for_task(context: GraphContext, camera: Camera, at: Vec2) -> bool {
    let room = ROOM_FOR_NEW_TASK / camera.scale.min(1.0);
    camera.region().contains(at) && context.geometry().task_near(at, room).is_none()
}

/// Ending on the task that it started from gives up the arc.
fn add_arc(from: usize, to: usize) -> Option<Action> {
    (from != to).then_some(Edit::AddArc { from, to }.into())
}

/// One finger has moved from `before` to `now`, while the other rests.
fn pinched(camera: Camera, before: Vec2, now: Vec2, other_finger: Vec2) -> Camera {
    // At least a pixel, so that the factor is finite.
    let spread = |finger: Vec2| finger.distance(other_finger).max(1.0);
    let middle = now.midpoint(other_finger);
    camera.panned(middle - before.midpoint(other_finger)).zoomed(spread(now) / spread(before), middle)
}
