//! The worksheets of a whole class in one file, or their key in another.

use serde::{Deserialize, Serialize};

use super::paper::Setter;
use super::students::read_students;
use crate::export::worksheet::{self, Worksheet};
use crate::figure::layout;
use crate::formats::homework::exercise;
use crate::text::{Message, msg, plain};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SheetsRequest {
    /// The exercise file.
    pub exercise: String,
    /// The students' names, one on each line.
    pub students: String,
    pub is_key: bool,
}

/// Returns the worksheets or the answer key as HTML. Neither has a link to the instance, which would show the solution.
pub fn sheets(request: &SheetsRequest) -> Result<String, Message> {
    let exercise = exercise::read(&request.exercise, &mut Vec::new()).map_err(|error| error.0)?;
    let setter = Setter::new(&exercise)?;
    let mut sheets = Vec::new();
    for student in read_students(&request.students, exercise.version)? {
        let paper = setter.paper(&student)?;
        let document = &layout::complete(paper.document);
        let sheet = Worksheet { document, story: &paper.story, title: &document.title, topics: exercise.topics };
        sheets.push(if request.is_key { sheet.solution() } else { sheet.questions() });
    }
    let title = if exercise.title.is_empty() { msg!("exercise.untitled") } else { Message::verbatim(exercise.title) };
    let title = if request.is_key { plain!("worksheet.solution", title) } else { title.to_string() };
    Ok(worksheet::page(&title, "", &sheets))
}
