//! Marks a class's receipts afresh from their answers.

use std::collections::HashSet;

use super::gather::{Found, Submission, gather};
use super::paper::Setter;
use crate::formats::{ClassKind, exercise, receipt};
use crate::model::exercise::{Exercise, MOST_STUDENTS, Receipt, Topic, student_key};
use crate::story::practice::{self, Planned, Score};
use crate::text::{Message, msg};

pub struct Marked {
    pub student: String,
    pub questions: Vec<Planned>,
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
    /// `None` if none was given, and no receipt could be read.
    pub exercise: Option<Exercise>,
    /// In the order in which the receipts came.
    pub marked: Vec<Marked>,
    /// A sentence on each receipt that could not be marked.
    pub refused: Vec<Message>,
    pub warnings: Vec<Message>,
}

struct HandedIn {
    place: Message,
    receipt: Receipt,
}

/// Without an `exercise`, it is the first among the submissions, or else the one that most receipts answer.
pub fn mark(exercise: Option<Exercise>, submissions: &[Submission]) -> Result<Class, Message> {
    let mut class = Class { exercise, ..Class::default() };
    let receipts = class.read(submissions)?;
    let Some(exercise) = class.exercise.take().or_else(|| most_answered(&receipts)) else { return Ok(class) };
    let setter = Setter::new(&exercise)?;
    let mut seen = HashSet::new();
    for HandedIn { place, receipt } in receipts {
        match mark_one(&exercise, &setter, receipt) {
            Err(cause) => class.refused.push(msg!("marking.refused", place, cause)),
            Ok(marked) => {
                if !seen.insert(student_key(&marked.student)) {
                    class.warnings.push(msg!("marking.again", student = &marked.student));
                }
                class.marked.push(marked);
            }
        }
    }
    class.exercise = Some(exercise);
    Ok(class)
}

impl Class {
    fn read(&mut self, submissions: &[Submission]) -> Result<Vec<HandedIn>, Message> {
        let mut receipts = Vec::new();
        for submission in submissions {
            // One more may be the exercise, and another shows that there are too many.
            for (index, Found { place, file }) in gather(submission, MOST_STUDENTS + 2).into_iter().enumerate() {
                let is_first_pasted = index == 0 && submission.name.is_empty();
                let receipt = file.and_then(|file| match file.kind {
                    ClassKind::Receipt => receipt::read(&file.json).map(Some).map_err(|error| error.0),
                    ClassKind::Exercise => self.take_exercise(&file.json, is_first_pasted).map(|()| None),
                    _ => Err(msg!("marking.not-receipt")),
                });
                match receipt {
                    Ok(Some(receipt)) => receipts.push(HandedIn { place, receipt }),
                    Ok(None) => {}
                    Err(cause) => self.refused.push(msg!("marking.refused", place, cause)),
                }
                if receipts.len() + self.refused.len() > MOST_STUDENTS {
                    return Err(msg!("marking.too-many", most = MOST_STUDENTS));
                }
            }
        }
        Ok(receipts)
    }

    /// The lecturer's own link may head the pasted text. Anywhere else, a student has sent it in place of a receipt.
    fn take_exercise(&mut self, json: &str, is_first_pasted: bool) -> Result<(), Message> {
        let found = exercise::read(json, &mut Vec::new()).map_err(|error| error.0)?;
        match &self.exercise {
            None => self.exercise = Some(found),
            Some(known) if is_first_pasted && known.is_same_as(&found) => {}
            Some(_) => return Err(msg!("marking.exercise-itself")),
        }
        Ok(())
    }
}

/// The first of them, if several are answered equally often.
fn most_answered(receipts: &[HandedIn]) -> Option<Exercise> {
    let exercises = receipts.iter().map(|handed_in| &handed_in.receipt.exercise);
    let times_answered = |exercise: &Exercise| exercises.clone().filter(|other| other.is_same_as(exercise)).count();
    exercises.clone().rev().max_by_key(|exercise| times_answered(exercise)).cloned()
}

fn mark_one(exercise: &Exercise, setter: &Setter, receipt: Receipt) -> Result<Marked, Message> {
    let Receipt { student, answers, exercise: answered } = receipt;
    if !answered.is_same_as(exercise) {
        return Err(if answered.title == exercise.title || answered.title.is_empty() {
            msg!("marking.other-settings")
        } else {
            msg!("marking.foreign", title = answered.title)
        });
    }
    let paper = setter.paper(&student)?;
    if answers.len() > paper.questions.len() {
        return Err(msg!("marking.too-long", answers = answers.len(), questions = paper.questions.len()));
    }
    let mut marks = vec![false; paper.questions.len()];
    for (index, answer) in answers.iter().enumerate() {
        marks[index] = practice::is_right(&paper.story, paper.questions[index], answer);
    }
    Ok(Marked { student, questions: paper.questions, marks })
}
