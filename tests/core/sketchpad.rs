//! Pointer gestures on the graph.

use garey_johnson::draw::{Size, Vec2, vec2};
use garey_johnson::model::Point;
use garey_johnson::state::camera::Camera;
use garey_johnson::state::sketchpad::{Field, InPlaceEdit, Pointer, PointerMode, Sketchpad};
use garey_johnson::state::{Action, Edit, Select};

use crate::session::Session;

/// Shows the drawing unscaled and unmoved.
const CAMERA: Camera = Camera { centre: vec2(400.0, 300.0), scale: 1.0, size: Size { width: 800.0, height: 600.0 } };
const ON_T1: Vec2 = vec2(0.0, 0.0);
const ON_RIM_OF_T1: Vec2 = vec2(24.0, 0.0);
const ON_RELEASE_OF_T1: Vec2 = vec2(-35.0, 39.0);
const ON_DUE_OF_T1: Vec2 = vec2(5.0, 39.0);
const ON_T3: Vec2 = vec2(132.0, 5.0);
const ON_ARC_FROM_T6_TO_T10: Vec2 = vec2(198.0, 171.0);
const ON_NOTHING: Vec2 = vec2(500.0, 50.0);

fn drag(pad: &mut Sketchpad, from: Vec2, to: Vec2) -> Option<Action> {
    let state = Session::new().state;
    let context = state.graph_context();
    let mouse = |at| Pointer { id: 1, at, is_touch: false, adds_to_selection: false, milliseconds: 0.0 };
    pad.pointer_down(context, CAMERA, mouse(from));
    pad.pointer_move(context, CAMERA, mouse(to));
    pad.pointer_up(context, CAMERA, mouse(to))
}

fn tap(pad: &mut Sketchpad, at: Vec2) -> Option<Action> {
    drag(pad, at, at)
}

fn pad_in(mode: PointerMode) -> Sketchpad {
    let mut pad = Sketchpad::default();
    pad.set_mode(mode);
    pad
}

#[test]
fn the_effect_of_a_drag_depends_on_where_it_starts() {
    let moved = Edit::MoveTasks { tasks: vec![0], by: Point { x: 40, y: 30 } };
    assert_eq!(drag(&mut pad_in(PointerMode::Move), vec2(5.0, 0.0), vec2(45.0, 30.0)), Some(moved.into()));

    let arc = Some(Action::Edit(Edit::AddArc { from: 0, to: 2 }));
    assert_eq!(drag(&mut pad_in(PointerMode::Move), ON_RIM_OF_T1, ON_T3), arc);
    assert_eq!(drag(&mut pad_in(PointerMode::AddArc), ON_T1, ON_T3), arc);
    assert_eq!(drag(&mut pad_in(PointerMode::Move), ON_RIM_OF_T1, vec2(80.0, 5.0)), None);

    let boxed = drag(&mut pad_in(PointerMode::SelectSeveral), vec2(-50.0, -50.0), vec2(200.0, 20.0));
    assert_eq!(boxed, Some(Select::Tasks(vec![0, 2]).into()));
}

#[test]
fn taps_select_add_rename_and_edit_dates() {
    let mut pad = Sketchpad::default();
    assert_eq!(tap(&mut pad, ON_ARC_FROM_T6_TO_T10), Some(Select::Arc { from: 5, to: 9 }.into()));

    tap(&mut pad, ON_NOTHING);
    assert_eq!(tap(&mut pad, ON_NOTHING), Some(Edit::AddTask(Point { x: 500, y: 50 }).into()));

    tap(&mut pad, ON_T1);
    assert_eq!(pad.in_place(), None);
    for (at, focus) in [(ON_T1, Field::Name), (ON_RELEASE_OF_T1, Field::Release), (ON_DUE_OF_T1, Field::Due)] {
        tap(&mut pad, at);
        assert_eq!(pad.in_place(), Some(InPlaceEdit { task: 0, focus }));
    }
}

#[test]
fn an_arc_dropped_on_visible_empty_space_creates_a_task() {
    let successor = Edit::AddSuccessor { of: 0, at: Point { x: 500, y: 50 } };
    assert_eq!(drag(&mut Sketchpad::default(), ON_RIM_OF_T1, ON_NOTHING), Some(successor.into()));
    assert_eq!(drag(&mut Sketchpad::default(), ON_RIM_OF_T1, vec2(900.0, 50.0)), None);
}

#[test]
fn a_task_added_with_a_mouse_opens_for_naming_and_one_added_with_a_finger_does_not() {
    for is_touch in [false, true] {
        let mut session = Session::new();
        let mut pad = pad_in(PointerMode::AddTask);
        let context = session.state.graph_context();
        let pointer = Pointer { id: 1, at: ON_NOTHING, is_touch, adds_to_selection: false, milliseconds: 0.0 };
        pad.catch_up(context);
        pad.pointer_down(context, CAMERA, pointer);
        let action = pad.pointer_up(context, CAMERA, pointer).unwrap();
        session.run(action);
        pad.catch_up(session.state.graph_context());
        assert_eq!(pad.in_place(), (!is_touch).then_some(InPlaceEdit { task: 11, focus: Field::Name }));
    }
}

#[test]
fn the_view_widens_to_show_copies() {
    let mut session = Session::new();
    let mut pad = Sketchpad::default();
    pad.catch_up(session.state.graph_context());
    pad.set_camera(CAMERA);
    session.run(Select::Tasks((0..11).collect()));
    session.run(Action::DuplicateSelection);
    let context = session.state.graph_context();
    pad.catch_up(context);
    let shows_all = |camera: Camera| (0..22).all(|task| camera.region().contains(context.geometry().centre(task)));
    assert!(!shows_all(CAMERA));
    assert!(shows_all(pad.camera(context, CAMERA.size)));
}

#[test]
fn a_pinch_zooms_and_edits_nothing() {
    let state = Session::new().state;
    let context = state.graph_context();
    let mut pad = Sketchpad::default();
    let finger = |id, x| Pointer { id, at: vec2(x, 0.0), is_touch: true, adds_to_selection: false, milliseconds: 0.0 };
    pad.pointer_down(context, CAMERA, finger(1, 0.0));
    pad.pointer_down(context, CAMERA, finger(2, 100.0));
    pad.pointer_move(context, CAMERA, finger(2, 200.0));

    let camera = pad.camera(context, CAMERA.size);
    assert_eq!(camera.scale, 2.0);
    assert_eq!(camera.to_drawing(Vec2::ZERO), Vec2::ZERO);
    assert_eq!(pad.pointer_up(context, camera, finger(1, 0.0)), None);
    assert_eq!(pad.pointer_up(context, camera, finger(2, 200.0)), None);
}
