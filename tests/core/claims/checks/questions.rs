//! Practice's questions: what each takes for granted, and which answers its words make right.

use super::count::{all_are_due_by, last_slots_hold, sets_fill_their_slots, takes_in_all};
use super::preparation::{halfway, low_end, next_group};
use super::reductions::{capacity, deadline, is_triple, size};
use super::rules;
use super::{Outcome, Table};
use crate::claims::facts::slots_for;
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("ask.cap", cap),
    ("ask.window", window),
    ("ask.slot", |said, stage| all!(!stage.facts.in_slot(said.number("slot")).is_empty())),
    ("ask.tau", tau),
    ("ask.members", members),
    ("ask.least-size", |_, stage| all!(sets_fill_their_slots(stage))),
    ("ask.window-start", |said, stage| all!(all_are_due_by(stage, said.number("due")))),
    ("ask.window-start-next", window_start_after_a),
    ("ask.allowed", allowed),
];

/// Whether the response answers the question before `verdict`. `None` for the order of a proof.
pub fn is_right(verdict: Sentence, stage: Stage) -> Option<bool> {
    let facts = stage.facts;
    let asked = verdict.earlier("ask.").expect("a verdict follows a question");
    let answer = match asked.key() {
        "ask.order" => return None,
        "ask.slot" => return Some(facts.may_fill(asked.number("slot"), stage.tasks_given())),
        "ask.members" => {
            return Some(facts.those(|task| stage.tasks_given().contains(&task)) == stage.set().tasks);
        }
        "ask.group" => return Some(facts.those(|task| stage.tasks_given().contains(&task)) == next_group(stage)),
        "ask.level" => {
            let chosen = facts.those(|task| stage.tasks_given().contains(&task));
            return Some(chosen == facts.those(|task| rules::level(facts, task) == asked.number("level")));
        }
        "ask.label" => {
            let first = rules::first_candidates(facts, asked.number("label"));
            return Some(matches!(stage.tasks_given(), [task] if first.contains(task)));
        }
        "ask.pushed-due" => rules::least_successor_date(facts, asked.task("task")) - 1,
        "ask.push" => facts.release[asked.task("task")],
        "ask.low-end" => low_end(facts),
        "ask.midpoint" => halfway(asked),
        "ask.least-shift" => facts.delta,
        "ask.cap" => asked.number("due") - 1,
        "ask.window" => deadline(asked, stage),
        "ask.tau" => (0..asked.number("slot")).rfind(|&slot| !facts.is_full(slot, asked.number("due"))).unwrap(),
        "ask.least-size" => stage.decomposition().least_size(facts),
        "ask.window-start" => stage.decomposition().members().iter().map(|&task| facts.release[task]).min().unwrap(),
        // The latest s that the rule has checked, of those that are sure to take in all of U.
        "ask.window-start-next" => asked.number("slot").min(asked.number("next_due")),
        "ask.allowed" => asked.number("p") - slots_for(asked.number("cells"), asked.number("m")),
        other => panic!("{other} has no answer"),
    };
    Some(stage.number_given() == answer)
}

fn cap(said: Sentence, stage: Stage) -> Outcome {
    all!(
        stage.facts.has_arc(said.task("task"), said.task("next")),
        said.number("due") == stage.dates()[said.task("next")],
    )
}

fn window(said: Sentence, stage: Stage) -> Outcome {
    all!(
        is_triple(said, stage, stage.dates()[said.task("task")]),
        said.number("size") == size(said, stage),
        said.number("size") >= capacity(said, stage),
    )
}

fn is_about_anchor(said: Sentence, stage: Stage) -> bool {
    let anchor = stage.set().anchor;
    said.task("task") == anchor && said.number("due") == stage.facts.due[anchor]
}

fn tau(said: Sentence, stage: Stage) -> Outcome {
    all!(is_about_anchor(said, stage), said.number("slot") == stage.facts.slot[said.task("task")])
}

fn members(said: Sentence, stage: Stage) -> Outcome {
    all!(
        is_about_anchor(said, stage),
        said.number("tau") == stage.set().tau,
        said.number("i") == stage.set_number() as i64,
    )
}

fn window_start_after_a(said: Sentence, stage: Stage) -> Outcome {
    let a = stage.decomposition().a.ok_or("there is no a(g)")?;
    all!(
        said.number("slot") == stage.facts.slot[a],
        said.number("next_due") == stage.facts.due[a],
        takes_in_all(stage, a, said.number("slot")),
    )
}

fn allowed(said: Sentence, stage: Stage) -> Outcome {
    last_slots_hold(said, stage)?;
    all!(said.number("m") == stage.facts.m)
}
