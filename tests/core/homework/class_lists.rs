//! Class lists, as course platforms export them and as people type them.

use std::fs;

use garey_johnson::formats::read_class_list;
use garey_johnson::state::{ExerciseOrigin, Homework, StudentList};

use super::files::GIVEN;
use super::scratch_folder;
use crate::cli::gj;
use crate::import::workbooks::workbook;
use crate::session::Session;

const MOODLE: &str = "\u{FEFF}\"First name\",\"Last name\",\"ID number\",\"Email address\",Groups
Ada,Lovelace,007,ada@example.org,\"A, B\"
Zoë,O'Neil,,zoe@example.org,
";
const CANVAS: &str = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
,,,,,Manual Posting
    Points Possible,,,,,10.00
\"Lovelace, Ada\",17,s1,ada,A,9
\"Turing, Alan\",18,s2,alan,A,
";

fn column(bytes: &[u8], wanted: &str) -> Vec<String> {
    let list = read_class_list(bytes).unwrap();
    list.students(list.find_column(wanted).unwrap()).map(|student| student.text.to_owned()).collect()
}

#[test]
fn the_platforms_exports_give_the_chosen_column_without_their_other_rows() {
    assert_eq!(column(MOODLE.as_bytes(), "email ADDRESS"), ["ada@example.org", "zoe@example.org"]);
    assert_eq!(column(CANVAS.as_bytes(), "Student"), ["Lovelace, Ada", "Turing, Alan"]);
    assert_eq!(column(CANVAS.replace("Points Possible", "Mögliche Punkte").as_bytes(), "1").len(), 2);
    let book = workbook(&[("Kurs", "Teilnehmer\nVorname|Nachname|Matrikel\nAda|Lovelace|20260001"), ("Alt", "x")]);
    assert_eq!(column(&book, "Matrikel"), ["20260001"]);
    assert_eq!(read_class_list(&book).unwrap().notes[0].to_string(), "Only the sheet “Kurs” was read.");
    assert_eq!(column(b"Pr\xE9nom;Nom\r\nZo\xEB;Martin\r\n", "Prénom"), ["Zoë"]);
}

#[test]
fn a_first_row_of_students_is_not_taken_for_a_header() {
    assert_eq!(column(b"Ada,17\nBo,18\n", "1"), ["Ada", "Bo"]);
    for plain in ["Ada\nBo", "Lovelace, Ada\nTuring, Alan\nPlato", "E\nF", "17\n18\n19\n20"] {
        assert!(read_class_list(plain.as_bytes()).unwrap().is_plain(), "{plain}");
        assert_eq!(column(plain.as_bytes(), "1").join("\n"), plain);
    }
}

#[test]
fn a_heading_above_a_single_column_is_not_a_student() {
    assert_eq!(column(b"Email address\nada@example.org", "1"), ["ada@example.org"]);
    assert_eq!(column(b"Matrikelnummer\n17\n18\n19", "1"), ["17", "18", "19"]);
}

#[test]
fn gj_asks_for_the_column_and_names_the_rows_that_it_leaves_out() {
    let path = scratch_folder("class-list").join("participants.csv");
    fs::write(&path, MOODLE).unwrap();
    let run = |flags: &[&str]| {
        gj(&[&["exercise", "-", "--to", "link", "--students", path.to_str().unwrap()], flags].concat(), GIVEN)
    };
    for flags in [&[][..], &["--column", "Age"]] {
        let refused = run(flags);
        assert_eq!((refused.status, refused.out.as_str()), (1, ""));
        assert!(refused.err.contains("“ID number” (007)"), "{}", refused.err);
    }
    let by_number = run(&["--column", "ID number"]);
    assert_eq!(by_number.out.lines().map(|row| &row[..3]).collect::<Vec<_>>(), ["stu", "007"]);
    assert!(by_number.err.contains("empty on line 3"), "{}", by_number.err);
}

#[test]
fn the_page_asks_for_the_column_of_a_file_and_of_a_pasted_table() {
    let mut session = Session::new();
    session.run(Homework::OpenForm(ExerciseOrigin::New { title: String::new(), seed: 1 }));
    let mut after = |action: Homework| -> StudentList {
        session.run(action);
        session.state.exercise_form.as_ref().unwrap().students.clone()
    };
    assert!(after(Homework::OpenClassList(CANVAS.into())).needs_column());
    assert_eq!(after(Homework::ChooseColumn(Some(3))).text(), "ada\nalan");
    assert_eq!(after(Homework::OpenClassList("Name\nAda\nBo".into())).text(), "Ada\nBo");
    assert!(!after(Homework::SetStudents("Ada\nLovelace, B".into())).needs_column());
    assert!(after(Homework::SetStudents("Ada\tL\nBo\tM".into())).needs_column());
    let kept = after(Homework::ChooseColumn(None));
    assert_eq!((kept.needs_column(), kept.text()), (false, "Ada\tL\nBo\tM"));
    assert!(!after(Homework::OpenClassList(b"%PDF-1.7".into())).warnings().is_empty());
}
