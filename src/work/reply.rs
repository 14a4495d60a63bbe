//! What a worker sends back.

use serde::{Deserialize, Serialize};

use super::lessons::OpenedLesson;
use crate::algorithm::due_dates::Trace;
use crate::explore::generate::batch::Batch;
use crate::explore::optimum::Bounds;
use crate::explore::ties::Extreme;
use crate::explore::{hunt, tightness};
use crate::formats::{Import, Preview};
use crate::homework::{Assignment, MarkSheet};
use crate::model::{Document, Schedule};
use crate::story::Computation;
use crate::text::Message;

/// A worker posts any number of interim replies to a job, and then its last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub outcome: Outcome,
    pub is_last: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Opened(Box<Import>),
    OpenedLesson(Box<OpenedLesson>),
    /// The job is beyond the basic worker.
    NeedsWorker,
    /// A reading for the user to confirm, or a refusal with what else could be tried.
    Previewed(Box<Preview>),
    /// Why a basic job could not read some bytes. The larger worker may yet make sense of them.
    Unread(Message),
    Edited(Document),
    /// `None` without tasks.
    Solved(Option<Box<Computation>>),
    Traced(Trace),
    Bounded(Bounds),
    Compared(Comparison),
    Hunting(hunt::Progress),
    Hunted(hunt::Finding),
    Sampled(Vec<tightness::Sample>),
    Batched(Batch),
    /// The file's content.
    Exported(String),
    /// An exercise, without its instance if the student has yet to be named.
    Assigned(Box<Assignment>, Option<Box<Import>>),
    Marked(Box<MarkSheet>),
    Failed(Message),
}

/// The other ways to schedule an instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// In the order of `Rule::ALL`.
    pub rivals: Vec<Schedule>,
    pub best_ties: Extreme,
    pub worst_ties: Extreme,
}

/// Long jobs call this often, with a function that makes their interim outcome.
pub type Report<'a> = &'a mut dyn FnMut(&dyn Fn() -> Outcome);
