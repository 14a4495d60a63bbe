//! Everything that the page remembers, changed only by [`State::apply`]. It does no I/O and reads
//! no clock: it lists the jobs that it wants done, and their replies come back as actions.
//!
//! A [`State`] is made of parts, each in a file of its own and each alone able to change its fields.
//! `reducer/` takes an [`Action`] to the parts that it concerns. [`camera`] and [`sketchpad`] are kept
//! by the graph's canvas instead, as they change at every move of the pointer.

mod action;
pub mod camera;
mod copies;
mod cue;
mod dialog;
mod download;
mod edit;
mod exercise_form;
mod explorer;
mod history;
mod jobs;
mod lecture;
mod lesson;
mod marking;
mod naming;
mod notices;
mod opening;
mod own_lesson;
mod own_schedule;
mod player;
mod practice;
mod reducer;
mod root;
mod saved;
mod screen;
mod selection;
mod shared;
pub mod sketchpad;
mod tool_forms;

pub use action::{Action, Columns, Explore, Homework, LessonAction};
pub use copies::CopiedTasks;
pub use cue::{Cue, MILLISECONDS_FOR_A_STEP};
pub use dialog::Dialog;
pub use download::{Download, FigurePreview};
pub use edit::{DateKind, Edit};
pub use exercise_form::{ExerciseEdit, ExerciseForm, ExerciseOrigin, FormVersion};
pub use explorer::{Explorer, HuntGoal, HuntRun, MOST_BLOCKS};
pub use history::{DocumentId, History, OpenedFrom, Snapshot, UndoGroup};
pub use jobs::{Jobs, Lane, PendingJob, Ticket};
pub use lecture::{LatestLecture, Lecture};
pub use lesson::{LessonOrigin, LessonPage, LessonProgress, PlayedLesson};
pub use marking::Marking;
pub use notices::{FieldId, Notices};
pub use opening::Opening;
pub use own_lesson::{LessonEdit, OwnLesson};
pub use own_schedule::OwnSchedule;
pub use player::{Control, Player, SPEEDS};
pub use practice::Practice;
pub use root::State;
pub use saved::SavedVersion;
pub use screen::{Pane, Screen};
pub use selection::{Select, Selection};
pub use shared::Shared;
pub use tool_forms::{DEFAULT_SEED, ToolForms};
