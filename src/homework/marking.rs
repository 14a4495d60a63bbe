//! Marks a class's receipts afresh from their answers.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::inbox::{HandedIn, Inbox, Rejected};
use super::paper::Setter;
use crate::formats::homework::submission::Submission;
use crate::model::exercise::{Answer, Exercise, ExerciseVersion, Receipt, Topic};
use crate::story::practice::{self, Planned, Score};
use crate::text::{Message, msg};

pub struct Marked {
    pub student: String,
    /// The version of the exercise that the receipt answers.
    pub version: ExerciseVersion,
    /// The file that the receipt came from.
    pub source: Message,
    pub questions: Vec<Planned>,
    pub answers: Vec<Answer>,
    /// Whether each question was answered rightly.
    pub marks: Vec<bool>,
}

impl Marked {
    pub fn score(&self, topic: Option<Topic>) -> Score {
        Score::count(&self.questions, &self.marks, topic)
    }
}

#[derive(Default)]
pub struct Class {
    /// The exercise that was marked. It is `None` if no exercise was given and no receipt could be read.
    pub exercise: Option<Exercise>,
    /// The marked receipts, in the order in which they arrived.
    pub marked: Vec<Marked>,
    /// A sentence on each receipt that could not be marked.
    pub refused: Vec<Message>,
    pub warnings: Vec<Message>,
}

/// How many of the receipts have been marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkingProgress {
    pub done: usize,
    pub total: usize,
}

/// Marks every receipt that answers the exercise, and names everything else that was handed in. It calls `report`
/// before each receipt.
pub fn mark(
    exercise: Option<Exercise>,
    submissions: &[Submission],
    report: &mut dyn FnMut(MarkingProgress),
) -> Result<Class, Message> {
    let inbox = Inbox::read(submissions)?;
    let exercise = exercise.or_else(|| likeliest_exercise(&inbox));
    let mut class = Class { warnings: inbox.copies, ..Class::default() };
    for Rejected { location, cause, leading_exercise } in inbox.rejected {
        let is_lecturers_link = leading_exercise.zip(exercise.as_ref()).is_some_and(|(own, used)| own.is_same_as(used));
        if !is_lecturers_link {
            class.refused.push(msg!("marking.refused", location, cause));
        }
    }
    let Some(exercise) = exercise else { return Ok(class) };

    let setter = Setter::new(&exercise)?;
    let mut students = HashSet::new();
    let total = inbox.receipts.len();
    for (done, HandedIn { source, location, receipt, student_key, .. }) in inbox.receipts.into_iter().enumerate() {
        report(MarkingProgress { done, total });
        match mark_one(&exercise, &setter, receipt, source) {
            Err(cause) => class.refused.push(msg!("marking.refused", location, cause)),
            Ok(marked) => {
                if !students.insert(student_key) {
                    class.warnings.push(msg!("marking.again", student = &marked.student));
                }
                class.marked.push(marked);
            }
        }
    }
    class.exercise = Some(exercise);
    Ok(class)
}

/// Returns the exercise whose link heads the pasted text, if any receipt answers it. Otherwise it returns the
/// exercise that most receipts answer, and the first of these in a tie.
fn likeliest_exercise(inbox: &Inbox) -> Option<Exercise> {
    let answered = inbox.receipts.iter().map(|handed_in| &handed_in.receipt.exercise);
    let times_answered = |exercise: &Exercise| answered.clone().filter(|other| other.is_same_as(exercise)).count();
    let leading = inbox.rejected.iter().find_map(|rejected| rejected.leading_exercise.as_ref());
    let leading = leading.filter(|exercise| times_answered(exercise) > 0);
    leading.or_else(|| answered.clone().rev().max_by_key(|exercise| times_answered(exercise))).cloned()
}

fn mark_one(exercise: &Exercise, setter: &Setter, receipt: Receipt, source: Message) -> Result<Marked, Message> {
    let Receipt { student, answers, exercise: answered } = receipt;
    if !answered.is_same_as(exercise) {
        return Err(if answered.title == exercise.title || answered.title.is_empty() {
            msg!("marking.other-settings")
        } else {
            msg!("marking.foreign", title = answered.title)
        });
    }
    let paper = setter.paper_in_version(&student, answered.version)?;
    if answers.len() > paper.questions.len() {
        return Err(msg!("marking.too-long", answers = answers.len(), questions = paper.questions.len()));
    }
    let mut marks = vec![false; paper.questions.len()];
    for (index, answer) in answers.iter().enumerate() {
        marks[index] = practice::is_right(&paper.story, paper.questions[index], answer);
    }
    Ok(Marked { student, version: answered.version, source, questions: paper.questions, answers, marks })
}
