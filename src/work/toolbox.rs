//! The jobs that only the larger worker can run.

use std::ops::ControlFlow;

use super::{Comparison, Job, Outcome, Report, Source, opened, read, run_basic};
use crate::explore::generate::batch;
use crate::explore::rivals::Rule;
use crate::explore::tightness::Sample;
use crate::explore::{hunt, optimum, ties};
use crate::export;
use crate::model::{Document, InstanceError};
use crate::proof::families::Member;

fn failed(error: InstanceError) -> Outcome {
    Outcome::Failed(error.into())
}

/// Workers are stopped from outside, so a watcher only has to pass progress on.
fn relay<T: Clone>(report: Report, wrap: fn(T) -> Outcome) -> impl FnMut(&T) -> ControlFlow<()> {
    move |progress| {
        report(&|| wrap(progress.clone()));
        ControlFlow::Continue(())
    }
}

/// Runs any job.
pub fn run_any(job: &Job, report: Report) -> Outcome {
    match job {
        Job::Open(Source::Bytes(bytes, Some(options))) => read(bytes, options),
        Job::Open(Source::Random(recipe)) => recipe.build().map_or_else(failed, |document| opened(document.into())),
        Job::Open(Source::Ready(document)) => opened(document.clone().into()),
        Job::Optimum(document, solution) => {
            Outcome::Bounded(optimum::prove(&document.instance, solution, &mut relay(report, Outcome::Bounded)))
        }
        Job::Compare(Document { instance, .. }, solution) => Outcome::Compared(Comparison {
            rivals: Rule::ALL.iter().map(|rule| rule.schedule(instance)).collect(),
            best_ties: ties::best(instance, solution),
            worst_ties: ties::worst(instance, solution),
        }),
        Job::Date(document, dating, seed) => dating
            .apply(&document.instance, *seed)
            .map_or_else(failed, |instance| Outcome::Edited(Document { instance, ..document.clone() })),
        Job::MakeItFail(document, seed) => {
            Outcome::Hunted(hunt::make_it_fail(document, *seed, &mut relay(report, Outcome::Hunting)))
        }
        Job::Hunt(request) => Outcome::Hunted(hunt::find(request, &mut relay(report, Outcome::Hunting))),
        Job::Curve(family, processors, most) => {
            let mut samples = Vec::new();
            for sample in
                (1..=*most).map_while(|blocks| Sample::of(Member { family: *family, blocks, processors: *processors }))
            {
                samples.push(sample);
                report(&|| Outcome::Sampled(samples.clone()));
            }
            Outcome::Sampled(samples)
        }
        Job::Batch(recipe, count) => {
            batch::run(recipe, *count, &mut relay(report, Outcome::Batched)).map_or_else(failed, Outcome::Batched)
        }
        Job::Export(document, request) => {
            export::write(document, request).map_or_else(Outcome::Failed, Outcome::Exported)
        }
        _ => run_basic(job, report),
    }
}
