//! The jobs that the page hands to a worker, as plain functions from a message to a message.
//!
//! Two programs can be workers. `app`, which the page has already, does the basic jobs on small
//! instances. `worker` is fetched on demand: it is built for speed, and has the whole toolbox.

#[cfg(feature = "worker")]
mod serve;
mod toolbox;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::algorithm::due_dates::Trace;
use crate::algorithm::{Problem, Solution};
use crate::explore::generate::batch::Batch;
use crate::explore::generate::{Dating, Recipe};
use crate::explore::optimum::Bounds;
use crate::explore::ties::Extreme;
use crate::explore::{hunt, tightness};
use crate::export;
use crate::figure::layout;
use crate::formats::table::{self, Options, Preview};
use crate::formats::{self, Import, Reading};
use crate::model::{Document, Schedule, Ties, Time};
use crate::proof::families::Family;
use crate::story::{self, Computation};
use crate::text::Message;
#[cfg(feature = "worker")]
pub use serve::serve;
pub use toolbox::run_any;

/// Where a document comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    /// A file or a link. The options are given once a basic job has found that it cannot read it.
    Bytes(Rc<ByteBuf>, Option<Options>),
    Family {
        family: Family,
        blocks: usize,
        processors: usize,
    },
    Random(Recipe),
    Ready(Document),
}

impl Source {
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Self::Bytes(Rc::new(bytes.into()), None)
    }

    pub fn text(text: impl Into<String>) -> Self {
        Self::bytes(text.into().into_bytes())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open(Source),
    Tidy(Document),
    Solve(Document),
    Trace(Document, Time),
    Optimum(Document, Solution),
    Compare(Document, Solution),
    Date(Document, Dating, u32),
    MakeItFail(Document, u32),
    Hunt(hunt::Request),
    /// A family on this many processors, for x from 1 to the last number.
    Curve(Family, usize, usize),
    Batch(Recipe, u32),
    Export(Document, export::Options),
}

/// The other ways to schedule an instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// In the order of `Rule::ALL`.
    pub rivals: Vec<Schedule>,
    pub best_ties: Extreme,
    pub worst_ties: Extreme,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Opened(Box<Import>),
    NeedsToolbox,
    /// A table for the user to confirm.
    Previewed(Box<Preview>),
    /// A file that can be read in more than one way.
    Ambiguous(table::ImportError),
    Edited(Document),
    Solved(Option<Box<Computation>>),
    Traced(Trace),
    Bounded(Bounds),
    Compared(Comparison),
    Hunting(hunt::Progress),
    Hunted(hunt::Finding),
    Sampled(Vec<tightness::Sample>),
    Batched(Batch),
    Exported(String),
    Failed(Message),
}

/// What a worker posts: any number of interim outcomes for a job, then its last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub outcome: Outcome,
    pub is_last: bool,
}

/// Long jobs call this often, with a function that makes their interim outcome.
pub type Report<'a> = &'a mut dyn FnMut(&dyn Fn() -> Outcome);

impl Job {
    /// The worker program that can run it.
    pub fn program(&self) -> &'static str {
        const MOST_BYTES: usize = 100_000;
        const MOST_TASKS: usize = 500;
        let is_basic = match self {
            Job::Open(Source::Bytes(bytes, options)) => options.is_none() && bytes.len() <= MOST_BYTES,
            Job::Open(Source::Family { .. }) => true,
            Job::Solve(Document { ties: Ties::Best | Ties::Worst, .. }) => false,
            Job::Tidy(document) | Job::Solve(document) | Job::Trace(document, _) => {
                document.positions.len() <= MOST_TASKS
            }
            _ => false,
        };
        if is_basic { "app" } else { "worker" }
    }
}

fn opened(import: Import) -> Outcome {
    Outcome::Opened(Import { document: layout::complete(import.document), ..import }.into())
}

fn read(bytes: &[u8], options: &Options) -> Outcome {
    match formats::inspect(bytes, options) {
        Ok(Reading::Ready(import)) => opened(import),
        Ok(Reading::Table(mut preview)) => {
            preview.outcome =
                preview.outcome.map(|import| Import { document: layout::complete(import.document), ..import });
            Outcome::Previewed(preview.into())
        }
        Err(problem) if problem.setting.is_some() => Outcome::Ambiguous(problem),
        Err(problem) => Outcome::Failed(problem.cause.0),
    }
}

/// Runs a basic job. None takes long enough to report on.
pub fn run_basic(job: &Job, _: Report) -> Outcome {
    match job {
        Job::Open(Source::Bytes(bytes, None)) if !formats::needs_tables(bytes) => read(bytes, &Options::default()),
        Job::Open(Source::Family { family, blocks, processors }) => {
            family.build(*blocks, *processors).map_or_else(Outcome::Failed, |document| opened(document.into()))
        }
        Job::Tidy(document) => Outcome::Edited(layout::tidied(document.clone())),
        Job::Solve(document) => Outcome::Solved(Computation::of(document).map(Box::new)),
        Job::Trace(document, delta) => Outcome::Traced(story::trace(&Problem::new(&document.instance), *delta)),

        _ => Outcome::NeedsToolbox,
    }
}
