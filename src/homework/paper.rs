//! One student's instance and questions.

use std::rc::Rc;

use crate::explore::variant::Generator;
use crate::model::exercise::{Exercise, ExerciseVersion, Instances, Topics};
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

impl Paper {
    fn new(document: Document, scope: Scope) -> Result<Self, Message> {
        let computation = Computation::of(&document).ok_or_else(|| msg!("exercise.no-questions"))?;
        let story = Story::new(document.instance.clone(), Rc::new(computation), None);
        let questions = practice::plan(&story, scope, 0);
        if questions.is_empty() {
            return Err(msg!("exercise.no-questions"));
        }
        Ok(Self { document, story, questions })
    }

    /// Returns the paper for an instance that every student gets. The page uses this in place of a [`Setter`], so that
    /// it need not load the search for variants or Unicode's tables.
    pub fn given(document: &Document, topics: Topics) -> Result<Self, Message> {
        Self::new(document.clone(), Scope::of_topics(topics, false))
    }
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
        self.paper_in_version(student, self.exercise.version)
    }

    /// Returns the paper that the student gets from the same exercise in this version.
    pub(super) fn paper_in_version(&self, student: &str, version: ExerciseVersion) -> Result<Paper, Message> {
        let mut document = match &self.source {
            InstanceSource::Generator(generator) => Document::from(generator.variant(&version.student_key(student))),
            InstanceSource::Given(document) => Document::clone(document),
        };
        document.title = title(&self.exercise.title, student);
        Paper::new(document, self.scope())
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
