//! Chapter 3: the reductions, their reasons, and the windows that a reader inspects.

use super::search::could_be_reductions;
use super::{Outcome, Table};
use crate::claims::facts::{count, slots_for};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("step.shifted", shifted),
    ("step.cap", cap),
    ("step.reduce", reduce),
    ("why.task-too-many", task_too_many),
    ("why.ends-before-window", ends_before_window),
    ("why.others-follow", others_follow),
    ("step.consistent", |said, stage| consistent(stage, said.number("count"))),
    ("step.consistent-at-once", |_, stage| consistent(stage, 0)),
    ("step.inspect", inspect),
    ("step.inspect-room", |said, _| all!(said.number("size") < said.number("capacity"))),
    ("step.inspect-lowers", inspect_lowers),
    ("step.inspect-met", inspect_met),
    ("step.full-window", full_window),
];

/// |S| for the task and the window that a sentence is about.
pub fn size(said: Sentence, stage: Stage) -> i64 {
    count(&stage.competitors(said.task("task"), said.number("s"), said.number("d")))
}

/// m(d − s).
pub fn capacity(said: Sentence, stage: Stage) -> i64 {
    stage.facts.m * (said.number("d") - said.number("s"))
}

/// d − ⌈|S|/m⌉.
pub fn deadline(said: Sentence, stage: Stage) -> i64 {
    said.number("d") - slots_for(size(said, stage), stage.facts.m)
}

/// Whether the rule applies to the window when its task is due at `due`.
pub fn is_triple(said: Sentence, stage: Stage, due: i64) -> bool {
    [stage.facts.release[said.task("task")], said.number("s"), due, said.number("d")].is_sorted()
}

fn shifted(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("delta") == stage.facts.delta, stage.dates() == stage.facts.shifted(stage.facts.delta))
}

fn falls(said: Sentence, stage: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        said.number("from") <= stage.facts.given_due[task] + stage.shift(),
        said.number("to") < said.number("from"),
        said.number("to") == stage.dates()[task],
    )
}

fn cap(said: Sentence, stage: Stage) -> Outcome {
    falls(said, stage)?;
    all!(
        stage.facts.has_arc(said.task("task"), said.task("next")),
        said.number("due") == stage.dates()[said.task("next")],
        said.number("to") == said.number("due") - 1,
    )
}

fn full_window(said: Sentence, stage: Stage) -> Outcome {
    all!(
        is_triple(said, stage, stage.dates()[said.task("task")]),
        said.number("size") == size(said, stage),
        said.number("size") >= capacity(said, stage),
    )
}

/// The sentence takes the window's start from the picture.
fn reduce(said: Sentence, stage: Stage) -> Outcome {
    falls(said, stage)?;
    let s = stage.scene.window().ok_or("no window is shown")?.window.start;
    let size = count(&stage.competitors(said.task("task"), s, said.number("d")));
    all!(
        [stage.facts.release[said.task("task")], s, said.number("from"), said.number("d")].is_sorted(),
        said.number("size") == size,
        size >= stage.facts.m * (said.number("d") - s),
        said.number("slots") == slots_for(size, stage.facts.m),
        said.number("to") == said.number("d") - said.number("slots"),
    )
}

fn task_too_many(said: Sentence, stage: Stage) -> Outcome {
    let due = stage.dates()[said.task("task")];
    all!(
        said.number("s") < due && due <= said.number("d"),
        said.number("count") == size(said, stage) + 1,
        said.number("capacity") == capacity(said, stage),
        said.number("count") > said.number("capacity"),
    )
}

fn ends_before_window(said: Sentence, stage: Stage) -> Outcome {
    all!(
        capacity(said, stage) > 0,
        size(said, stage) >= capacity(said, stage),
        stage.dates()[said.task("task")] == said.number("s"),
    )
}

fn others_follow(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("slots") == slots_for(size(said, stage), stage.facts.m),
        said.number("to") == deadline(said, stage),
        said.number("to") <= said.number("s"),
        said.number("to") >= stage.facts.due[said.task("task")],
    )
}

fn consistent(stage: Stage, reductions: i64) -> Outcome {
    let facts = stage.facts;
    all!(stage.dates() == facts.due, could_be_reductions(facts, facts.delta, &facts.due, reductions))
}

fn inspect(said: Sentence, stage: Stage) -> Outcome {
    all!(
        is_triple(said, stage, stage.dates()[said.task("task")]),
        said.number("size") == size(said, stage),
        said.number("capacity") == capacity(said, stage),
    )
}

fn inspect_lowers(said: Sentence, stage: Stage) -> Outcome {
    all!(
        size(said, stage) >= capacity(said, stage),
        said.number("from") == stage.dates()[said.task("task")],
        said.number("to") == deadline(said, stage),
        said.number("to") < said.number("from"),
    )
}

fn inspect_met(said: Sentence, stage: Stage) -> Outcome {
    all!(
        size(said, stage) >= capacity(said, stage),
        said.number("to") == deadline(said, stage),
        stage.dates()[said.task("task")] <= said.number("to"),
    )
}
