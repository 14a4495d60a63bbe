//! Pointer gestures on the graph.

use garey_johnson::model::Point;
use garey_johnson::state::camera::Camera;
use garey_johnson::state::sketchpad::{Field, Pen, Pointer, Sketchpad};
use garey_johnson::state::{Action, Edit, Select, State};

use crate::reducer::Session;

/// Shows the drawing unscaled, so that T1 is at (0, 0), T3 at (132, 0), T6 at (132, 168) and T10 at (264, 168).
const CAMERA: Camera = Camera { centre: (400.0, 300.0), scale: 1.0, size: (800.0, 600.0) };

fn stroke(pad: &mut Sketchpad, state: &State, from: (f64, f64), to: (f64, f64)) -> Option<Action> {
    let pointer = |at| Pointer { id: 1, at, is_touch: false, adds: false, milliseconds: 0.0 };
    pad.press(state, CAMERA, pointer(from));
    pad.travel(state, CAMERA, pointer(to));
    pad.release(state, CAMERA, pointer(to))
}

#[test]
fn a_drag_does_what_its_start_suggests() {
    let state = Session::new().state;
    for (pen, from, to, expected) in [
        (Pen::Move, (5.0, 0.0), (45.0, 30.0), Some(Action::Edit(Edit::MoveTasks(vec![0], Point { x: 40, y: 30 })))),
        (Pen::Move, (24.0, 0.0), (132.0, 5.0), Some(Action::Edit(Edit::AddArc(0, 2)))),
        (Pen::Move, (24.0, 0.0), (80.0, 5.0), None),
        (Pen::Arc, (0.0, 0.0), (132.0, 5.0), Some(Action::Edit(Edit::AddArc(0, 2)))),
        (Pen::Several, (-50.0, -50.0), (200.0, 20.0), Some(Action::Select(Select::Tasks(vec![0, 2])))),
        (Pen::Move, (198.0, 171.0), (198.0, 171.0), Some(Action::Select(Select::Arc(5, 9)))),
    ] {
        let mut pad = Sketchpad::default();
        pad.pen = pen;
        assert_eq!(stroke(&mut pad, &state, from, to), expected);
    }
}

#[test]
fn taps_add_rename_and_edit_dates() {
    let (state, mut pad) = (Session::new().state, Sketchpad::default());
    let mut tap = |at| (stroke(&mut pad, &state, at, at), pad.editing);
    tap((500.0, 50.0));
    assert_eq!(tap((500.0, 50.0)).0, Some(Action::Edit(Edit::AddTask(Point { x: 500, y: 50 }))));
    assert_eq!((tap((0.0, 0.0)).1, tap((0.0, 0.0)).1), (None, Some((0, Field::Name))));
    assert_eq!((tap((-35.0, 39.0)).1, tap((5.0, 39.0)).1), (Some((0, Field::Release)), Some((0, Field::Due))));
}

#[test]
fn a_pinch_zooms_and_edits_nothing() {
    let (state, mut pad) = (Session::new().state, Sketchpad::default());
    let finger = |id, x| Pointer { id, at: (x, 0.0), is_touch: true, adds: false, milliseconds: 0.0 };
    pad.press(&state, CAMERA, finger(1, 0.0));
    pad.press(&state, CAMERA, finger(2, 100.0));
    pad.travel(&state, CAMERA, finger(2, 200.0));
    let camera = pad.camera.unwrap();
    assert_eq!((camera.scale, camera.to_drawing((0.0, 0.0))), (2.0, (0.0, 0.0)));
    assert_eq!(
        (pad.release(&state, camera, finger(1, 0.0)), pad.release(&state, camera, finger(2, 200.0))),
        (None, None)
    );
}
