//! What the readers of exercises and receipts refuse, and that nothing makes them panic.

use garey_johnson::formats::homework::exercise;
use garey_johnson::homework::read_students;
use garey_johnson::model::exercise::ExerciseVersion;

/// An exercise with a given instance. It is quick to set up, because no instance has to be searched for.
pub const GIVEN: &str = r#"{"kind": "exercise", "title": "Two", "ask": ["releases", "slots"], "instance":
 {"processors": 1, "tasks": [{"id": "<b>"}, {"id": "=1"}], "arcs": [["<b>", "=1"]]}}"#;

#[test]
fn a_bad_exercise_is_refused_with_its_reason() {
    let many: Vec<String> = (0..41).map(|id| format!(r#"{{"id": {id}}}"#)).collect();
    for (fields, reason) in [
        (r#""version": 3"#, "version 3"),
        (r#""tasks": 31"#, "“tasks” must be from 6 to 30"),
        (r#""processors": 0"#, "“processors” must be from 1 to 6"),
        (r#""seed": -1"#, "“seed” must be from 0"),
        (r#""seed": 1.5"#, "whole"),
        (r#""processors": 2"#, "at least 3 processors"),
        (r#""tasks": 8"#, "at least 9 tasks"),
        (r#""ask": []"#, "at least one topic"),
        (r#""ask": ["lists"]"#, "due-dates, list"),
        (r#""receipt": "no""#, "true or false"),
        (r#""seed": 1, "instance": {"tasks": []}"#, "not both"),
        (r#""instance": {"tasks": [{"id": "a"}], "ties": "best"}"#, "tie-break"),
        (&format!(r#""instance": {{"tasks": [{}]}}"#, many.join(",")), "at most 40 tasks"),
        (&format!(r#""title": "{}""#, "x".repeat(201)), "200"),
    ] {
        let file = format!(r#"{{"kind": "exercise", {fields}}}"#);
        let error = exercise::read(&file, &mut Vec::new()).unwrap_err().to_string();
        assert!(error.contains(reason), "{fields}: {error}");
    }
    let mut notes = Vec::new();
    exercise::read(r#"{"kind": "exercise", "sead": 4}"#, &mut notes).unwrap();
    assert!(notes[0].to_string().contains("sead"));
}

#[test]
fn a_student_list_rejects_duplicates_long_names_and_too_many_students() {
    assert_eq!(read_students("\u{FEFF} Ada \t L\r\n\n007\n", ExerciseVersion::One).unwrap(), ["Ada L", "007"]);
    let error = |list: &str| read_students(list, ExerciseVersion::One).unwrap_err().to_string();
    assert!(error("Ada\nBo\nADA").contains("ADA is in the list twice"));
    assert!(error(&"x".repeat(201)).contains("200"));
    assert!(error(&(0..1001).map(|number| format!("{number}\n")).collect::<String>()).contains("1000"));
}

#[cfg(target_os = "linux")]
#[test]
fn mutated_exercises_and_receipts_never_panic() {
    use fastrand::Rng;
    use garey_johnson::formats::homework::receipt;

    use super::{answers, paper, read};

    const SIGNS: &[u8] = b"0123456789 ,-ntox\"[]{}:";
    let mut rng = Rng::with_seed(14);
    let receipt = receipt::write(&exercise::write(&read(GIVEN)), "Ada", &answers(&paper(GIVEN, "Ada"), &[2]));
    for (parser, file) in [("exercise", GIVEN), ("receipt", &receipt)] {
        let mut accepted = 0;
        for _ in 0..1500 {
            let mut bytes = file.as_bytes().to_vec();
            let place = rng.usize(..bytes.len());
            match rng.u8(..3) {
                0 => bytes[place] = *rng.choice(SIGNS).unwrap(),
                1 => bytes.insert(place, *rng.choice(SIGNS).unwrap()),
                _ => bytes.truncate(place.max(bytes.len() - 20)),
            }
            // An exercise that has lost its instance would start a slow search for one.
            let keeps_instance = String::from_utf8_lossy(&bytes).contains("\"instance\"");
            accepted += usize::from(keeps_instance && crate::probing::probe(parser, &bytes));
        }
        assert!(accepted > 50, "{parser}: {accepted}");
    }
}
