//! The state of homework marking: the receipts that students have handed in, and the marks for those receipts. The
//! receipts and the marks are kept until the lecturer clears them.

use crate::formats::homework::exercise;
use crate::formats::homework::submission::HandedInFile;
use crate::homework::{MarkSheet, MarkingProgress};
use crate::model::exercise::Exercise;
use crate::state::shared::Shared;
use crate::work::Job;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marking {
    /// The exercise that the lecturer has chosen. If this is `None`, the exercise is inferred from the receipts.
    exercise: Option<Shared<Exercise>>,
    /// The text in the box for receipts.
    pasted: Shared<String>,
    files: Shared<Vec<HandedInFile>>,
    progress: Option<MarkingProgress>,
    marks: Option<Shared<MarkSheet>>,
}

impl Marking {
    pub fn exercise(&self) -> Option<&Exercise> {
        self.exercise.as_deref()
    }

    pub fn pasted(&self) -> &str {
        &self.pasted
    }

    pub fn file_count(&self) -> usize {
        self.files.len()
    }

    pub fn is_empty(&self) -> bool {
        self.files.is_empty() && self.pasted.trim().is_empty()
    }

    /// Returns how far the latest marking has got, or `None` while its files are being unpacked.
    pub fn progress(&self) -> Option<MarkingProgress> {
        self.progress
    }

    /// Returns the marks, or `None` until the receipts have been marked.
    pub fn marks(&self) -> Option<&MarkSheet> {
        self.marks.as_deref()
    }

    pub(in crate::state) fn choose_exercise(&mut self, exercise: Option<Exercise>) {
        self.exercise = exercise.map(Shared::new);
    }

    pub(in crate::state) fn set_pasted(&mut self, text: String) {
        self.pasted = Shared::new(text);
    }

    /// Adds receipt files, skipping any file that has already been added.
    pub(in crate::state) fn add_files(&mut self, added: Vec<HandedInFile>) {
        let files = self.files.make_mut();
        for file in added {
            if !files.contains(&file) {
                files.push(file);
            }
        }
    }

    pub(in crate::state) fn clear(&mut self) {
        *self = Self { exercise: self.exercise.take(), ..Self::default() };
    }

    /// Drops the old marks, and returns the job that computes new marks, or `None` if there is nothing to mark.
    pub(in crate::state) fn start(&mut self) -> Option<Job> {
        self.marks = None;
        self.progress = None;
        (!self.is_empty()).then(|| Job::Mark {
            exercise: self.exercise().map(exercise::write),
            pasted: String::clone(&self.pasted),
            files: self.files.to_vec(),
        })
    }

    pub(in crate::state) fn set_progress(&mut self, progress: MarkingProgress) {
        self.progress = Some(progress);
    }

    pub(in crate::state) fn set_marks(&mut self, marks: MarkSheet) {
        self.marks = Some(Shared::new(marks));
    }
}
