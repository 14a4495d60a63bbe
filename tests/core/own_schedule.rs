//! The schedule that the user builds under "Your own".

use garey_johnson::formats::draft;
use garey_johnson::model::{Point, Time};
use garey_johnson::state::{Action, Edit, Explore};

use crate::session::{Session, open_file};

/// The chain a, b, c, with b moved to slot 7 and c to slot 9.
fn session_with_own_schedule() -> Session {
    let mut session = Session::new();
    session
        .run(open_file("", r#"{"tasks": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "arcs": [["a", "b"], ["b", "c"]]}"#));
    session.run(Explore::Place { task: 1, slot: 7 });
    session.run(Explore::Place { task: 2, slot: 9 });
    session
}

fn slots_on_show(session: &Session) -> Option<&[Time]> {
    session.state.explorer.own_schedule().map(|own| own.slots())
}

#[test]
fn each_task_keeps_its_slot_through_edits() {
    let mut session = session_with_own_schedule();
    let edits: [(Edit, &[Time]); 5] = [
        (Edit::Rename { task: 1, name: "renamed".into() }, &[1, 7, 9]),
        (Edit::SetProcessors(1), &[1, 7, 9]),
        (Edit::Reorder { task: 2, to: 0 }, &[9, 1, 7]),
        (Edit::DeleteTasks(vec![1]), &[9, 7]),
        (Edit::AddTask(Point::default()), &[9, 7, 10]),
    ];
    for (edit, slots) in edits {
        session.run(edit.clone());
        assert_eq!(slots_on_show(&session), Some(slots), "{edit:?}");
    }
}

#[test]
fn undo_covers_each_move_and_the_reset() {
    let mut session = session_with_own_schedule();
    session.run(Explore::ResetOwnSchedule);
    assert_eq!(slots_on_show(&session), None);
    session.run(Action::Undo);
    assert_eq!(slots_on_show(&session), Some(&[1, 7, 9][..]));
    session.run(Action::Undo);
    assert_eq!(slots_on_show(&session), Some(&[1, 7, 3][..]));
}

#[test]
fn a_draft_and_its_download_hold_the_schedule() {
    let first = session_with_own_schedule();
    let snapshot = first.state.history.present();
    let download = draft::as_file(draft::write(&snapshot.document, snapshot.own_slots()));
    let mut second = Session::new();
    second.run(open_file("", &download.text));
    assert_eq!(second.state.document(), first.state.document());
    assert_eq!(slots_on_show(&second), Some(&[1, 7, 9][..]));
}

#[test]
fn a_link_with_the_wrong_number_of_slots_opens_without_a_schedule() {
    let mut session = Session::new();
    session.run(open_file("", "#example=chain&own=1,2"));
    assert_eq!((session.state.task_count(), slots_on_show(&session)), (18, None));
}
