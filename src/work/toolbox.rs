//! The jobs that only the larger worker can run.

use std::ops::ControlFlow;

use super::basic::{open_if_lesson, opened, run_basic};
use super::job::{Job, Source};
use super::reply::{Comparison, Outcome, Report};
use crate::algorithm::Solution;
use crate::explore::generate::batch;
use crate::explore::tightness::Sample;
use crate::explore::{hunt, optimum, ties};
use crate::figure::layout;
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::{self, ClassFile, ClassKind, Import, Reading, lesson};
use crate::model::Document;
use crate::model::Rule;
use crate::proof::families::FamilyMember;
use crate::rules;
use crate::text::Message;
use crate::{export, homework};

/// Runs any job, basic ones included.
pub fn run_any(job: &Job, report: Report) -> Outcome {
    match try_job(job, report).unwrap_or_else(Outcome::Failed) {
        Outcome::Opened(import) => opened(laid_out(*import)),
        outcome => outcome,
    }
}

/// Gives every task a position, so that the page need not. The basic worker leaves this to the page.
fn laid_out(import: Import) -> Import {
    Import { document: layout::complete(import.document), ..import }
}

fn try_job(job: &Job, report: Report) -> Result<Outcome, Message> {
    Ok(match job {
        Job::Open(Source::Examined(bytes, options)) => examine(bytes, options),
        Job::Open(Source::Random(recipe)) => opened(recipe.build()?.into()),
        Job::Open(Source::Ready(document)) => opened(document.clone().into()),
        Job::Tidy { document, arrangement } => Outcome::Edited(layout::arranged(document.clone(), arrangement)),
        Job::Optimum { document, solution } => {
            Outcome::Bounded(optimum::prove(&document.instance, solution, &mut relay(report, Outcome::Bounded)))
        }
        Job::Compare { document, solution } => Outcome::Compared(compare(document, solution)),
        Job::GiveDates { document, dating, seed } => {
            let instance = dating.apply(&document.instance, *seed)?;
            Outcome::Edited(Document { instance, ..document.clone() })
        }
        Job::MakeItFail { document, seed } => {
            Outcome::Hunted(hunt::make_it_fail(document, *seed, &mut relay(report, Outcome::Hunting)))
        }
        Job::Hunt(request) => Outcome::Hunted(hunt::find(request, &mut relay(report, Outcome::Hunting))),
        Job::Curve(largest) => Outcome::Sampled(sample_family(*largest, report)),
        Job::Batch(request) => Outcome::Batched(batch::run(*request, &mut relay(report, Outcome::Batched))?),
        Job::Export { document, options } => Outcome::Exported(export::write(document, options)?),
        Job::Sheets(request) => Outcome::Exported(homework::sheets(request)?),
        #[cfg(feature = "tables")]
        Job::ReadClassList(bytes) => {
            Outcome::ReadClassList(formats::read_class_list(bytes).map_err(|error| error.0)?.into())
        }
        #[cfg(feature = "tables")]
        Job::Mark { exercise, pasted, files } => super::marking::mark(exercise.as_deref(), pasted, files, report)?,
        Job::ExportLesson { markdown, format, base_url } => {
            Outcome::Exported(export::write_lesson(&lesson::Lesson::parse(markdown), *format, base_url)?)
        }
        _ => run_basic(job, report),
    })
}

fn examine(bytes: &[u8], options: &ImportOptions) -> Outcome {
    match formats::inspect(bytes, options) {
        Reading::Ready(import) => opened(import),
        Reading::Preview(mut preview) => {
            preview.outcome = preview.outcome.map(laid_out);
            Outcome::Previewed(preview.into())
        }
        Reading::Class(file) => open_class_file(file),
    }
}

fn open_class_file(file: ClassFile) -> Outcome {
    match file.kind {
        ClassKind::Exercise | ClassKind::Receipt => match homework::assign(&file) {
            Ok((assignment, import)) => Outcome::Assigned(assignment.into(), import.map(Box::new)),
            Err(cause) => Outcome::Failed(cause),
        },
        ClassKind::Lesson => open_if_lesson(file),
    }
}

/// Returns a callback that passes a search's progress to the page. The callback never stops the search, because a
/// worker is stopped from outside.
fn relay<T: Clone>(report: Report, wrap: fn(T) -> Outcome) -> impl FnMut(&T) -> ControlFlow<()> {
    move |progress| {
        report(&|| wrap(progress.clone()));
        ControlFlow::Continue(())
    }
}

fn compare(document: &Document, solution: &Solution) -> Comparison {
    let instance = &document.instance;
    Comparison {
        lmax_by_rule: Rule::ALL.map(|rule| rules::run_on_document(rule, document, solution).lmax).into(),
        best_ties: ties::best(instance, solution),
        worst_ties: ties::worst(instance, solution),
    }
}

fn sample_family(largest: FamilyMember, report: Report) -> Vec<Sample> {
    let mut samples = Vec::new();
    for blocks in 1..=largest.blocks {
        let Some(sample) = Sample::of(FamilyMember { blocks, ..largest }) else { break };
        samples.push(sample);
        report(&|| Outcome::Sampled(samples.clone()));
    }
    samples
}
