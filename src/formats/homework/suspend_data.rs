//! A student's answers as a course platform keeps them, in SCORM's `cmi.suspend_data`.
//!
//! The text has three words: the format's version, a checksum of the exercise and the student, and the line of answers
//! that a receipt has, packed as in a link.

use crate::formats::link;
use crate::formats::query::answers;
use crate::model::exercise::Answer;

/// SCORM 1.2 promises to keep this many characters.
pub const MAX_CHARACTERS: usize = 4096;
const VERSION: &str = "gj1";

/// Writes the answers. `marks` says which of them are right.
///
/// A wrong answer can be as long as the student likes. If the answers do not fit, the wrong ones are written as given
/// up, which leaves the score as it is.
pub fn write(checksum: &str, given: &[Answer], marks: &[bool]) -> String {
    let text_of = |kept: &[Answer]| format!("{VERSION} {checksum} {}", link::pack_text(&answers::write(kept)));
    let whole = text_of(given);
    if whole.len() <= MAX_CHARACTERS {
        return whole;
    }
    let right_only = given.iter().zip(marks).map(|(answer, &is_right)| answer.clone().filter(|_| is_right));
    text_of(&right_only.collect::<Vec<Answer>>())
}

/// Returns `None` if the text is damaged, or if its answers belong to another exercise or student.
pub fn read(checksum: &str, text: &str) -> Option<Vec<Answer>> {
    if text.is_empty() {
        return Some(Vec::new());
    }
    let packed = text.strip_prefix(&format!("{VERSION} {checksum} "))?;
    answers::read(&link::unpack_text(packed).ok()?)
}
