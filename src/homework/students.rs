//! Checks the students of a class.

use std::collections::HashSet;

use crate::formats::homework::class_list::ListedStudent;
use crate::model::exercise::{ExerciseVersion, MAX_STUDENTS, tidy_student};
use crate::text::{Message, msg};

/// Reads a list with one student on each line. Blank lines are skipped.
pub fn read_students(list: &str, version: ExerciseVersion) -> Result<Vec<String>, Message> {
    let lines = (1..).zip(list.trim_start_matches('\u{FEFF}').lines());
    let filled = lines.filter(|(_, text)| !text.trim().is_empty());
    check_students(filled.map(|(line, text)| ListedStudent { line, text }), version)
}

/// Returns the students' tidied names. A repeated student is an error, because both would get the same variant.
pub fn check_students<'a>(
    listed: impl Iterator<Item = ListedStudent<'a>>,
    version: ExerciseVersion,
) -> Result<Vec<String>, Message> {
    let mut students = Vec::new();
    let mut seen = HashSet::new();
    for ListedStudent { line, text } in listed {
        let student = tidy_student(text).map_err(|cause| msg!("error.line", line, cause))?;
        if !seen.insert(version.student_key(&student)) {
            return Err(msg!("error.line", line, cause = msg!("students.repeated", student)));
        }
        if students.len() == MAX_STUDENTS {
            return Err(msg!("students.too-many", most = MAX_STUDENTS));
        }
        students.push(student);
    }
    if students.is_empty() {
        return Err(msg!("students.none"));
    }
    Ok(students)
}
