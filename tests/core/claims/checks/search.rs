//! Chapters 1 and 2: the release times, and the search for Δ*.

use super::{Outcome, Table};
use crate::claims::facts::{Facts, count};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("step.problem", problem),
    ("step.push", push),
    ("step.releases-done", |said, stage| releases_risen(stage, said.number("count"))),
    ("step.releases-same", |_, stage| releases_risen(stage, 0)),
    ("why.no-schedule-lost", |_, Stage { facts, .. }| {
        all!(facts.tasks().all(|task| facts.slot[task] > facts.release[task]))
    }),
    ("step.range", range),
    ("step.probe-works", |said, stage| all!(stage.facts.dates_at(said.number("delta")).is_some())),
    ("step.probe-fails", |said, stage| all!(stage.facts.dates_at(said.number("delta")).is_none())),
    ("step.probe-start", |said, stage| all!(stage.dates() == stage.facts.shifted(said.number("delta")))),
    ("step.probe-room", every_task_has_room),
    ("step.hopeless", hopeless),
    ("step.overloaded", overloaded),
    ("step.shift-found", shift_found),
    ("why.some-schedule", some_schedule),
    ("why.optimal-schedule", optimal_schedule),
    ("why.no-empty-slot", no_empty_slot),
    ("why.some-task-can-run", |_, stage| all!(has_no_needless_gap(stage))),
    ("why.at-most-n-slots", |_, stage| all!(has_no_needless_gap(stage), ends_within_n_slots(stage))),
    ("why.range", range_is_enough),
    ("why.every-instance", |_, Stage { facts, .. }| {
        all!(facts.dates_at(facts.delta).is_some(), facts.dates_at(facts.delta - 1).is_none())
    }),
    ("step.search", larger_shifts_pass),
    ("why.old-dates", larger_shifts_pass),
    ("why.suppose-lower", larger_shifts_pass),
    ("why.same-successor", larger_shifts_pass),
    ("why.same-end", larger_shifts_pass),
    ("why.same-window", larger_shifts_pass),
    ("why.below-start", larger_shifts_pass),
    ("why.still-full", larger_shifts_pass),
    ("why.same-set", larger_shifts_pass),
    ("why.earlier-start", larger_shifts_pass),
    ("why.same-rule", larger_shifts_pass),
    ("why.never-lower", larger_shifts_pass),
    ("step.arc-rule", rules_keep_the_schedule),
    ("step.window-rule", rules_keep_the_schedule),
    ("why.suppose-later", rules_keep_the_schedule),
    ("why.all-in-window", rules_keep_the_schedule),
    ("why.no-room", rules_keep_the_schedule),
    ("why.slots-needed", rules_keep_the_schedule),
    ("why.still-met", rules_keep_the_schedule),
    ("step.lower-bound", lower_bound),
    ("why.optimum-passes", lower_bound),
    ("step.test", |_, stage| all!(stage.dates() == stage.facts.shifted(stage.shift()))),
    ("why.test-ends", |_, Stage { facts, .. }| all!(facts.dates_at(facts.delta - 1).is_none())),
    ("step.pass-or-fail", |_, Stage { facts, .. }| {
        all!(facts.tasks().all(|task| facts.due[task] > facts.release[task]))
    }),
];

fn typed_release(facts: &Facts, task: usize) -> i64 {
    facts.instance.tasks()[task].release
}

fn schedule_on_show<'a>(stage: Stage<'a>) -> &'a [i64] {
    stage.scene.dates_panel().and_then(|panel| panel.schedule.as_ref()).expect("a schedule is on show")
}

fn problem(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(said.number("n") == facts.tasks().len() as i64, said.number("m") == facts.m)
}

fn push(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let task = said.task("task");
    let before = said.task("before");
    all!(
        facts.has_arc(before, task),
        said.number("start") == facts.release[before],
        said.number("from") == typed_release(facts, task),
        said.number("to") == said.number("start") + 1,
        said.number("to") == facts.release[task],
        said.number("to") > said.number("from"),
    )
}

fn releases_risen(Stage { facts, scene, .. }: Stage, risen: i64) -> Outcome {
    all!(
        scene.known.release == facts.release,
        risen == count(&facts.those(|task| facts.release[task] > typed_release(facts, task))),
    )
}

fn range(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        facts.given_due[task] + said.number("fails") <= facts.release[task],
        said.number("works") == said.number("fails") + facts.tasks().len() as i64,
        facts.dates_at(said.number("works")).is_some(),
    )
}

fn has_no_needless_gap(stage: Stage) -> bool {
    let slot = schedule_on_show(stage);
    stage.facts.tasks().all(|task| (stage.facts.release[task] + 1..=slot[task]).all(|time| slot.contains(&time)))
}

fn ends_within_n_slots(stage: Stage) -> bool {
    let facts = stage.facts;
    facts.tasks().all(|task| schedule_on_show(stage)[task] <= facts.release[task] + facts.tasks().len() as i64)
}

fn no_empty_slot(said: Sentence, stage: Stage) -> Outcome {
    all!(
        stage.facts.is_schedule(schedule_on_show(stage)),
        said.number("n") == stage.facts.tasks().len() as i64,
        has_no_needless_gap(stage),
        ends_within_n_slots(stage),
    )
}

fn range_is_enough(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let delta = said.number("delta");
    all!(
        facts.tasks().all(|task| facts.release[task] + facts.tasks().len() as i64 - facts.given_due[task] <= delta),
        facts.lmax_of(schedule_on_show(stage)) <= delta,
        facts.dates_at(delta).is_some(),
    )
}

/// The next shift passes, and its reductions do not go below the dates that serve Δ*.
fn larger_shifts_pass(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(facts.dates_at(facts.delta + 1).is_some_and(|due| facts.tasks().all(|task| due[task] >= facts.due[task])))
}

/// Each reduction lowers one date by at least 1.
pub fn could_be_reductions(facts: &Facts, delta: i64, due: &[i64], reductions: i64) -> bool {
    let falls = || facts.tasks().map(|task| facts.given_due[task] + delta - due[task]);
    (falls().filter(|&fall| fall > 0).count() as i64..=falls().sum()).contains(&reductions)
}

fn every_task_has_room(said: Sentence, stage: Stage) -> Outcome {
    all!(
        stage.facts.dates_at(said.number("delta")).is_some_and(|due| due == stage.dates()),
        could_be_reductions(stage.facts, said.number("delta"), stage.dates(), said.number("count")),
    )
}

fn hopeless(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        said.number("due") == facts.given_due[task] + said.number("delta"),
        said.number("release") == facts.release[task],
        said.number("due") <= said.number("release"),
    )
}

fn overloaded(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let [s, d] = ["s", "d"].map(|name| said.number(name));
    all!(
        said.number("size") == count(&facts.those(|task| facts.release[task] >= s && stage.dates()[task] <= d)),
        said.number("capacity") == facts.m * (d - s),
        facts.release[said.task("task")] == s,
        (s..=d).contains(&stage.dates()[said.task("task")]),
        (0..said.number("size")).contains(&said.number("capacity")),
    )
}

fn shift_found(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let delta = said.number("delta");
    all!(
        said.number("below") == delta - 1,
        facts.dates_at(delta - 1).is_none(),
        facts.dates_at(delta).is_some(),
        facts.optimum().is_none_or(|optimum| optimum >= delta),
    )
}

fn some_schedule(said: Sentence, stage: Stage) -> Outcome {
    let slot = schedule_on_show(stage);
    all!(stage.facts.is_schedule(slot), stage.facts.lmax_of(slot) == said.number("lmax"))
}

fn optimal_schedule(said: Sentence, stage: Stage) -> Outcome {
    some_schedule(said, stage)?;
    all!(stage.facts.optimum().is_none_or(|optimum| optimum == said.number("lmax")))
}

/// The algorithm's own schedule meets the shift Lmax, so it must still meet the dates that the rules leave.
fn rules_keep_the_schedule(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(facts.dates_at(facts.lmax()).is_some_and(|due| facts.tasks().all(|task| facts.slot[task] <= due[task])))
}

fn lower_bound(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(facts.optimum().is_none_or(|optimum| facts.delta <= optimum && facts.dates_at(optimum).is_some()))
}
