//! Drawing without a pointer: the keys that work while the graph has the focus.

use yew::KeyboardEvent;

use crate::figure::layout;
use crate::model::Point;
use crate::state::camera::Camera;
use crate::state::sketchpad::{Field, Pen, Sketchpad};
use crate::state::{Action, Edit, Select, State};
use crate::ui::keys::letter;

const NUDGE: i32 = 20;
/// Any run of nudges is one step for undo.
const NUDGE_GESTURE: u32 = u32::MAX;

fn direction(key: &str) -> Option<Point> {
    let (x, y) = match key {
        "ArrowLeft" => (-1, 0),
        "ArrowRight" => (1, 0),
        "ArrowUp" => (0, -1),
        "ArrowDown" => (0, 1),
        _ => return None,
    };
    Some(Point { x: x * NUDGE, y: y * NUDGE })
}

/// `None` leaves the key to the page; otherwise it is used up, perhaps with an action.
pub fn handle(event: &KeyboardEvent, pad: &mut Sketchpad, state: &State, camera: Camera) -> Option<Option<Action>> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let (document, key) = (state.document(), event.key());
    let (count, single, graph) = (document.positions.len(), state.selection.single(), document.instance.graph());
    let middle = (camera.size.0 / 2.0, camera.size.1 / 2.0);
    let select = |task: usize| Some(Some(Action::Select(Select::Tasks(vec![task]))));
    match (key.as_str(), letter(event), direction(&key).filter(|_| event.shift_key())) {
        (.., Some(by)) if state.selection.tasks.is_empty() => {
            pad.camera = Some(camera.panned((-3.0 * f64::from(by.x), -3.0 * f64::from(by.y))))
        }
        (.., Some(by)) => {
            return Some(Some(Action::Gesture(Edit::MoveTasks(state.selection.tasks.to_vec(), by), NUDGE_GESTURE)));
        }
        ("ArrowDown", ..) if count > 0 => return select(single.map_or(0, |task| (task + 1) % count)),
        ("ArrowUp", ..) if count > 0 => return select(single.map_or(count - 1, |task| (task + count - 1) % count)),
        ("Escape", ..) if pad.arc_from.is_some() || pad.pen != Pen::Move => (pad.arc_from, pad.pen) = (None, Pen::Move),
        ("Enter", ..) | (_, Some('a'), _) if pad.arc_from.is_some() => {
            let (from, to) = (pad.arc_from.take()?, single?);
            let edit = if graph.has_arc(from, to) { Edit::DeleteArc(from, to) } else { Edit::AddArc(from, to) };
            return Some((from != to).then_some(edit.into()));
        }
        ("Enter", ..) => pad.editing = Some((single?, Field::Name)),
        (_, Some('a'), _) => pad.arc_from = Some(single?),
        (_, Some('n'), _) => {
            let near = single.map_or(Point::near(camera.centre.0, camera.centre.1), |task| document.position(task));
            return Some(Some(Edit::AddTask(layout::free_spot(document, near)).into()));
        }
        (_, Some('f'), _) => pad.camera = None,
        ("+" | "=", ..) => pad.camera = Some(camera.zoomed(1.3, middle)),
        ("-", ..) => pad.camera = Some(camera.zoomed(1.0 / 1.3, middle)),
        _ => return None,
    }
    Some(None)
}
