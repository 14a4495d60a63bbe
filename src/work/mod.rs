//! The jobs that the page hands to a worker, as plain functions from a message to a message.
//!
//! There are two worker programs. The small one does what the first screen needs; the toolbox,
//! which is fetched on demand, also imports tables, explores and exports.

#[cfg(feature = "worker")]
mod serve;
mod toolbox;

use std::ops::ControlFlow;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::algorithm::due_dates::Trace;
use crate::algorithm::{Problem, Solution};
use crate::analysis::families::Family;
use crate::analysis::generate::batch::Batch;
use crate::analysis::generate::{Dating, Recipe};
use crate::analysis::optimum::{self, Bounds};
use crate::analysis::ties::Extreme;
use crate::analysis::{hunt, tightness};
use crate::export;
use crate::figure::layout;
use crate::formats::table::{self, Options, Preview};
use crate::formats::{self, Import, Reading};
use crate::model::{Document, Schedule, Time};
use crate::story::{self, Answer};
#[cfg(feature = "worker")]
pub use serve::serve;
pub use toolbox::run_any;

/// Where a document comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    /// A file or a link. The options are given once the small worker has found that it cannot read it.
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
    Export(Document, export::Request),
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
    Ambiguous(table::Problem),
    Edited(Document),
    Solved(Option<Box<Answer>>),
    Traced(Trace),
    Bounded(Bounds),
    Compared(Comparison),
    Hunting(hunt::Progress),
    Hunted(hunt::Outcome),
    Sampled(Vec<tightness::Sample>),
    Batched(Batch),
    Exported(String),
    Failed(String),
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
        match self {
            Job::Open(Source::Bytes(_, Some(_)) | Source::Random(_)) => "toolbox",
            Job::Open(_) | Job::Tidy(_) | Job::Solve(_) | Job::Trace(..) | Job::Optimum(..) => "worker",
            _ => "toolbox",
        }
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
        Err(problem) => Outcome::Failed(problem.error.0),
    }
}

/// Workers are stopped from outside, so a watcher only has to pass progress on.
fn relay<T: Clone>(report: Report, wrap: fn(T) -> Outcome) -> impl FnMut(&T) -> ControlFlow<()> {
    move |progress| {
        report(&|| wrap(progress.clone()));
        ControlFlow::Continue(())
    }
}

/// Runs a job of the small worker.
pub fn run_basic(job: &Job, report: Report) -> Outcome {
    match job {
        Job::Open(Source::Bytes(bytes, None)) if !formats::needs_tables(bytes) => read(bytes, &Options::default()),
        Job::Open(Source::Family { family, blocks, processors }) => {
            family.build(*blocks, *processors).map_or_else(Outcome::Failed, |document| opened(document.into()))
        }
        Job::Open(Source::Ready(document)) => opened(document.clone().into()),
        Job::Tidy(document) => {
            let positions = layout::tidy(&document.instance).into_iter().map(Some).collect::<Vec<_>>().into();
            Outcome::Edited(Document { positions, ..document.clone() })
        }
        Job::Solve(document) => Outcome::Solved(Answer::of(document).map(Box::new)),
        Job::Trace(document, delta) => Outcome::Traced(story::trace(&Problem::new(&document.instance), *delta)),
        Job::Optimum(document, solution) => {
            Outcome::Bounded(optimum::prove(&document.instance, solution, &mut relay(report, Outcome::Bounded)))
        }
        _ => Outcome::NeedsToolbox,
    }
}
