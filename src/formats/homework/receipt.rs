//! The receipt, version 1: an exercise, a student and their answers.

use super::exercise::{self, quote, read_version, student_parameter};
use crate::formats::json::Node;
use crate::formats::query::answers;
use crate::formats::{ReadError, link, read_error};
use crate::model::exercise::{Answer, Receipt, tidy_student};
use crate::text::msg;

const VERSION: i64 = 1;
/// The size limit of a receipt, which is many times what the longest exercise needs.
const MAX_BYTES: usize = 1 << 20;

pub fn read(text: &str) -> Result<Receipt, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(read_error!("receipt.size", most = MAX_BYTES >> 20));
    }
    let fields = Node::parse(text)?.fields(["version", "student", "answers", "exercise"], |_| {})?;
    read_version(fields[0], VERSION)?;
    let [_, Some(student), Some(line), Some(exercise)] = fields else { return Err(read_error!("receipt.incomplete")) };
    let wanted = || msg!("json.answers");
    Ok(Receipt {
        exercise: exercise::read_node(exercise, &mut Vec::new())?,
        student: tidy_student(&student.name(msg!("json.student"))?).map_err(ReadError)?,
        answers: answers::read(&line.name(wanted())?).ok_or_else(|| line.expected(wanted()))?,
    })
}

pub fn write(exercise_file: &str, student: &str, answers: &[Answer]) -> String {
    format!(
        "{{\"kind\": \"receipt\", \"version\": {VERSION}, \"student\": {},\n \"answers\": {},\n \"exercise\": {}}}\n",
        quote(student),
        quote(&answers::write(answers)),
        exercise_file.trim_end(),
    )
}

/// Returns the part after `#` of the link to hand in. The leading name serves only to identify the student if the rest
/// of the link is damaged.
pub fn fragment(exercise_file: &str, student: &str, answers: &[Answer]) -> String {
    format!("{}&{}", student_parameter(student), link::file_fragment(&write(exercise_file, student, answers)))
}
