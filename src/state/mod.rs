//! Everything that the page remembers, changed only by [`State::apply`]. It does no I/O and reads
//! no clock: it lists the jobs that it wants done, and their replies come back as actions.
//!
//! A [`State`] is made of parts, each in a file of its own and each alone able to change its fields.
//! `reducer/` takes an [`Action`] to the parts that it concerns. [`camera`] and [`sketchpad`] are kept
//! by the graph's canvas instead, as they change at every move of the pointer.

mod action;
pub mod camera;
mod cue;
mod dialog;
mod download;
mod editing;
mod explore;
mod homework;
mod jobs;
mod lecture;
mod lessons;
mod notices;
mod opening;
mod package;
mod player;
mod practice;
mod reducer;
mod root;
mod sandbox;
mod saved;
mod screen;
mod selection;
mod shared;
mod showing;
pub mod sketchpad;
mod terms;

pub use action::{Action, Explore, Homework, LessonAction, TidyColumns};
pub use cue::{Cue, MILLISECONDS_FOR_A_STEP};
pub use dialog::Dialog;
pub use download::{Download, FigurePreview};
pub use editing::copies::CopiedTasks;
pub use editing::edit::{DateKind, Edit};
pub use editing::history::{DocumentId, History, OpenedFrom, Snapshot, UndoGroup};
pub use explore::explorer::{Explorer, HuntGoal, HuntRun, MAX_BLOCKS};
pub use explore::own_schedule::OwnSchedule;
pub use explore::tool_forms::{DEFAULT_SEED, ToolForms};
pub use homework::exercise_form::{ExerciseEdit, ExerciseForm, ExerciseOrigin, FormVersion};
pub use homework::receipts::Marking;
pub use homework::student_list::StudentList;
pub use jobs::{JobKind, Jobs, PendingJob, Ticket};
pub use lecture::{LatestLecture, Lecture};
pub use lessons::own_lesson::{LessonEdit, OwnLesson};
pub use lessons::progress::{LessonOrigin, LessonPage, LessonProgress, PlayedLesson};
pub use notices::{FieldId, Notices};
pub use opening::Opening;
pub use package::{Launch, LaunchMode, Package, PackageAction, PlatformReport};
pub use player::{Control, Player, SPEEDS};
pub use practice::Practice;
pub use root::State;
pub use saved::SavedVersion;
pub use screen::{Pane, Screen};
pub use selection::{Select, Selection};
pub use shared::Shared;
pub use showing::Showing;
