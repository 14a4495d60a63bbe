//! Tests which notes are shown, and which of them disappear automatically.

use garey_johnson::state::Action;
use garey_johnson::text::Message;

use crate::session::{Session, open_file};

#[test]
fn an_unknown_parameter_in_a_lesson_link_is_reported() {
    let mut session = Session::new();
    session.run(open_file("", "#lesson=problem&pgae=2"));
    session.run(Action::DropPassingNotes);
    let notes: Vec<String> = session.state.notices.notes().iter().map(ToString::to_string).collect();
    assert_eq!(notes, ["The link's “pgae=2” was not understood and was ignored."]);
}

#[test]
fn a_plain_note_expires_and_a_file_warning_stays() {
    let mut session = Session::new();
    session.run(open_file("mine.json", r#"{"processors": 2, "tasks": [{"id": "a"}], "colour": 1}"#));
    let plain = Message::verbatim("plain");
    session.run(Action::ShowNote(plain.clone()));
    assert_eq!(session.state.notices.passing_notes(), [plain]);
    session.run(Action::DropPassingNotes);
    let [warning] = session.state.notices.notes() else { panic!("one note should be left") };
    assert!(warning.to_string().contains("colour"));
}
