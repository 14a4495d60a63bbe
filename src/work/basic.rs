//! The jobs that both worker programs can run.

use super::job::{Job, Source};
use super::lessons;
use super::reply::{Outcome, Report};
use crate::algorithm::Problem;
use crate::formats::{self, ClassFile, ClassKind, Import, Reading};
use crate::story::{self, Computation};

/// Runs a basic job, or returns `NeedsWorker`. These jobs are quick, so they report no progress.
pub fn run_basic(job: &Job, _: Report) -> Outcome {
    match job {
        Job::Open(Source::Bytes(bytes)) => match formats::read_plain(bytes) {
            Ok(Some(Reading::Ready(import))) => opened(import),
            Ok(Some(Reading::Class(file))) => open_if_lesson(file),
            Ok(_) => Outcome::NeedsWorker,
            Err(error) => Outcome::Unread(error.0),
        },
        Job::Open(Source::Family(member)) => match member.build() {
            Ok(document) => opened(document.into()),
            Err(message) => Outcome::Failed(message),
        },
        Job::Solve { document, rules } => Outcome::Solved(Computation::with_rules(document, *rules).map(Box::new)),
        Job::Trace { document, delta } => Outcome::Traced(story::trace(&Problem::new(&document.instance), *delta)),
        _ => Outcome::NeedsWorker,
    }
}

/// Opens a class file if it is a lesson. The page includes the lesson reader for its drafts anyway, so a lesson does
/// not need the larger worker.
pub(super) fn open_if_lesson(file: ClassFile) -> Outcome {
    if file.kind != ClassKind::Lesson {
        return Outcome::NeedsWorker;
    }
    match lessons::open(&file) {
        Ok(lesson) => Outcome::OpenedLesson(lesson.into()),
        Err(cause) => Outcome::Failed(cause),
    }
}

pub(super) fn opened(import: Import) -> Outcome {
    Outcome::Opened(import.into())
}
