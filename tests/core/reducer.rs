//! What single actions do to the page's state.

use garey_johnson::explore::Tool;
use garey_johnson::figure::layout;
use garey_johnson::formats::{examples, json, link};
use garey_johnson::model::Position;
use garey_johnson::model::{Point, Ties};
use garey_johnson::proof::families::{Family, FamilyMember};
use garey_johnson::state::{Action, Control, DateKind, Dialog, Edit, Explore, Select, UndoGroup};

use crate::cases::document;
use crate::session::{Session, open_file, reply_to};

#[test]
fn an_arc_that_closes_a_cycle_is_refused_and_shown() {
    let mut session = Session::new();
    session.run(Edit::AddArc { from: 9, to: 4 });
    assert_eq!(
        session.error(),
        "The arc T10 → T5 was not added. The arcs form a cycle, so none of its tasks could start: T5 → T6 → T10 → T5."
    );
    assert_eq!(session.state.notices.cycle(), [4, 5, 9]);
    assert!(!session.state.history.can_undo());
}

#[test]
fn a_group_of_edits_is_one_step_for_undo() {
    let mut session = Session::new();
    for (value, group) in [(1, 7), (12, 7), (123, 7), (4, 8)] {
        let edit = Edit::SetDate { tasks: vec![0], date: DateKind::Due, value };
        session.run(Action::EditInGroup { edit, group: UndoGroup(group) });
    }
    for expected in [123, 3] {
        session.run(Action::Undo);
        assert_eq!(session.state.document().instance.tasks()[0].due, expected);
    }
}

#[test]
fn a_stale_reply_is_ignored() {
    let mut session = Session::new();
    session.edit_without_solving(Edit::SetProcessors(1));
    let replaced = session.state.jobs.pending()[0].clone();
    session.edit_without_solving(Edit::SetProcessors(4));
    session.state.apply(reply_to(&replaced));
    assert!(session.state.lecture.current().is_none());
    session.run(Action::DismissNotices);
    assert_eq!(session.lmax(), -1);
}

/// The panels are rendered again only when one of these values changes.
#[test]
fn an_edit_leaves_the_lecture_and_the_selection_alone_until_its_result_comes() {
    let mut session = Session::new();
    session.run(Select::task(3));
    let lecture = session.lecture().clone();
    let selection = session.state.selection.clone();
    session.edit_without_solving(Edit::SetProcessors(4));
    assert!(session.state.lecture.shown() == Some(&lecture));
    assert_eq!(session.state.selection, selection);
    session.run(Action::DismissNotices);
    assert!(*session.lecture() != lecture);
}

#[test]
fn a_stale_lecture_is_not_given_a_task_that_it_lacks() {
    let mut session = Session::new();
    let added = session.state.task_count();
    session.edit_without_solving(Edit::AddTwin(0));
    session.state.apply(Select::Tasks(vec![2, added]).into());
    session.state.apply(Action::Hover(Some(added)));
    assert_eq!(session.state.selection_in_lecture().tasks(), [2]);
    assert_eq!(session.state.hovered_in_lecture(), None);
    session.run(Action::DismissNotices);
    assert_eq!(session.state.selection_in_lecture().tasks(), [2, added]);
    assert_eq!(session.state.hovered_in_lecture(), Some(added));
}

#[test]
fn a_stale_lecture_highlights_the_same_task_after_another_is_deleted() {
    let mut session = Session::new();
    session.run(Select::task(3));
    session.edit_without_solving(Edit::DeleteTasks(vec![0]));
    session.state.apply(Action::Hover(Some(4)));
    assert_eq!(session.state.selection.tasks(), [2]);
    assert_eq!(session.state.selection_in_lecture().tasks(), [3]);
    assert_eq!(session.state.hovered_in_lecture(), Some(5));
}

#[test]
fn a_bad_file_keeps_the_current_work_and_a_table_waits_for_confirmation() {
    let mut session = Session::new();
    let before = session.state.document().clone();
    session.run(open_file("plan", r#"{"tasks": [{"id": "a", "due": 0.5}]}"#));
    let Some(Dialog::Reading(preview)) = &session.state.dialog else { panic!("a refusal leads to the preview") };
    assert!(preview.outcome.as_ref().unwrap_err().cause.to_string().starts_with("Line 1"));
    session.run(Action::AcceptTable);
    assert_eq!(*session.state.document(), before);

    session.run(open_file("plan", "id,due,predecessors\na,1,\nb,2,a\n"));
    assert!(matches!(session.state.dialog, Some(Dialog::Reading(_))));
    assert_eq!(*session.state.document(), before);

    session.run(Action::AcceptTable);
    assert_eq!(session.state.task_count(), 2);
    assert_eq!(session.lmax(), 0);
    session.run(Action::Undo);
    assert_eq!(*session.state.document(), before);
}

#[test]
fn the_selection_and_the_chapter_survive_an_edit() {
    let mut session = Session::new();
    session.run(Select::task(10));
    session.run(Control::GoTo(Position::named("slot.2").unwrap()));
    session.run(Edit::DeleteTasks(vec![0]));
    session.run(Edit::Reorder { task: 9, to: 3 });
    assert_eq!(session.state.selection.single(), Some(3));
    assert_eq!(session.lecture().scene.known.slot, Some(2));
}

#[test]
fn the_tools_show_the_whole_schedule_and_keep_the_current_step() {
    let assert_shows = |session: &Session, step: usize, has_schedule: bool| {
        let scene = &session.lecture().scene;
        assert_eq!(scene.step, step);
        assert_eq!(scene.known.filled_to.is_some(), has_schedule);
        assert_eq!(scene.known.sets, None);
    };
    let mut session = Session::new();
    session.run(Control::GoToStep(1));
    for (leave, step_after) in [(Action::Explore(Explore::Show(None)), 1), (Action::Control(Control::Forward), 2)] {
        session.run(Explore::Show(Some(Tool::Rivals)));
        assert_shows(&session, crate::cases::named(&session.lecture().story, "result"), true);
        session.run(leave);
        assert_shows(&session, step_after, false);
    }
}

#[test]
fn a_drawing_follows_the_hunts_arcs_unless_someone_arranged_it() {
    for is_arranged in [false, true] {
        let mut session = Session::new();
        session.run(open_file("arcs", "a -> b\nc\nd\ne\nf\ng\nh\ni"));
        if is_arranged {
            session.run(Edit::MoveTasks { tasks: vec![0], by: Point { x: 0, y: 1 } });
        }
        let before = session.state.document().clone();
        session.run(Explore::MakeItFail { seed: 1 });
        session.run(Explore::AcceptFind);
        let after = session.state.document();
        assert!(after.instance.graph().arc_count() > 1);
        let expected = if is_arranged { before } else { layout::tidied(after.clone()) };
        assert_eq!(after.positions, expected.positions);
    }
}

#[test]
fn predecessors_can_be_typed_even_with_commas_in_names() {
    let mut session = Session::new();
    session.run(Edit::Rename { task: 0, name: "cut, then fold".into() });
    session.run(Edit::SetPredecessors { task: 10, names: "T2 , cut, then fold,".into() });
    assert_eq!(session.state.document().instance.graph().predecessors(10), [0, 1]);
    session.run(Edit::SetPredecessors { task: 10, names: "T2, T99".into() });
    assert_eq!(session.error(), "No task is named “T99”.");
}

#[test]
fn ties_change_the_schedule_and_travel_in_links_and_files() {
    let mut session = Session::new();
    session.run(Explore::MoveInList { task: 4, onto: 0 });
    assert_eq!(session.lmax(), -1);
    let custom = session.state.document().ties.clone();
    for ties in [custom, Ties::Best, Ties::Worst, Ties::Random(u32::MAX)] {
        session.run(Edit::SetTies(ties));
        let chosen = session.state.document();
        assert_eq!(document(&link::fragment(chosen, &session.state.link_view())), *chosen);
        assert_eq!(document(&json::write(chosen)), *chosen);
    }
}

#[test]
fn sliding_through_a_family_is_one_step_for_undo() {
    let mut session = Session::new();
    for blocks in 1..=4 {
        session.run(Explore::OpenMember(FamilyMember { family: Family::H, blocks, processors: 3 }));
    }
    assert_eq!(session.lmax(), 3);
    assert_eq!(session.state.explorer.bounds().unwrap().proved(), Some(0));
    session.run(Action::Undo);
    assert_eq!(*session.state.document(), examples::open("three-sets").unwrap());
}
