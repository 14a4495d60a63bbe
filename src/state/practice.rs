//! One run of practice: its questions, the answers so far, and the response that is being made.
//!
//! Questions are answered in order, and only the first response to each counts.

use super::shared::Shared;
use crate::formats::query::answers;
use crate::homework::Assignment;
use crate::model::Chapters;
use crate::model::exercise::{Answer, Response, Topic};
use crate::story::Story;
use crate::story::practice::{self, Planned, Scope, Score, Verdict};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Practice {
    /// The exercise that is being done, or `None` for free practice on any document.
    assignment: Option<Shared<Assignment>>,
    /// The planned questions, or `None` until the story has been computed.
    questions: Option<Shared<Vec<Planned>>>,
    answers: Vec<Answer>,
    /// The answers from a link. They are kept here until the story has been computed and they can be marked.
    linked_answers: Vec<Answer>,
    /// Whether each answer was right.
    marks: Vec<bool>,
    /// Whether earlier answers to the same questions should be taken up, as they are after a link is opened again.
    may_resume: bool,
    /// Whether the outcome of the current step is hidden. It stays hidden after a wrong answer, so that the user can
    /// try again.
    is_asking: bool,
    picked: Vec<usize>,
    verdict: Option<Verdict>,
}

impl Practice {
    /// Creates a run that continues from the answers in a link.
    pub(super) fn from_link(linked_answers: Vec<Answer>) -> Self {
        Self { may_resume: true, linked_answers, ..Self::default() }
    }

    pub(super) fn of_exercise(assignment: Assignment, linked_answers: Vec<Answer>) -> Self {
        Self { assignment: Some(Shared::new(assignment)), ..Self::from_link(linked_answers) }
    }

    pub fn assignment(&self) -> Option<&Shared<Assignment>> {
        self.assignment.as_ref()
    }

    /// Returns whether the answers are to be handed in. If so, no question can be asked again or skipped by accident.
    pub fn is_homework(&self) -> bool {
        self.assignment.as_ref().is_some_and(|assignment| assignment.has_receipt)
    }

    /// Whether the answers are those of a receipt that has been opened.
    pub fn is_review(&self) -> bool {
        self.assignment.as_ref().is_some_and(|assignment| assignment.handed_in.is_some())
    }

    /// The step of the first question.
    pub fn start(&self) -> Option<usize> {
        Some(self.questions().first()?.step)
    }

    /// Returns the planned questions. Each new run has a new pointer, even if its questions are the same.
    pub fn plan(&self) -> Option<&Shared<Vec<Planned>>> {
        self.questions.as_ref()
    }

    pub fn questions(&self) -> &[Planned] {
        self.questions.as_ref().map_or(&[], |questions| questions)
    }

    /// Returns the questions that have yet to be answered.
    pub fn open_questions(&self) -> &[Planned] {
        &self.questions()[self.answers.len()..]
    }

    /// Returns the step of the first unanswered question, which the timeline may not pass.
    pub fn frontier(&self) -> Option<usize> {
        Some(self.open_questions().first()?.step)
    }

    pub fn is_finished(&self) -> bool {
        self.questions.is_some() && self.open_questions().is_empty()
    }

    pub fn answers(&self) -> &[Answer] {
        &self.answers
    }

    /// Returns whether each answer was right.
    pub fn marks(&self) -> &[bool] {
        &self.marks
    }

    pub fn may_resume(&self) -> bool {
        self.may_resume
    }

    /// Returns the score for one topic, or for all topics if `topic` is `None`.
    pub fn score(&self, topic: Option<Topic>) -> Score {
        Score::count(self.questions(), &self.marks, topic)
    }

    /// The number, from 1, of the question at this step, or else of the next to be answered.
    pub fn number_at(&self, step: usize) -> usize {
        let questions = self.questions();
        let here = questions.iter().position(|question| question.step == step);
        (here.unwrap_or(self.answers.len()) + 1).min(questions.len())
    }

    /// Returns the picked choices, in the order in which they were picked.
    pub fn picked(&self) -> &[usize] {
        &self.picked
    }

    pub fn verdict(&self) -> Option<&Verdict> {
        self.verdict.as_ref()
    }

    pub(super) fn is_asking(&self) -> bool {
        self.is_asking
    }

    /// Plans the questions of a new run. An exercise has the same questions whatever `start` is, and homework keeps its
    /// answers.
    pub(super) fn begin(&mut self, story: &Story, chapters: Chapters, start: usize) {
        let scope = Scope::of_chapters(chapters);
        let mut questions = match &self.assignment {
            Some(assignment) => practice::plan(story, assignment.scope(), 0),
            None => practice::plan(story, scope, start),
        };
        // Only the first run continues the link's answers. A run that begins after an edit does not.
        let is_from_link = self.may_resume && self.questions.is_none();
        // If no question comes after `start`, ask them all. A link is exempt, because it must open at its own step.
        if questions.is_empty() && !is_from_link {
            questions = practice::plan(story, scope, 0);
        }
        let handed_in = self.assignment.as_ref().and_then(|assignment| assignment.handed_in.as_deref());
        let kept = match handed_in.and_then(answers::read) {
            Some(answers) => answers,
            None if is_from_link => std::mem::take(&mut self.linked_answers),
            None if self.is_homework() => self.answers.clone(),
            None => Vec::new(),
        };
        *self = Self {
            assignment: self.assignment.take(),
            may_resume: is_from_link,
            questions: Some(Shared::new(questions)),
            ..Self::default()
        };
        self.set_answers(story, kept);
    }

    /// Replaces the answers and marks them. Answers beyond the last question are dropped.
    pub(super) fn set_answers(&mut self, story: &Story, answers: Vec<Answer>) {
        self.answers.clear();
        self.marks.clear();
        for answer in answers {
            self.add_answer(story, answer);
        }
    }

    fn add_answer(&mut self, story: &Story, answer: Answer) {
        if let Some(&question) = self.open_questions().first() {
            self.marks.push(practice::is_right(story, question, &answer));
            self.answers.push(answer);
        }
    }

    pub(super) fn arrive_at(&mut self, step: usize) {
        self.is_asking = self.frontier() == Some(step);
        self.picked.clear();
        self.verdict = None;
    }

    pub(super) fn reveal(&mut self, story: &Story, step: usize) {
        if self.frontier() == Some(step) {
            self.add_answer(story, None);
        }
        self.arrive_at(step);
    }

    pub(super) fn pick(&mut self, choice: usize) {
        if self.picked.contains(&choice) {
            self.picked.retain(|&picked| picked != choice);
        } else {
            self.picked.push(choice);
        }
        self.verdict = None;
    }

    pub(super) fn respond(&mut self, story: &Story, step: usize, response: Response) {
        if !self.is_asking {
            return;
        }
        let Some(verdict) = practice::judge(story, step, &response) else { return };
        if self.frontier() == Some(step) {
            self.add_answer(story, Some(response));
        }
        self.is_asking = verdict.is_err();
        self.verdict = Some(verdict);
    }
}
