//! The dialogs that can be open, one at a time.

use super::shared::Shared;
use crate::formats::Preview;
use crate::homework::Assignment;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Lessons,
    LessonEditor,
    /// The Share dialog for the lesson in the editor.
    ShareLesson,
    Open,
    Export,
    Share,
    Keys,
    /// The pages and chapters that a presenter can jump to.
    Overview,
    /// The summary of a finished run of practice.
    Summary,
    /// Asks whose variant of this exercise to open.
    Student(Shared<Assignment>),
    /// The lecturer's form for an exercise, with its link, its worksheets and their key.
    SetExercise,
    Marking,
    /// Asks how a file should be read.
    Reading(Shared<Preview>),
}
