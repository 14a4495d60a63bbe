//! What the page can ask of a worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::algorithm::Solution;
use crate::explore::generate::batch::BatchRequest;
use crate::explore::generate::{Dating, Recipe};
use crate::explore::hunt;
use crate::export;
use crate::figure::layout::Arrangement;
use crate::formats::examples;
use crate::formats::homework::submission::HandedInFile;
use crate::formats::input::shown_table::ImportOptions;
use crate::homework::SheetsRequest;
use crate::model::RuleChoice;
use crate::model::{Document, Ties, Time};
use crate::proof::families::FamilyMember;

/// Larger jobs go to the faster worker, because its speed then makes up for its download.
const MAX_BYTES_OF_BASIC_JOB: usize = 100_000;
const MAX_TASKS_OF_BASIC_JOB: usize = 500;

/// What a document is read or built from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    /// A file or a link.
    Bytes(Rc<ByteBuf>),
    /// Bytes that a basic job could not read, with the user's choices so far.
    Examined(Rc<ByteBuf>, Box<ImportOptions>),
    Family(FamilyMember),
    Random(Recipe),
    Ready(Document),
}

impl Source {
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Self::Bytes(Rc::new(bytes.into()))
    }

    pub fn text(text: impl Into<String>) -> Self {
        Self::bytes(text.into().into_bytes())
    }

    pub fn example(name: &str) -> Self {
        Self::text(examples::link(name))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open(Source),
    Tidy {
        document: Document,
        arrangement: Arrangement,
    },
    Solve {
        document: Document,
        rules: RuleChoice,
    },
    Trace {
        document: Document,
        delta: Time,
    },
    Optimum {
        document: Document,
        solution: Solution,
    },
    Compare {
        document: Document,
        solution: Solution,
    },
    GiveDates {
        document: Document,
        dating: Dating,
        seed: u32,
    },
    MakeItFail {
        document: Document,
        seed: u32,
    },
    Hunt(hunt::HuntRequest),
    /// Samples the member's family on its processors, from one block up to the member itself.
    Curve(FamilyMember),
    Batch(BatchRequest),
    Export {
        document: Document,
        options: Box<export::ExportOptions>,
    },
    Sheets(SheetsRequest),
    ReadClassList(Rc<ByteBuf>),
    Mark {
        /// The text of the exercise file.
        exercise: Option<String>,
        pasted: String,
        files: Vec<HandedInFile>,
    },
    ExportLesson {
        markdown: String,
        format: export::LessonFormat,
        base_url: String,
    },
}

impl Job {
    /// Returns the name of the worker program that should run the job.
    pub fn program(&self) -> &'static str {
        if self.is_basic() { "app" } else { "worker" }
    }

    fn is_basic(&self) -> bool {
        match self {
            Job::Open(Source::Bytes(bytes)) => bytes.len() <= MAX_BYTES_OF_BASIC_JOB,
            Job::Open(Source::Family(_)) => true,
            Job::Solve { document: Document { ties: Ties::Best | Ties::Worst, .. }, .. } => false,
            Job::Solve { document, .. } | Job::Trace { document, .. } => {
                document.instance.tasks().len() <= MAX_TASKS_OF_BASIC_JOB
            }
            _ => false,
        }
    }
}
