//! What the state does with the text of a field while it is typed.

use garey_johnson::algorithm::due_dates::Window;
use garey_johnson::state::{Action, Control, DateKind, Edit, FieldId, UndoGroup};
use garey_johnson::story::Inspection;
use garey_johnson::text::Message;

use crate::session::{Session, open_file};

const VISIT: UndoGroup = UndoGroup(1);

fn typed(session: &Session, edit: Edit) -> Action {
    Action::Type { edit, group: VISIT, document: session.state.history.present().id }
}

#[test]
fn text_that_becomes_invalid_reverts_its_valid_prefix() {
    let mut session = Session::new();
    session.run(Edit::SetTitle("Undone".into()));
    session.run(Action::Undo);
    let before = session.state.history.present().clone();
    for processors in [2, 20, 200, 2000] {
        session.run(typed(&session, Edit::SetProcessors(processors)));
    }
    assert!(*session.state.history.present() == before);
    assert!(!session.state.history.can_undo());
    session.run(Action::Redo);
    assert_eq!(session.state.document().title, "Undone");
}

#[test]
fn cancelling_a_field_never_reverts_a_later_edit() {
    let mut session = Session::new();
    session.run(typed(&session, Edit::SetProcessors(5)));
    session.run(Edit::SetTitle("Later".into()));
    session.run(Action::CancelGroup(VISIT));
    assert_eq!((session.state.document().instance.processors(), &*session.state.document().title), (5, "Later"));
}

#[test]
fn text_typed_in_one_document_never_reaches_another() {
    let mut session = Session::new();
    let late_keystroke = typed(&session, Edit::Rename { task: 0, name: "misplaced".into() });
    session.run(Action::OpenExample("chain"));
    session.run(late_keystroke);
    assert!(!session.state.history.present().is_edited);
}

#[test]
fn a_field_error_survives_other_edits_until_the_field_is_corrected() {
    let mut session = Session::new();
    session.run(Action::SetFieldError(FieldId(1), Some(Message::verbatim("in use"))));
    session.run(Edit::SetProcessors(5));
    assert_eq!(session.error(), "in use");
    session.run(Action::SetFieldError(FieldId(1), None));
    assert_eq!(session.state.notices.error(), None);
}

#[test]
fn an_edit_closes_the_inspection_of_a_shift_or_a_window() {
    let shift = Inspection::Shift { delta: -1, progress: None };
    let window = Inspection::Window(Window { task: 3, start: 2, end: 4 });
    let cases = [
        (6, shift, Edit::SetDate { tasks: vec![4], date: DateKind::Due, value: -20 }),
        (10, window, Edit::DeleteTasks(vec![0])),
    ];
    for (step, inspection, edit) in cases {
        let mut session = Session::new();
        session.run(open_file("", &format!("#example=worked-example&step={step}")));
        session.run(Control::Inspect(Some(inspection)));
        assert_eq!(session.state.player.inspection(), Some(inspection));
        session.run(edit);
        assert_eq!(session.state.player.inspection(), None);
    }
}
