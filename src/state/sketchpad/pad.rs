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
}
