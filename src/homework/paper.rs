//! One student's instance and questions.

use std::collections::HashSet;
use std::rc::Rc;

use crate::explore::variant::Generator;
use crate::model::exercise::{Exercise, Instances, MAX_STUDENTS, student_key, tidy_student};
use crate::model::{Document, limits};
use crate::story::practice::{self, Planned, Scope};
use crate::story::{Computation, Story};
use crate::text::{Message, msg};

pub struct Paper {
    pub document: Document,
    pub story: Story,
    /// The questions, of which there is at least one.
    pub questions: Vec<Planned>,
}

/// Makes the papers of one exercise.
pub struct Setter<'a> {
    exercise: &'a Exercise,
    source: InstanceSource<'a>,
}

enum InstanceSource<'a> {
    Generator(Generator),
    Given(&'a Document),
}

impl<'a> Setter<'a> {
    pub fn new(exercise: &'a Exercise) -> Result<Self, Message> {
        let source = match &exercise.instances {
            Instances::Variants(variants) => InstanceSource::Generator(Generator::new(*variants, exercise.topics)?),
            Instances::Given(document) => InstanceSource::Given(document),
        };
        Ok(Self { exercise, source })
    }

    pub fn scope(&self) -> Scope {
        Scope::of_topics(self.exercise.topics, matches!(self.source, InstanceSource::Generator(_)))
    }

    pub fn paper(&self, student: &str) -> Result<Paper, Message> {
        let mut document = match &self.source {
            InstanceSource::Generator(generator) => Document::from(generator.variant(student)),
            InstanceSource::Given(document) => Document::clone(document),
        };
        document.title = title(&self.exercise.title, student);
        let computation = Computation::of(&document).ok_or_else(|| msg!("exercise.no-questions"))?;
        let story = Story::new(document.instance.clone(), Rc::new(computation), None);
        let questions = practice::plan(&story, self.scope(), 0);
        if questions.is_empty() {
            return Err(msg!("exercise.no-questions"));
        }
        Ok(Paper { document, story, questions })
    }
}

/// Joins the exercise's title and the student's name. If the result would be too long, the title is shortened.
pub(super) fn title(exercise: &str, student: &str) -> String {
    const SEPARATOR: &str = " – ";
    let available_length = limits::NAME_CHARACTERS.saturating_sub(student.chars().count() + SEPARATOR.chars().count());
    let start: String = exercise.chars().take(available_length).collect();
    match (start.is_empty(), student.is_empty()) {
        (_, true) => exercise.to_owned(),
        (true, false) => student.to_owned(),
        (false, false) => format!("{start}{SEPARATOR}{student}"),
    }
}

/// Reads a list with one student on each line. Blank lines are skipped, and a repeated student is an error.
pub fn read_students(list: &str) -> Result<Vec<String>, Message> {
    let mut students = Vec::new();
    let mut seen = HashSet::new();
    for (line, text) in (1usize..).zip(list.trim_start_matches('\u{FEFF}').lines()) {
        if text.trim().is_empty() {
            continue;
        }
        let student = tidy_student(text).map_err(|cause| msg!("error.line", line, cause))?;
        if !seen.insert(student_key(&student)) {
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
