//! The job that marks a class's receipts.

use super::reply::{Outcome, Report};
use crate::formats::homework::exercise;
use crate::formats::homework::submission::{HandedInFile, Submission};
use crate::text::Message;
use crate::{formats, homework};

pub fn mark(exercise: Option<&str>, pasted: &str, files: &[HandedInFile], report: Report) -> Result<Outcome, Message> {
    let exercise = exercise.map(|file| exercise::read(file, &mut Vec::new())).transpose().map_err(|error| error.0)?;
    let mut submissions = formats::unpack(files).map_err(|error| error.0)?;
    if !pasted.trim().is_empty() {
        submissions.insert(0, Submission::pasted(pasted));
    }
    let class = homework::mark(exercise, &submissions, &mut |progress| report(&|| Outcome::Marking(progress)))?;
    Ok(Outcome::Marked(class.marks().into()))
}
