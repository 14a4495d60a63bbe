//! The names of tasks in a sentence. The tasks of the tight families are typeset in the paper's notation.

use super::blocks::has_family_names;
use crate::model::Instance;
use crate::text::Message;

const MAX_NAMES_IN_A_SENTENCE: usize = 4;

pub fn task(instance: &Instance, task: usize) -> Message {
    Message::task(task, &instance.tasks()[task].id, has_family_names(instance))
}

/// "a, b and c", kept short enough for a sentence.
pub fn tasks(instance: &Instance, tasks: &[usize]) -> Message {
    Message::list(tasks.iter().map(|&index| task(instance, index)), MAX_NAMES_IN_A_SENTENCE)
}
