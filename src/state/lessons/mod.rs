//! The state of lessons: the lesson that is being shown, and the lesson that the user is writing.

pub mod own_lesson;
pub mod progress;
