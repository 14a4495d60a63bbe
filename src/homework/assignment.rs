//! An exercise or a receipt, opened for the page.

use serde::{Deserialize, Serialize};

use super::paper::{self, Setter};
use crate::figure::layout;
use crate::formats::homework::{exercise, receipt};
use crate::formats::link::Parameters;
use crate::formats::query::answers;
use crate::formats::{ClassFile, ClassKind, Import};
use crate::model::exercise::{Topics, tidy_student};
use crate::story::practice::Scope;
use crate::text::Message;

/// An exercise as one student does it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    pub file: String,
    pub title: String,
    /// The student's name. It is empty if the page has not asked yet, or if the exercise needs no name.
    pub student: String,
    pub has_receipt: bool,
    /// Whether the exercise was read from its file, which the lecturer keeps, rather than from a link.
    pub is_from_file: bool,
    /// The answers of a receipt that is being looked at, one for each question.
    pub handed_in: Option<String>,
    student_key: String,
    topics: Topics,
    is_rationed: bool,
}

impl Assignment {
    pub fn scope(&self) -> Scope {
        Scope::of_topics(self.topics, self.is_rationed)
    }

    /// Returns the exercise's title together with the student's name.
    pub fn paper_title(&self) -> String {
        paper::title(&self.title, &self.student)
    }

    /// Returns a checksum of the exercise and the student. Stored answers are found by it, so its inputs must never
    /// change.
    pub fn checksum(&self) -> String {
        format!("{:08x}", crc32fast::hash(format!("{}{}", self.student_key, self.file).as_bytes()))
    }

    /// Returns the part after `#` of a link that reopens the assignment.
    pub fn fragment(&self) -> String {
        match self.handed_in.as_deref().and_then(answers::read) {
            Some(answers) => receipt::fragment(&self.file, &self.student, &answers),
            None => exercise::fragment(&self.file, &self.student),
        }
    }
}

/// Opens an exercise or a receipt. The instance is `None` if the student must give a name first.
pub fn assign(file: &ClassFile) -> Result<(Assignment, Option<Import>), Message> {
    let mut notes = Vec::new();
    let (exercise, student, handed_in) = if file.kind == ClassKind::Receipt {
        let receipt = receipt::read(&file.json).map_err(|error| error.0)?;
        (receipt.exercise, receipt.student, Some(receipt.answers))
    } else {
        let exercise = exercise::read(&file.json, &mut notes).map_err(|error| error.0)?;
        let named = exercise::student_in(&file.parameters).unwrap_or_default();
        let student = if named.trim().is_empty() { String::new() } else { tidy_student(&named)? };
        (exercise, student, None)
    };
    let setter = Setter::new(&exercise)?;
    // The paper is made even without a student, so that an exercise without questions is reported at once.
    let paper = setter.paper(&student)?;
    let needs_name = exercise.has_receipt && student.is_empty();
    let assignment = Assignment {
        file: exercise::write(&exercise),
        title: exercise.title.clone(),
        student_key: exercise.version.student_key(&student),
        student,
        has_receipt: exercise.has_receipt,
        is_from_file: file.parameters == Parameters::default(),
        handed_in: handed_in.map(|mut answers| {
            answers.resize(paper.questions.len(), None);
            answers::write(&answers)
        }),
        topics: exercise.topics,
        is_rationed: setter.scope().is_rationed,
    };
    if needs_name {
        return Ok((assignment, None));
    }
    let mut import = Import::from(layout::complete(paper.document));
    let linked_view = file.parameters.view_of_whole_link(&mut notes);
    import.view.mode = linked_view.mode;
    import.view.answers = linked_view.answers;
    import.notes = notes;
    Ok((assignment, Some(import)))
}
