//! Chapters 4 and 5: the list, and the slots that it fills.

use super::{Outcome, Table};
use crate::claims::facts::{Facts, count};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;
use garey_johnson::model::Rule;

pub const CHECKS: Table = &[
    ("step.sort", |_, stage| all!(matches!(stage.facts.rule, Rule::GareyJohnson | Rule::BruckerGareyJohnson))),
    ("step.append", |said, stage| all!(append(said, stage) == Some(1))),
    ("step.append-tie", |said, stage| all!(append(said, stage) > Some(1))),
    ("step.rule", |said, stage| all!(said.number("m") == stage.facts.m)),
    ("step.jump", jump),
    ("step.fill", fill),
    ("step.passed-over", passed_over),
    ("step.lost-tie", lost_tie),
    ("idle.none-left", |said, stage| idle(said, stage, 0, 0)),
    ("idle.unreleased", |said, stage| idle(said, stage, 0, said.number("unreleased"))),
    ("idle.blocked", |said, stage| idle(said, stage, said.number("blocked"), 0)),
    ("idle.both", |said, stage| idle(said, stage, said.number("blocked"), said.number("unreleased"))),
    ("step.lateness", lateness),
    ("step.above-bound", above_lower_bound),
    ("step.optimal", optimal),
];

/// The number of tasks with the sentence's priority, if it lists just those and they come next in the list.
fn append(said: Sentence, Stage { facts, scene, .. }: Stage) -> Option<usize> {
    let tied = facts.those(|task| facts.priority[task] == said.priority("priority"));
    let first = *tied.first()?;
    let listed = facts.those(|task| facts.rank(task) <= facts.rank(first));
    (said.lists("tasks", &tied) && scene.known.listed == listed.len()).then_some(tied.len())
}

/// It is about the tasks that have not run yet.
fn jump(said: Sentence, Stage { facts, scene, .. }: Stage) -> Outcome {
    let time = said.number("time");
    let left = facts.those(|task| Some(facts.slot[task]) >= scene.known.slot);
    all!(left.iter().map(|&task| facts.release[task]).min() == Some(time), facts.in_slot(time).is_empty())
}

fn fill(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let slot = said.number("slot");
    all!(said.lists("tasks", &facts.in_slot(slot)), facts.may_fill(slot, &facts.in_slot(slot)))
}

fn left_waiting(facts: &Facts, slot: i64) -> Vec<usize> {
    facts.those(|task| facts.is_available(task, slot) && facts.slot[task] > slot)
}

fn passed_over(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let waiting = left_waiting(facts, said.number("slot"));
    all!(said.lists("tasks", &waiting), said.number("count") == count(&waiting))
}

fn lost_tie(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let slot = said.number("slot");
    let rank = facts.in_slot(slot).iter().map(|&task| facts.rank(task)).max().ok_or("the slot is empty")?;
    let mut losers = left_waiting(facts, slot);
    losers.retain(|&task| facts.rank(task) == rank);
    all!(
        said.lists("tasks", &losers),
        said.number("count") == count(&losers),
        facts.in_slot(slot).iter().any(|&winner| facts.rank(winner) == rank),
    )
}

fn idle(said: Sentence, Stage { facts, .. }: Stage, blocked: i64, unreleased: i64) -> Outcome {
    let slot = said.number("slot");
    let others = facts.those(|task| facts.slot[task] > slot);
    let (for_predecessor, for_release): (Vec<usize>, Vec<usize>) =
        others.into_iter().partition(|&task| facts.is_blocked(task, slot));
    all!(
        said.number("idle") == facts.m - count(&facts.in_slot(slot)),
        said.number("idle") > 0,
        blocked == count(&for_predecessor),
        unreleased == count(&for_release),
        for_release.iter().all(|&task| facts.release[task] >= slot),
    )
}

fn lateness(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        said.number("slot") == facts.slot[task],
        said.number("due") == facts.given_due[task],
        said.number("lmax") == facts.slot[task] - facts.given_due[task],
        said.number("lmax") == facts.lmax(),
    )
}

fn above_lower_bound(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(
        said.number("lmax") == facts.lmax(),
        facts.m > 2,
        said.number("delta") == facts.delta,
        said.number("gap") == facts.lmax() - facts.delta,
        said.number("gap") > 0
    )
}

fn optimal(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(said.number("lmax") == facts.lmax(), facts.lmax() == facts.delta)
}
