//! What a worker sends back.

use serde::{Deserialize, Serialize};

use super::lessons::OpenedLesson;
use crate::algorithm::due_dates::Trace;
use crate::explore::generate::batch::Batch;
use crate::explore::optimum::Bounds;
use crate::explore::ties::Extreme;
use crate::explore::{hunt, tightness};
use crate::formats::homework::class_list::ClassList;
use crate::formats::{Import, Preview};
use crate::homework::{Assignment, MarkSheet, MarkingProgress};
use crate::model::{Document, Time};
use crate::story::Computation;
use crate::text::Message;

/// A worker's reply. A worker posts any number of interim replies to a job, and then one final reply.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub outcome: Outcome,
    pub is_last: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Opened(Box<Import>),
    OpenedLesson(Box<OpenedLesson>),
    /// The basic worker cannot run the job, so the larger worker is needed.
    NeedsWorker,
    /// A reading for the user to confirm, or an error with other readings to try.
    Previewed(Box<Preview>),
    /// Why a basic job could not read some bytes. The larger worker may yet make sense of them.
    Unread(Message),
    Edited(Document),
    /// The solution, or `None` if the instance has no tasks.
    Solved(Option<Box<Computation>>),
    Traced(Trace),
    Bounded(Bounds),
    Compared(Comparison),
    Hunting(hunt::Progress),
    Hunted(hunt::Finding),
    Sampled(Vec<tightness::Sample>),
    Batched(Batch),
    /// The content of the exported file.
    Exported(String),
    /// An exercise, without its instance if the student has yet to be named.
    Assigned(Box<Assignment>, Option<Box<Import>>),
    ReadClassList(Box<ClassList>),
    Marking(MarkingProgress),
    Marked(Box<MarkSheet>),
    Failed(Message),
}

/// The other ways to schedule an instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// The Lmax of each rule, in the order of `Rule::ALL`.
    pub lmax_by_rule: Vec<Time>,
    pub best_ties: Extreme,
    pub worst_ties: Extreme,
}

/// Long jobs call this often, with a function that makes their interim outcome.
pub type Report<'a> = &'a mut dyn FnMut(&dyn Fn() -> Outcome);
