//! The jobs that both worker programs can run.

use super::job::{Job, Source};
use super::lessons;
use super::reply::{Outcome, Report};
use crate::algorithm::Problem;
use crate::figure::layout;
use crate::formats::table::Options;
use crate::formats::{self, ClassFile, ClassKind, Import, Reading};
use crate::story::{self, Computation};

/// None of these jobs takes long enough to report on.
pub fn run_basic(job: &Job, _: Report) -> Outcome {
    match job {
        Job::Open(Source::Bytes { bytes, options: None }) if !formats::needs_tables(bytes) => {
            read(bytes, &Options::default(), open_if_lesson)
        }
        Job::Open(Source::Family(member)) => match member.build() {
            Ok(document) => opened(document.into()),
            Err(message) => Outcome::Failed(message),
        },
        Job::Tidy(document) => Outcome::Edited(layout::tidied(document.clone())),
        Job::Solve(document) => Outcome::Solved(Computation::of(document).map(Box::new)),
        Job::Trace { document, delta } => Outcome::Traced(story::trace(&Problem::new(&document.instance), *delta)),
        _ => Outcome::NeedsWorker,
    }
}

/// The page reads lessons anyway, for its drafts, so a lesson's link can do without the larger worker.
pub(super) fn open_if_lesson(file: ClassFile) -> Outcome {
    if file.kind != ClassKind::Lesson {
        return Outcome::NeedsWorker;
    }
    match lessons::open(&file) {
        Ok(lesson) => Outcome::OpenedLesson(lesson.into()),
        Err(cause) => Outcome::Failed(cause),
    }
}

pub(super) fn read(bytes: &[u8], options: &Options, open_class_file: fn(ClassFile) -> Outcome) -> Outcome {
    match formats::inspect(bytes, options) {
        Ok(Reading::Ready(import)) => opened(import),
        Ok(Reading::Table(mut preview)) => {
            preview.outcome = preview.outcome.map(laid_out);
            Outcome::Previewed(preview.into())
        }
        Ok(Reading::Class(file)) => open_class_file(file),
        Err(failure) if failure.setting.is_some() => Outcome::Ambiguous(failure),
        Err(failure) => Outcome::Failed(failure.cause.0),
    }
}

pub(super) fn opened(import: Import) -> Outcome {
    Outcome::Opened(laid_out(import).into())
}

/// The page needs a position for every task.
fn laid_out(import: Import) -> Import {
    Import { document: layout::complete(import.document), ..import }
}
