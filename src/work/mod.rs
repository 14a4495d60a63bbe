//! The jobs that the page hands to a worker, as plain functions from a message to a message.

#[cfg(feature = "worker")]
mod serve;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::algorithm::Problem;
use crate::algorithm::due_dates::Trace;
use crate::analysis::families::Family;
use crate::figure::layout;
use crate::formats::{self, Import, ReadError};
use crate::model::{Document, Point, Time};
use crate::story::{self, Answer};
#[cfg(feature = "worker")]
pub use serve::serve;

/// Where a document comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    /// A file or a link.
    Bytes(ByteBuf),
    Family {
        family: Family,
        blocks: usize,
        processors: usize,
    },
}

impl Source {
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Self::Bytes(bytes.into())
    }

    pub fn text(text: impl Into<String>) -> Self {
        Self::Bytes(ByteBuf::from(text.into()))
    }

    pub fn open(&self) -> Result<Import, ReadError> {
        let import = match self {
            Self::Bytes(bytes) => formats::read(bytes)?,
            Self::Family { family, blocks, processors } => {
                family.build(*blocks, *processors).map_err(ReadError)?.into()
            }
        };
        Ok(Import { document: layout::complete(import.document), ..import })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open(Source),
    Tidy(Document),
    Solve(Document),
    Trace(Document, Time),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Opened(Box<Import>),
    Tidied(Vec<Point>),
    Solved(Option<Box<Answer>>),
    Traced(Trace),
    Failed(String),
}

/// What a worker posts: any number of interim outcomes for a job, then its last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub outcome: Outcome,
    pub is_last: bool,
}

impl Job {
    /// The worker program that can run it.
    pub fn program(&self) -> &'static str {
        "worker"
    }

    /// Long jobs call `report` often, with a function that makes their interim outcome.
    pub fn run(&self, _report: &mut dyn FnMut(&dyn Fn() -> Outcome)) -> Outcome {
        match self {
            Job::Open(source) => {
                source.open().map_or_else(|error| Outcome::Failed(error.0), |import| Outcome::Opened(import.into()))
            }
            Job::Tidy(document) => Outcome::Tidied(layout::tidy(&document.instance)),
            Job::Solve(document) => Outcome::Solved(Answer::of(document).map(Box::new)),
            Job::Trace(document, delta) => Outcome::Traced(story::trace(&Problem::new(&document.instance), *delta)),
        }
    }
}
