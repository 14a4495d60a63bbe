//! Practice's questions on release times, the search and the list, with their verdicts.

use super::{Outcome, Table};
use crate::claims::facts::Facts;
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("ask.push", push),
    ("ask.low-end", |_, Stage { facts, .. }| {
        all!(!has_slots(facts, low_end(facts)), has_slots(facts, low_end(facts) + 1))
    }),
    ("ask.midpoint", midpoint),
    ("ask.least-shift", least_shift),
    ("ask.group", |_, stage| all!(!next_group(stage).is_empty())),
    ("verdict.push-early", push_early),
    ("verdict.push-late", push_late),
    ("verdict.low-end-small", low_end_small),
    ("verdict.low-end-large", |said, stage| all!(has_slots(stage.facts, value(said, stage)?))),
    ("verdict.midpoint", |said, stage| all!(value(said, stage)? != halfway(said))),
    ("verdict.shift-fails", |said, stage| all!(stage.facts.dates_at(value(said, stage)?).is_none())),
    ("verdict.shift-not-least", shift_not_least),
    ("verdict.listed", listed),
    ("verdict.list-order", list_order),
    ("verdict.list-missing", list_missing),
];

fn value(said: Sentence, stage: Stage) -> Result<i64, &'static str> {
    all!(said.number("value") == stage.number_given())?;
    Ok(stage.number_given())
}

pub fn low_end(facts: &Facts) -> i64 {
    facts.tasks().map(|task| facts.release[task] - facts.given_due[task]).max().unwrap()
}

pub fn halfway(said: Sentence) -> i64 {
    (said.number("fails") + said.number("works")).div_euclid(2)
}

fn has_slots(facts: &Facts, delta: i64) -> bool {
    facts.tasks().all(|task| facts.given_due[task] + delta > facts.release[task])
}

/// Those with the least rank after the tasks that are listed.
pub fn next_group(Stage { facts, scene, .. }: Stage) -> Vec<usize> {
    let mut ranks: Vec<i64> = facts.tasks().map(|task| facts.rank(task)).collect();
    ranks.sort();
    facts.those(|task| facts.rank(task) == ranks[scene.known.listed])
}

fn push(said: Sentence, Stage { facts, scene, .. }: Stage) -> Outcome {
    let task = said.task("task");
    let predecessors = facts.those(|before| facts.has_arc(before, task));
    all!(
        said.number("from") == facts.instance.tasks()[task].release,
        said.number("from") == scene.known.release[task],
        said.number("from") < facts.release[task],
        said.lists("before", &predecessors),
        predecessors.iter().all(|&before| scene.known.release[before] == facts.release[before]),
    )
}

fn is_in_range(said: Sentence, facts: &Facts) -> bool {
    said.number("fails") < facts.delta && facts.delta <= said.number("works")
}

fn midpoint(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(is_in_range(said, facts), said.number("fails") == low_end(facts))
}

fn least_shift(said: Sentence, stage: Stage) -> Outcome {
    all!(is_in_range(said, stage.facts), stage.dates() == stage.facts.shifted(said.number("delta")))
}

fn push_early(said: Sentence, stage: Stage) -> Outcome {
    let before = said.task("before");
    all!(
        stage.facts.has_arc(before, said.task("task")),
        said.number("start") == stage.facts.release[before],
        value(said, stage)? <= said.number("start"),
    )
}

fn push_late(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let predecessors = facts.those(|before| facts.precedes(before, said.task("task")));
    all!(
        said.number("earlier") == value(said, stage)? - 1,
        predecessors.iter().all(|&before| facts.release[before] < said.number("earlier")),
    )
}

fn low_end_small(said: Sentence, stage: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        said.number("release") == stage.facts.release[task],
        said.number("due") == stage.facts.given_due[task],
        said.number("due") + value(said, stage)? < said.number("release"),
    )
}

fn shift_not_least(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("below") == value(said, stage)? - 1,
        stage.facts.dates_at(said.number("value")).is_some(),
        stage.facts.dates_at(said.number("below")).is_some(),
    )
}

fn listed(said: Sentence, stage: Stage) -> Outcome {
    let task = said.task("task");
    all!(stage.tasks_given().contains(&task), stage.facts.rank(task) < stage.facts.rank(next_group(stage)[0]))
}

fn list_order(said: Sentence, stage: Stage) -> Outcome {
    all!(
        next_group(stage).contains(&said.task("first")),
        stage.tasks_given().contains(&said.task("second")),
        said.priority("first_priority") == stage.facts.priority[said.task("first")],
        said.priority("second_priority") == stage.facts.priority[said.task("second")],
        stage.facts.rank(said.task("first")) < stage.facts.rank(said.task("second")),
    )
}

fn list_missing(said: Sentence, stage: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        next_group(stage).contains(&task),
        !stage.tasks_given().contains(&task),
        said.priority("priority") == stage.facts.priority[task],
    )
}
