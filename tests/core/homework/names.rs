//! Which spellings of a name belong to one student, in each version of an exercise.

use garey_johnson::formats::homework::exercise;
use garey_johnson::formats::homework::submission::Submission;
use garey_johnson::homework::{mark, read_students};
use garey_johnson::model::exercise::ExerciseVersion;
use garey_johnson::state::{ExerciseEdit, ExerciseOrigin, Homework};

use super::{HOMEWORK, paper, read, receipt_link};
use crate::session::Session;

#[test]
fn version_2_ignores_how_a_keyboard_writes_a_name_and_version_1_does_not() {
    for (one, other) in [
        ("Zoë", "Zoe\u{308}"),
        ("O'Neil", "O’Neil"),
        ("O'Neil", "O´Neil"),
        ("Jean-Luc", "Jean\u{2011}Luc"),
        ("2026001", "２０２６００１"),
        ("Ada", "\u{200E}A\u{AD}da\u{200B}"),
        ("łukasz", "ŁUKASZ"),
        ("Νίκος", "ΝΊΚΟΣ"),
    ] {
        assert_eq!(ExerciseVersion::Two.student_key(one), ExerciseVersion::Two.student_key(other));
        assert_ne!(ExerciseVersion::One.student_key(one), ExerciseVersion::One.student_key(other));
    }
    assert_ne!(ExerciseVersion::Two.student_key("Zoë"), ExerciseVersion::Two.student_key("Zoe"));
}

#[test]
fn two_spellings_in_a_list_are_one_student_only_in_version_2() {
    assert!(read_students("O'Neil\nO’Neil", ExerciseVersion::One).is_ok());
    assert!(read_students("O'Neil\nO’Neil", ExerciseVersion::Two).unwrap_err().to_string().contains("twice"));
}

#[test]
fn a_receipt_is_marked_and_reopened_in_the_version_that_it_answers() {
    let newer = HOMEWORK.replace("\"version\": 1", "\"version\": 2");
    assert_ne!(paper(HOMEWORK, "O’Neil").document, paper(&newer, "O’Neil").document);
    let link = receipt_link(HOMEWORK, "O’Neil", &[]);
    let marks = mark(Some(read(&newer)), &[Submission::pasted(&link)], &mut |_| {}).unwrap().marks();
    assert_eq!(marks.rows[0].scores[0].to_string(), "20 of 20");
    assert!(link.ends_with(&marks.rows[0].receipt));
}

#[test]
fn new_and_changed_exercises_are_version_2_and_a_reopened_one_keeps_its_version() {
    let mut session = Session::new();
    let mut file_after = |action: Homework| {
        session.run(action);
        exercise::write(session.state.exercise_form.as_ref().unwrap().exercise())
    };
    let new = ExerciseOrigin::New { title: String::new(), seed: 1 };
    assert!(file_after(Homework::OpenForm(new)).contains("\"version\": 2"));
    assert!(file_after(Homework::OpenForm(ExerciseOrigin::Saved(read(HOMEWORK)))).contains("\"version\": 1"));
    assert!(file_after(Homework::Edit(ExerciseEdit::SetTitle("Next year".into()))).contains("\"version\": 2"));
}
