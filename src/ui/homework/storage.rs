//! Saves the exercise that a lecturer is setting.

use crate::formats::homework::exercise;
use crate::model::exercise::Exercise;
use crate::state::{ExerciseForm, FormVersion};
use crate::ui::autosave::collection::{self, Collection, StoredItem, Summary};

/// Returns `None` if the stored exercise is damaged.
pub fn read(item: &StoredItem) -> Option<Exercise> {
    exercise::read(&item.file, &mut Vec::new()).ok()
}

#[derive(Default)]
pub struct ExerciseSaver(Option<SavedExercise>);

struct SavedExercise {
    version: FormVersion,
    id: String,
    exercise: Exercise,
}

impl ExerciseSaver {
    /// Saves the exercise if it is valid and has changed. Each version of the form gets an item of its own, so an
    /// exercise that may have been handed out is never overwritten.
    pub fn follow(&mut self, form: &ExerciseForm) {
        let exercise = form.exercise();
        if !form.needs_saving() || exercise.check().is_err() {
            return;
        }
        let id = match self.0.take().filter(|saved| saved.version == form.version()) {
            Some(saved) if saved.exercise == *exercise => return self.0 = Some(saved),
            Some(saved) => saved.id,
            None => collection::fresh_name(),
        };
        let summary = Summary { title: &exercise.title, ..Summary::default() };
        Collection::Exercises.writer(None).save_as(&id, &summary, &exercise::write(exercise));
        self.0 = Some(SavedExercise { version: form.version(), id, exercise: exercise.clone() });
    }
}
