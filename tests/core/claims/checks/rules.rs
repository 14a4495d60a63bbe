//! The steps of the other rules, their results, and the comparison of two rules.

use garey_johnson::model::Rule;

use super::{Outcome, Table};
use crate::claims::facts::{Facts, count};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("step.goal-makespan", |_, stage| all!(stage.facts.given_due.iter().all(|&due| due == 0))),
    ("step.rule-without-releases", |said, Stage { facts, .. }| {
        all!(said.number("m") == facts.m, facts.instance.tasks().iter().all(|task| task.release == 0))
    }),
    ("step.makespan", |said, Stage { facts, .. }| {
        all!(facts.slot[said.task("task")] == said.number("lmax"), facts.slot.iter().max() == Some(&facts.lmax()))
    }),
    ("hu.first-level", |said, Stage { facts, .. }| {
        all!(said.lists("tasks", &facts.those(|task| successors(facts, task).is_empty())))
    }),
    ("hu.next-level", |said, Stage { facts, .. }| {
        let tasks = facts.those(|task| level(facts, task) == said.number("level"));
        all!(said.lists("tasks", &tasks), said.number("below") + 1 == said.number("level"))
    }),
    ("ask.level", |said, Stage { facts, .. }| {
        all!(facts.tasks().any(|task| level(facts, task) == said.number("level")))
    }),
    ("verdict.level-other", |said, stage| all!(level(stage.facts, said.task("task")) == said.number("actual"))),
    ("verdict.level-missing", |said, stage| {
        let task = said.task("task");
        all!(level(stage.facts, task) == said.number("level"), !stage.tasks_given().contains(&task))
    }),
    ("coffman-graham.none-implied", |_, stage| all!(implied_arcs(stage.facts) == 0)),
    ("coffman-graham.some-implied", |said, stage| all!(implied_arcs(stage.facts) == said.number("count"))),
    ("coffman-graham.only", |said, stage| all!(candidates(stage.facts, said.number("label")) == [said.task("task")])),
    ("coffman-graham.tie", |said, Stage { facts, .. }| {
        let first = first_candidates(facts, said.number("label"));
        all!(first.contains(&said.task("task")), first.contains(&said.task("other")), has_its_sequence(said, facts))
    }),
    ("coffman-graham.smallest", |said, Stage { facts, .. }| {
        all!(first_candidates(facts, said.number("label")) == [said.task("task")], has_its_sequence(said, facts))
    }),
    ("ask.label", |said, stage| all!(!candidates(stage.facts, said.number("label")).is_empty())),
    ("verdict.label-one", |_, stage| all!(stage.tasks_given().len() != 1)),
    ("verdict.label-tie", |said, stage| {
        all!(sequence(stage.facts, stage.tasks_given()[0]) == sequence(stage.facts, said.task("task")))
    }),
    ("verdict.label-larger", |said, Stage { facts, .. }| {
        all!(!first_candidates(facts, said.number("label")).contains(&said.task("task")), has_its_sequence(said, facts))
    }),
    ("verdict.label-given", |said, stage| all!(stage.facts.priority[said.task("task")] < said.number("label"))),
    ("verdict.label-unready", |said, Stage { facts, .. }| {
        all!(successors(facts, said.task("task")).iter().any(|&next| facts.priority[next] >= said.number("label")))
    }),
    ("brucker.lowering", |said, Stage { facts, .. }| {
        all!(said.number("count") == count(&facts.those(|task| facts.priority[task] < facts.given_due[task])))
    }),
    ("brucker.lower", lower),
    ("ask.pushed-due", |said, Stage { facts, .. }| {
        all!(least_successor_date(facts, said.task("task")) <= facts.given_due[said.task("task")])
    }),
    ("verdict.pushed-late", |said, Stage { facts, .. }| {
        all!(facts.priority[said.task("next")] == said.number("due"), said.number("value") >= said.number("due"))
    }),
    ("verdict.pushed-early", |said, Stage { facts, .. }| {
        all!(
            least_successor_date(facts, said.task("task")) == said.number("due"),
            said.number("value") + 1 < said.number("due")
        )
    }),
    ("outcome.optimal", |_, Stage { facts, .. }| all!(facts.optimum().is_none_or(|best| best == facts.lmax()))),
    ("outcome.beaten", |said, Stage { facts, .. }| {
        let optimum = said.number("optimum");
        all!(
            said.number("lmax") == facts.lmax(),
            optimum < facts.lmax(),
            facts.optimum().is_none_or(|best| best == optimum)
        )
    }),
    ("outcome.open", |said, Stage { facts, .. }| {
        all!(facts.optimum().is_none_or(|best| (said.number("lower")..=said.number("upper")).contains(&best)))
    }),
    ("outcome.in-class", |_, stage| all!(is_in_class(stage.facts))),
    ("outcome.outside-class", |_, stage| all!(!is_in_class(stage.facts))),
    ("versus.same-slot", |said, stage| all!(other_slot(said, stage) == stage.facts.in_slot(said.number("slot")))),
    ("versus.empty-slot", |said, stage| all!(other_slot(said, stage).is_empty())),
    ("versus.first-other-slot", |said, stage| {
        all!(
            said.lists("other_tasks", &other_slot(said, stage)),
            first_difference(stage.facts) == Some(said.number("slot"))
        )
    }),
    ("versus.other-slot", |said, stage| all!(said.lists("other_tasks", &other_slot(said, stage)))),
    ("versus.results", both_results),
    ("versus.makespans", both_results),
    ("versus.first-difference", |said, stage| all!(first_difference(stage.facts) == Some(said.number("slot")))),
    ("versus.same", |_, stage| all!(first_difference(stage.facts).is_none())),
];

fn successors(facts: &Facts, task: usize) -> Vec<usize> {
    facts.those(|next| facts.has_arc(task, next))
}

pub fn level(facts: &Facts, task: usize) -> i64 {
    1 + successors(facts, task).into_iter().map(|next| facts.priority[next]).max().unwrap_or(0)
}

fn is_implied(facts: &Facts, from: usize, to: usize) -> bool {
    facts.tasks().any(|between| facts.precedes(from, between) && facts.precedes(between, to))
}

fn implied_arcs(facts: &Facts) -> i64 {
    facts.instance.graph().arcs().filter(|&(from, to)| is_implied(facts, from, to)).count() as i64
}

fn sequence(facts: &Facts, task: usize) -> Vec<i64> {
    let kept = successors(facts, task).into_iter().filter(|&next| !is_implied(facts, task, next));
    let mut labels: Vec<i64> = kept.map(|next| facts.priority[next]).collect();
    labels.sort_by_key(|&label| -label);
    labels
}

/// The sentence may cut a long sequence short.
fn has_its_sequence(said: Sentence, facts: &Facts) -> bool {
    let words = said.words("sequence");
    let labels: Vec<i64> =
        words.split(|ch: char| !ch.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect();
    let whole = sequence(facts, said.task("task"));
    if words.contains('…') { whole.starts_with(&labels) } else { whole == labels }
}

fn candidates(facts: &Facts, label: i64) -> Vec<usize> {
    let has_label = |task: usize| facts.priority[task] < label;
    facts.those(|task| !has_label(task) && successors(facts, task).into_iter().all(has_label))
}

/// The candidates whose sequence comes first in a dictionary.
pub fn first_candidates(facts: &Facts, label: i64) -> Vec<usize> {
    let mut tasks = candidates(facts, label);
    let first = tasks.iter().map(|&task| sequence(facts, task)).min().unwrap();
    tasks.retain(|&task| sequence(facts, task) == first);
    tasks
}

pub fn least_successor_date(facts: &Facts, task: usize) -> i64 {
    successors(facts, task).into_iter().map(|next| facts.priority[next]).min().unwrap()
}

fn lower(said: Sentence, Stage { facts, scene, .. }: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        facts.has_arc(task, said.task("next")),
        scene.known.priorities[said.task("next")] == Some(said.number("due")),
        said.number("from") == facts.given_due[task],
        said.number("to") == least_successor_date(facts, task) - 1,
    )
}

fn is_in_class(facts: &Facts) -> bool {
    let tasks = facts.instance.tasks();
    let same_releases = tasks.iter().all(|task| task.release == tasks[0].release);
    let same_dates = same_releases && tasks.iter().all(|task| task.due == tasks[0].due);
    let is_in_forest = facts.tasks().all(|task| successors(facts, task).len() < 2);
    let is_out_forest = facts.tasks().all(|task| facts.those(|before| facts.has_arc(before, task)).len() < 2);
    match facts.rule {
        Rule::EarliestDueDate => facts.instance.graph().arcs().next().is_none(),
        Rule::Hu => same_dates && (is_in_forest || is_out_forest),
        Rule::CoffmanGraham => same_dates && facts.m < 3,
        Rule::BruckerGareyJohnson => same_releases && is_in_forest,
        Rule::GareyJohnson | Rule::OwnList => false,
    }
}

fn other_slot(said: Sentence, Stage { facts, .. }: Stage) -> Vec<usize> {
    facts.those(|task| facts.versus.as_ref().unwrap()[task] == said.number("slot"))
}

fn first_difference(facts: &Facts) -> Option<i64> {
    let theirs = facts.versus.as_ref().unwrap();
    let differs = |&slot: &i64| facts.in_slot(slot) != facts.those(|task| theirs[task] == slot);
    facts.slot.iter().chain(theirs).copied().filter(differs).min()
}

fn both_results(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(
        said.number("lmax") == facts.lmax(),
        said.number("other_lmax") == facts.lmax_of(facts.versus.as_ref().unwrap())
    )
}
