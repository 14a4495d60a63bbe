//! The exercise that a lecturer is setting.

use super::student_list::StudentList;
use crate::model::exercise::{Exercise, ExerciseVersion, Instances, Topics, Variants};
use crate::model::{Document, limits};
use crate::state::shared::Shared;

const DEFAULT_VARIANTS: Variants = Variants { seed: 0, processors: limits::DEFAULT_PROCESSORS, tasks: 12 };

#[derive(Clone, Debug, PartialEq)]
pub enum ExerciseEdit {
    SetTitle(String),
    SetTopics(Topics),
    /// Gives each student a variant of their own.
    SetVariants(Variants),
    /// Gives every student this instance.
    Give(Document),
}

/// Where the exercise in a form comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum ExerciseOrigin {
    New {
        title: String,
        seed: u64,
    },
    /// The lecturer's saved exercises.
    Saved(Exercise),
    /// A file whose exercise is not among the saved ones.
    File(Exercise),
}

/// Identifies a version of the form. All edits with the same version are saved as one exercise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FormVersion(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// The lecturer has done nothing with the exercise yet, so it is not saved.
    Untouched,
    Edited,
    /// Students may have the link. Their receipts match only this exact exercise, so an edit begins a new version.
    HandedOut,
    /// Like `HandedOut`, for an exercise that was read from storage.
    Saved,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ExerciseForm {
    exercise: Shared<Exercise>,
    /// The settings to go back to when the lecturer stops giving one instance to everyone.
    variants: Variants,
    /// The list of students for the worksheets. It is not saved.
    pub students: StudentList,
    version: FormVersion,
    stage: Stage,
}

impl ExerciseForm {
    /// The list of students is carried over from the `previous` form.
    pub(in crate::state) fn open(origin: ExerciseOrigin, previous: Option<Self>) -> Self {
        let (exercise, stage) = match origin {
            ExerciseOrigin::New { title, seed } => {
                let instances = Instances::Variants(Variants { seed, ..DEFAULT_VARIANTS });
                let version = ExerciseVersion::LATEST;
                (Exercise { version, title, instances, topics: Topics::ALL, has_receipt: true }, Stage::Untouched)
            }
            ExerciseOrigin::Saved(exercise) => (exercise, Stage::Saved),
            ExerciseOrigin::File(exercise) => (exercise, Stage::HandedOut),
        };
        let variants = match exercise.instances {
            Instances::Variants(variants) => variants,
            Instances::Given(_) => DEFAULT_VARIANTS,
        };
        let version = previous.as_ref().map_or_else(FormVersion::default, Self::next_version);
        let students = previous.map(|form| form.students).unwrap_or_default();
        Self { exercise: Shared::new(exercise), variants, students, version, stage }
    }

    pub fn exercise(&self) -> &Exercise {
        &self.exercise
    }

    pub fn variants(&self) -> Variants {
        self.variants
    }

    pub fn version(&self) -> FormVersion {
        self.version
    }

    pub fn needs_saving(&self) -> bool {
        matches!(self.stage, Stage::Edited | Stage::HandedOut)
    }

    pub(in crate::state) fn edit(&mut self, edit: ExerciseEdit) {
        let mut exercise = self.exercise().clone();
        match edit {
            ExerciseEdit::SetTitle(title) => exercise.title = title,
            ExerciseEdit::SetTopics(topics) => exercise.topics = topics,
            ExerciseEdit::SetVariants(variants) => {
                self.variants = variants;
                exercise.instances = Instances::Variants(variants);
            }
            ExerciseEdit::Give(document) => exercise.instances = Instances::Given(document),
        }
        if exercise == *self.exercise {
            return;
        }
        if matches!(self.stage, Stage::HandedOut | Stage::Saved) {
            self.version = self.next_version();
        }
        // No receipt answers the changed exercise, so it need not keep an older version.
        self.exercise = Shared::new(Exercise { version: ExerciseVersion::LATEST, ..exercise });
        self.stage = Stage::Edited;
    }

    pub(in crate::state) fn hand_out(&mut self) {
        if self.stage != Stage::Saved {
            self.stage = Stage::HandedOut;
        }
    }

    /// A lecturer who closes the form has finished with this version.
    pub(in crate::state) fn close(&mut self) {
        if self.stage == Stage::Edited {
            self.hand_out();
        }
    }

    /// The exercise is saved again only if the lecturer goes on to change it or hand it out.
    pub(in crate::state) fn mark_deleted(&mut self) {
        self.version = self.next_version();
        self.stage = Stage::Untouched;
    }

    fn next_version(&self) -> FormVersion {
        FormVersion(self.version.0 + 1)
    }
}
