//! What the graph's canvas remembers between events: its mode, its camera, and whatever is half done.

mod intent;
mod pointers;
mod view;

use super::gesture::{Drag, DragKind, Field, GraphContext, InPlaceEdit, Pointer, PointerMode, Pointing};
use crate::figure::graph::CLOSE_UP;
use crate::state::camera::Camera;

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
    /// The camera that the user has set, or `None` while the view fits the drawing automatically.
    camera: Option<Camera>,
    arc_start: Option<usize>,
    in_place: Option<InPlaceEdit>,
    /// Whether the next task to be added opens its name field for editing.
    names_new_task: bool,
    pointing: Option<Pointing>,
    pointers_down: Vec<Pointer>,
    press: Option<Press>,
    last_tap: Option<Pointer>,
    // This field and `task_count` identify the drawing that the other fields refer to.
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

    pub fn drag(&self) -> Option<Drag<'_>> {
        let press = self.press.as_ref()?;
        Some(Drag { kind: press.drag.as_ref()?, start: press.start.at, end: self.pointing?.at })
    }

    /// Returns the task that shows the handle for drawing an arc.
    pub fn task_with_arc_handle(&self, context: GraphContext, camera: Camera) -> Option<usize> {
        let is_idle = self.mode == PointerMode::Move && self.drag().is_none() && self.arc_start.is_none();
        if !is_idle || camera.scale < CLOSE_UP {
            return None;
        }
        let pointed_at = self.pointing.and_then(|pointing| pointing.target.task());
        let task = pointed_at.or(context.selection.single())?;
        (task < context.geometry().task_count()).then_some(task)
    }

    /// Sets the pointer mode, and cancels any unfinished arc.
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

    /// Cancels unfinished gestures if the tasks have changed, and fits the camera to a rearranged drawing.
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
}
