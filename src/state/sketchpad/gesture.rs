//! The types that describe pointer gestures on the graph.

use crate::draw::Vec2;
use crate::figure::graph::{Geometry, Hit};
use crate::model::Document;
use crate::state::camera::Camera;
use crate::state::selection::Selection;

const DOUBLE_TAP_MILLISECONDS: f64 = 450.0;
const DOUBLE_TAP_PIXELS: f64 = 20.0;

/// What the sketchpad reads of the state.
#[derive(Clone, Copy)]
pub struct GraphContext<'a> {
    pub document: &'a Document,
    pub selection: &'a Selection,
    pub hovered: Option<usize>,
    pub layout_count: u32,
}

impl<'a> GraphContext<'a> {
    pub fn geometry(&self) -> Geometry<'a> {
        Geometry::of(self.document)
    }

    /// Returns the geometry with the tasks at the size that the camera shows, so that the arcs are where they are
    /// drawn.
    pub fn drawn_geometry(&self, camera: Camera) -> Geometry<'a> {
        self.geometry().seen_at(camera.framing().scale, false)
    }
}

/// What a tap or a drag does, as chosen above the canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PointerMode {
    /// Moves, selects or draws, depending on where the gesture starts.
    #[default]
    Move,
    AddTask,
    AddArc,
    SelectSeveral,
}

#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub id: i32,
    /// The position in view coordinates.
    pub at: Vec2,
    pub is_touch: bool,
    /// Whether Shift, Ctrl or Meta is held.
    pub adds_to_selection: bool,
    pub milliseconds: f64,
}

impl Pointer {
    /// Returns by how many pixels the pointer may miss a target and still hit it.
    pub(super) fn reach(&self) -> f64 {
        if self.is_touch { 14.0 } else { 8.0 }
    }

    /// Returns how many pixels the pointer may move before a tap becomes a drag.
    pub(super) fn tap_tolerance(&self) -> f64 {
        if self.is_touch { 9.0 } else { 4.0 }
    }

    pub(super) fn makes_double_tap_with(&self, earlier: &Pointer) -> bool {
        self.milliseconds - earlier.milliseconds < DOUBLE_TAP_MILLISECONDS
            && self.at.distance(earlier.at) < DOUBLE_TAP_PIXELS
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Nothing,
    /// The handle beside a task, for drawing an arc from it.
    ArcHandle(usize),
    Graph(Hit),
}

impl Target {
    pub fn task(self) -> Option<usize> {
        match self {
            Target::ArcHandle(task) | Target::Graph(Hit::Body(task) | Hit::Rim(task) | Hit::Dates(task)) => Some(task),
            _ => None,
        }
    }
}

/// A point of the drawing, and what is there.
#[derive(Clone, Copy, Debug)]
pub struct Pointing {
    pub at: Vec2,
    pub target: Target,
}

#[derive(Clone, Debug, PartialEq)]
pub enum DragKind {
    Pan,
    /// Moves these tasks, whose indices are in increasing order.
    Tasks(Vec<usize>),
    Arc {
        from: usize,
    },
    SelectionBox,
}

/// A drag under way, between two points of the drawing.
#[derive(Clone, Copy, Debug)]
pub struct Drag<'a> {
    pub kind: &'a DragKind,
    pub start: Vec2,
    pub end: Vec2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Name,
    Release,
    Due,
}

/// The small form that opens on a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InPlaceEdit {
    pub task: usize,
    pub focus: Field,
}
