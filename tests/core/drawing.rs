//! New names, copies of tasks, and the axis under a dragged date.

use std::collections::HashSet;

use fastrand::Rng;
use garey_johnson::draw::axis::{Axis, UnitLimits};
use garey_johnson::model::{Document, Point, Ties, limits};
use garey_johnson::state::sketchpad::window::{HeldAxis, time_at, x_of};
use garey_johnson::state::{Action, CopiedTasks, Edit, Select, State};
use garey_johnson::{Instance, Task};

use crate::session::Session;

/// Returns an unsolved state whose tasks have these names and are positioned in a row.
fn state_with(names: &[&str]) -> State {
    let tasks = names.iter().map(|&name| Task::new(name, 0, 0)).collect();
    let positions = (0..names.len()).map(|task| Some(Point { x: 150 * task as i32, y: 0 })).collect();
    let document = Document::new(String::new(), Instance::new(2, tasks, Vec::new()).unwrap(), positions).unwrap();
    let mut state = State::default();
    state.apply(Edit::Replace(document).into());
    state
}

fn names_from(state: &State, first: usize) -> Vec<&str> {
    state.document().instance.tasks()[first..].iter().map(|task| task.id.as_str()).collect()
}

fn add_tasks(state: &mut State, count: usize) {
    for _ in 0..count {
        state.apply(Edit::AddTask(Point::default()).into());
    }
}

fn duplicate_all(state: &mut State) {
    state.apply(Select::Tasks((0..state.task_count()).collect()).into());
    state.apply(Action::DuplicateSelection);
}

#[test]
fn new_task_names_continue_the_pattern_of_existing_names() {
    let cases: [(&[&str], [&str; 2]); 16] = [
        (&[], ["T1", "T2"]),
        (&["a", "b", "c"], ["d", "e"]),
        (&["T1", "T2"], ["T3", "T4"]),
        (&["T3", "T1"], ["T2", "T4"]),
        (&["J_1"], ["J_2", "J_3"]),
        (&["9"], ["10", "11"]),
        (&["job 08"], ["job 09", "job 10"]),
        (&["x[3]"], ["x[4]", "x[5]"]),
        (&["Plan B"], ["Plan C", "Plan D"]),
        (&["α", "β"], ["γ", "δ"]),
        (&["x", "y", "z"], ["a", "b"]),
        (&["任务1"], ["任务2", "任务3"]),
        (&["mix", "bake"], ["T3", "T4"]),
        (&["a", "b", "sink"], ["c", "d"]),
        (&["2nd", "?"], ["T3", "T4"]),
        (&["T99999999999999999999"], ["T2", "T3"]),
    ];
    for (given, expected) in cases {
        let mut state = state_with(given);
        add_tasks(&mut state, 2);
        assert_eq!(names_from(&state, given.len()), expected, "after {given:?}");
    }

    let mut state = state_with(&["A"]);
    add_tasks(&mut state, 53);
    assert_eq!(names_from(&state, 0)[25..28], ["Z", "AA", "AB"]);
    assert_eq!(names_from(&state, 51), ["AZ", "BA", "BB"]);
}

#[test]
fn generated_names_are_valid_whatever_the_existing_names_are() {
    let long = "é".repeat(limits::NAME_CHARACTERS - 1);
    let pieces = ["a", "z", "Z", "ω", "ς", "0", "9", "999999999", " ", "_", "]", "T", "任", "٣", &long, &long[20..]];
    let mut rng = Rng::with_seed(13);
    for _ in 0..500 {
        let mut given = HashSet::new();
        for _ in 0..rng.usize(1..6) {
            let name: String = (0..rng.usize(1..4)).map(|_| rng.choice(pieces).unwrap()).collect();
            if !name.trim().is_empty() && name.chars().count() <= limits::NAME_CHARACTERS {
                given.insert(name);
            }
        }
        let mut given: Vec<&str> = given.iter().map(String::as_str).collect();
        given.sort_unstable();
        let mut state = state_with(&given);
        add_tasks(&mut state, 2);
        duplicate_all(&mut state);
        duplicate_all(&mut state);
        // An instance refuses a name that is repeated, blank or too long.
        assert_eq!(state.task_count(), 4 * (given.len() + 2), "after {given:?}");
    }
}

#[test]
fn duplicated_tasks_keep_their_dates_and_inner_arcs_and_do_not_overlap_others() {
    let mut session = Session::new();
    session.run(Edit::SetTies(Ties::Custom(vec![3, 2].into())));
    let before = session.state.document().clone();
    // T5 precedes T6 and T7, and T6 precedes T10.
    session.run(Select::Tasks(vec![4, 5, 7]));
    session.run(Action::DuplicateSelection);

    let after = session.state.document();
    assert_eq!(names_from(&session.state, 11), ["T12", "T13", "T14"]);
    assert_eq!(session.state.selection.tasks(), [11, 12, 13]);
    let new_arcs: Vec<_> = after.instance.graph().arcs().filter(|&(from, to)| from.max(to) >= 11).collect();
    assert_eq!(new_arcs, [(11, 12)]);
    for (original, copy) in [(4, 11), (5, 12), (7, 13)] {
        let [given, copied] = [original, copy].map(|task| &after.instance.tasks()[task]);
        assert_eq!((given.release, given.due), (copied.release, copied.due));
        let at = after.position(copy);
        for other in (0..11).map(|task| after.position(task)) {
            assert!((other.x - at.x).abs() > 100 || (other.y - at.y).abs() > 70);
        }
    }
    assert!(matches!(&after.ties, Ties::Custom(order) if order.len() == 14));
    assert_eq!(session.state.copied, None);
    session.run(Action::Undo);
    assert_eq!(*session.state.document(), before);
}

#[test]
fn pasted_tasks_keep_their_names_unless_those_are_taken() {
    let mut source = state_with(&["a", "b", "bake", "<\"x\">"]);
    source.apply(Select::Tasks(vec![0, 1, 2, 3]).into());
    source.apply(Action::CopySelection);
    let text = source.copied.as_ref().unwrap().to_text();
    assert_eq!(crate::cases::document(&text).instance, source.document().instance);

    let mut target = state_with(&["a", "bake"]);
    let copied = CopiedTasks::from_text(&text.replace('\n', "\r\n")).unwrap().unwrap();
    target.apply(Edit::AddCopies(copied).into());
    assert_eq!(names_from(&target, 2), ["c", "b", "bake 2", "<\"x\">"]);

    for other in ["", "a -> b", "#example=chain", r#"{"tasks": [{"id": "a"}]}"#] {
        assert_eq!(CopiedTasks::from_text(other), Ok(None));
    }
    assert!(CopiedTasks::from_text(&text[..text.len() / 2]).is_err());
}

#[test]
fn copies_reach_the_limit_on_tasks_and_are_then_refused() {
    let names: Vec<String> = (1..=limits::TASKS / 2).map(|number| format!("T{number}")).collect();
    let mut state = state_with(&names.iter().map(String::as_str).collect::<Vec<_>>());
    duplicate_all(&mut state);
    assert_eq!(names_from(&state, limits::TASKS - 1), ["T20000"]);
    state.apply(Select::task(0).into());
    state.apply(Action::DuplicateSelection);
    assert_eq!(state.task_count(), limits::TASKS);
    assert!(state.notices.error().is_some());
}

#[test]
fn the_axis_under_a_drag_extends_without_shifting_and_maps_positions_back_to_times() {
    let axis = Axis::new(vec![0, 1, 2, 9, 10], 38.0, 500.0, UnitLimits { narrowest: 24.0, widest: 150.0 });
    let mut held = HeldAxis::new(axis.clone());
    held.reach(16);
    held.reach(1_000_000_000);
    assert_eq!(held.axis().last().time, 16);
    for time in -3..20 {
        assert!((x_of(held.axis(), time) - x_of(&axis, time)).abs() < 1e-6);
        for miss in [-2.0, 0.0, 2.0] {
            assert_eq!(time_at(&axis, x_of(&axis, time) + miss), time);
        }
    }
}
