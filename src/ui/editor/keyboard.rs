//! Drawing without a pointer: the keys that work while the graph has the focus.

use yew::KeyboardEvent;

use crate::draw::vec2;
use crate::figure::graph::nearest_point;
use crate::figure::layout;
use crate::model::Point;
use crate::state::camera::Camera;
use crate::state::sketchpad::{Field, GraphContext, InPlaceEdit, PointerMode, Sketchpad};
use crate::state::{Action, Edit, Select, UndoGroup};
use crate::ui::browser::dom::letter;

/// How far Shift with an arrow moves the selection in the drawing, and the view in pixels.
const NUDGE: i32 = 20;
const PAN_PIXELS: f64 = 60.0;
/// The undo group for all moves by keyboard. Fields number their groups from 0, so this number does not clash.
const NUDGES: UndoGroup = UndoGroup(u32::MAX);
const ZOOM_FACTOR: f64 = 1.3;

pub enum KeyUse {
    /// The page may have a use for the key.
    Ignored,
    /// The key has changed only the sketchpad.
    Handled,
    Sends(Box<Action>),
}

fn sends(action: impl Into<Action>) -> KeyUse {
    KeyUse::Sends(Box::new(action.into()))
}

pub fn handle_key(event: &KeyboardEvent, pad: &mut Sketchpad, context: GraphContext, camera: Camera) -> KeyUse {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return KeyUse::Ignored;
    }
    let key = event.key();
    if event.shift_key()
        && let Some(direction) = direction(&key)
    {
        return nudge(direction, pad, context, camera);
    }
    let count = context.document.instance.tasks().len();
    let selected = context.selection.single();
    let is_drawing_arc = pad.arc_start().is_some();
    match (key.as_str(), letter(event)) {
        ("ArrowDown", _) if count > 0 => return sends(Select::task(selected.map_or(0, |task| (task + 1) % count))),
        ("ArrowUp", _) if count > 0 => return sends(Select::task((selected.unwrap_or(0) + count - 1) % count)),
        ("Enter", _) | (_, Some('a')) if is_drawing_arc => return finish_arc(pad, context),
        (_, Some('n')) => return add_task(pad, context, camera),
        ("Escape", _) if is_drawing_arc || pad.mode() != PointerMode::Move => pad.set_mode(PointerMode::Move),
        ("Enter", _) if selected.is_some() => {
            pad.set_in_place(selected.map(|task| InPlaceEdit { task, focus: Field::Name }));
        }
        (_, Some('a')) if selected.is_some() => pad.set_arc_start(selected),
        (_, Some('f')) => pad.fit_camera(),
        ("+" | "=", _) => pad.set_camera(camera.zoomed_on_middle(ZOOM_FACTOR)),
        ("-", _) => pad.set_camera(camera.zoomed_on_middle(1.0 / ZOOM_FACTOR)),
        _ => return KeyUse::Ignored,
    }
    KeyUse::Handled
}

fn direction(key: &str) -> Option<Point> {
    match key {
        "ArrowLeft" => Some(Point { x: -1, y: 0 }),
        "ArrowRight" => Some(Point { x: 1, y: 0 }),
        "ArrowUp" => Some(Point { x: 0, y: -1 }),
        "ArrowDown" => Some(Point { x: 0, y: 1 }),
        _ => None,
    }
}

/// Moves the selected tasks, or the view if there are none.
fn nudge(Point { x, y }: Point, pad: &mut Sketchpad, context: GraphContext, camera: Camera) -> KeyUse {
    let tasks = context.selection.tasks().to_vec();
    if tasks.is_empty() {
        // The view goes one way as the drawing goes the other.
        pad.set_camera(camera.panned(vec2(x.into(), y.into()) * -PAN_PIXELS));
        return KeyUse::Handled;
    }
    let edit = Edit::MoveTasks { tasks, by: Point { x: x * NUDGE, y: y * NUDGE } };
    sends(Action::EditInGroup { edit, group: NUDGES })
}

/// Adds the arc to the selected task, or removes it if it is there.
fn finish_arc(pad: &mut Sketchpad, context: GraphContext) -> KeyUse {
    let start = pad.arc_start();
    pad.set_arc_start(None);
    let (Some(from), Some(to)) = (start, context.selection.single()) else { return KeyUse::Ignored };
    if from == to {
        KeyUse::Handled
    } else if context.document.instance.graph().has_arc(from, to) {
        sends(Edit::DeleteArc { from, to })
    } else {
        sends(Edit::AddArc { from, to })
    }
}

fn add_task(pad: &mut Sketchpad, context: GraphContext, camera: Camera) -> KeyUse {
    pad.name_new_task();
    let near = match context.selection.single() {
        Some(task) => context.document.position(task),
        None => nearest_point(camera.centre),
    };
    sends(Edit::AddTask(layout::free_spot(context.document, near)))
}
