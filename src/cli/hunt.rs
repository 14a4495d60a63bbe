//! `gj hunt`: searches for an instance with a large gap to the optimum, and writes the worst one found.

use std::time::Duration;

use clap::Args;

use super::choices::{one_of, task_count};
use super::input::processor_count;
use super::output::tell;
use super::time_limit::{TimeLimit, seconds};
use crate::explore::hunt::{self, Finding, GraphClass, HuntRequest, Progress, Restriction};
use crate::formats::json;
use crate::model::{Document, Instance, Task};
use crate::text::plain;

#[derive(Args)]
pub struct HuntArguments {
    #[arg(long, value_name = "M", value_parser = processor_count(), help = plain!("cli.hunt-processors"))]
    processors: usize,
    #[arg(long, value_name = "N", value_parser = task_count())]
    #[arg(help = plain!("cli.hunt-tasks", most = hunt::MAX_TASKS))]
    tasks: usize,
    #[arg(long, value_name = "S", help = plain!("cli.hunt-seed"))]
    seed: u64,
    #[arg(long, default_value = "any", value_parser = one_of(&GraphClass::NAMED), help = plain!("cli.hunt-shape"))]
    shape: GraphClass,
    #[arg(long, help = plain!("cli.hunt-equal-releases"))]
    equal_releases: bool,
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help = plain!("cli.hunt-limit"))]
    time_limit: Option<Duration>,
}

fn status(progress: &Progress) -> String {
    let best = progress.best.as_ref().map_or_else(
        || plain!("cli.hunt-no-best"),
        |best| plain!("cli.hunt-best", gap = best.gap(), tasks = best.completion.len()),
    );
    plain!("cli.hunt-progress", percent = 100 * i64::from(progress.done) / i64::from(progress.total), best)
}

pub fn run(
    &HuntArguments { processors, tasks, seed, shape, equal_releases, time_limit }: &HuntArguments,
) -> Result<String, String> {
    let restriction = Restriction { graph: shape, has_equal_releases: equal_releases };
    let request = HuntRequest { processors, tasks, seed: (seed ^ (seed >> 32)) as u32, restriction };
    let mut time_limit = TimeLimit::new(time_limit);
    let finding = hunt::find(&request, &mut |progress| time_limit.check(|| status(progress)));
    time_limit.finish();
    match finding {
        Finding::Found(found) => {
            let (gap, tasks) = (found.gap(), found.completion.len());
            tell(&plain!("cli.hunt-result", lmax = found.lmax, optimum = found.optimum, gap, tasks));
            return Ok(json::write(&found.document));
        }
        Finding::AlwaysOptimal => tell(&plain!("hunt.always-optimal")),
        _ if !restriction.allows_everything() => {
            tell(&format!("{} {}", plain!("hunt.nothing-found"), plain!("hunt.restricted-advice")))
        }
        _ => {
            tell(&format!("{} {}", plain!("hunt.nothing-found"), plain!("cli.hunt-advice", tasks = 2 * processors + 3)))
        }
    }
    // No instance with a gap was found. Scripts still expect an instance file, so write one with a single task.
    let instance =
        Instance::new(processors, vec![Task::new("T1", 0, 1)], Vec::new()).map_err(|error| error.to_string())?;
    Ok(json::write(&Document { title: plain!("cli.hunt-optimal-title"), ..instance.into() }))
}
