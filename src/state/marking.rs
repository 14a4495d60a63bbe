//! The receipts that the lecturer has brought, and their marks.

use super::shared::Shared;
use crate::homework::{Marks, Submission};
use crate::work::Job;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marking {
    /// The file of the exercise that they should answer, if the lecturer came from one.
    exercise: Option<String>,
    submissions: Shared<Vec<Submission>>,
    marks: Option<Shared<Marks>>,
}

impl Marking {
    pub fn has_exercise(&self) -> bool {
        self.exercise.is_some()
    }

    pub fn submissions(&self) -> &[Submission] {
        &self.submissions
    }

    /// `None` until the submissions have been marked.
    pub fn marks(&self) -> Option<&Marks> {
        self.marks.as_deref()
    }

    /// What was brought for the same exercise stays.
    pub(super) fn begin(&mut self, exercise: Option<String>) {
        if exercise != self.exercise {
            *self = Self { exercise, ..Self::default() };
        }
    }

    /// Files add up, while pasted text takes the place of the last.
    pub(super) fn add(&mut self, added: Vec<Submission>) {
        let submissions = self.submissions.make_mut();
        for submission in added {
            let is_pasted = submission.name.is_empty();
            submissions.retain(|old| *old != submission && !(is_pasted && old.name.is_empty()));
            if !is_pasted || !submission.text.trim().is_empty() {
                submissions.push(submission);
            }
        }
        self.marks = None;
    }

    pub(super) fn clear(&mut self) {
        *self = Self { exercise: self.exercise.take(), ..Self::default() };
    }

    pub(super) fn job(&self) -> Job {
        Job::Mark { exercise: self.exercise.clone(), submissions: self.submissions.to_vec() }
    }

    pub(super) fn set_marks(&mut self, marks: Marks) {
        self.marks = Some(Shared::new(marks));
    }
}
