//! Practice's verdicts. Each must be true, and be about the response that was given.

use super::questions::is_right;
use super::reductions::{capacity, size};
use super::{Outcome, Table};
use crate::claims::facts::{count, slots_for};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("verdict.right", |said, stage| all!(is_right(said, stage) != Some(false))),
    ("verdict.cap-late", |said, stage| all!(value(said, stage)? >= due_of_successor(said, stage)?)),
    ("verdict.cap-early", |said, stage| all!(value(said, stage)? < due_of_successor(said, stage)? - 1)),
    ("verdict.due-rises", due_rises),
    ("verdict.due-in-window", due_in_window),
    ("verdict.due-late", due_too_late),
    ("verdict.due-early", due_too_early),
    ("verdict.other-tie", other_tie),
    ("verdict.placed", placed),
    ("verdict.cannot-run", |said, stage| all!(!stage.facts.is_available(chosen(said, stage)?, said.number("slot")))),
    ("wait.unreleased", unreleased),
    ("wait.blocked", blocked),
    ("verdict.too-many", too_many),
    ("verdict.needless-idle", needless_idle),
    ("verdict.order", order),
    ("verdict.tau-after", tau_after),
    ("verdict.tau-full", tau_full),
    ("verdict.tau-early", tau_early),
    ("verdict.member-missing", member_missing),
    ("verdict.member-before", member_before),
    ("verdict.member-after", member_after),
    ("verdict.member-due", member_due),
    ("verdict.size-actual", size_actual),
    ("verdict.size-wrong", size_wrong),
    ("verdict.start-late", start_too_late),
    ("verdict.start-early", start_too_early),
    ("verdict.start-unchecked", start_unchecked),
    ("verdict.start-after", start_after_a),
    ("verdict.start-early-next", |said, stage| all!(value(said, stage)? < stage.decomposition().s(stage.facts))),
    ("verdict.saved-many", saved_too_many),
    ("verdict.saved-few", saved_too_few),
];

/// The number that the verdict quotes.
fn value(said: Sentence, stage: Stage) -> Result<i64, &'static str> {
    all!(said.number("value") == stage.number_given())?;
    Ok(stage.number_given())
}

/// The task that the verdict objects to.
fn chosen(said: Sentence, stage: Stage) -> Result<usize, &'static str> {
    all!(stage.tasks_given().contains(&said.task("task")))?;
    Ok(said.task("task"))
}

/// Its D so far. Other reductions may yet keep it out of that slot.
fn due_of_successor(said: Sentence, stage: Stage) -> Result<i64, &'static str> {
    all!(said.number("due") == stage.dates()[said.task("next")])?;
    Ok(said.number("due"))
}

fn due_rises(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("due") == stage.dates()[said.task("task")], stage.number_given() > said.number("due"))
}

fn due_in_window(said: Sentence, stage: Stage) -> Outcome {
    all!(
        (said.number("s") + 1..=said.number("d")).contains(&value(said, stage)?),
        said.number("count") == size(said, stage) + 1,
        said.number("capacity") == capacity(said, stage),
        said.number("count") > said.number("capacity"),
    )
}

/// All of S would have to run in the places after the value.
fn places_after_value(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let task = said.task("task");
    let value = value(said, stage)?;
    let competitors = stage.competitors(task, said.number("s"), said.number("d"));
    all!(
        competitors.iter().all(|&other| facts.precedes(task, other) || facts.release[other] >= value),
        said.number("size") == count(&competitors),
        said.number("capacity") == facts.m * (said.number("d") - value),
    )
}

fn due_too_late(said: Sentence, stage: Stage) -> Outcome {
    places_after_value(said, stage)?;
    all!(said.number("capacity") < said.number("size"))
}

fn due_too_early(said: Sentence, stage: Stage) -> Outcome {
    places_after_value(said, stage)?;
    all!(said.number("capacity") >= said.number("size") + stage.facts.m)
}

fn other_tie(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let slot = said.number("slot");
    all!(
        facts.may_fill(slot, stage.tasks_given()),
        stage.tasks_given().iter().any(|&task| facts.slot[task] != slot),
        said.lists("tasks", &facts.in_slot(slot)),
    )
}

fn placed(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("slot") == stage.facts.slot[chosen(said, stage)?],
        Some(said.number("slot")) < stage.scene.known.slot,
    )
}

fn unreleased(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(said.number("release") == facts.release[said.task("task")], said.number("release") >= said.number("slot"))
}

fn blocked(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let before = said.task("before");
    all!(facts.has_arc(before, said.task("task")), facts.slot[before] >= said.number("slot"))
}

fn too_many(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("count") == count(stage.tasks_given()),
        said.number("m") == stage.facts.m,
        said.number("count") > stage.facts.m,
    )
}

fn is_skipped(said: Sentence, stage: Stage, task: usize) -> bool {
    stage.facts.is_available(task, said.number("slot")) && !stage.tasks_given().contains(&task)
}

fn needless_idle(said: Sentence, stage: Stage) -> Outcome {
    all!(count(stage.tasks_given()) < stage.facts.m, is_skipped(said, stage, said.task("task")))
}

fn order(said: Sentence, stage: Stage) -> Outcome {
    all!(
        is_skipped(said, stage, said.task("first")),
        stage.tasks_given().contains(&said.task("second")),
        said.priority("first_priority") == stage.facts.priority[said.task("first")],
        said.priority("second_priority") == stage.facts.priority[said.task("second")],
        stage.facts.rank(said.task("first")) < stage.facts.rank(said.task("second")),
    )
}

fn tau_after(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("slot") == stage.facts.slot[said.task("task")], stage.number_given() >= said.number("slot"))
}

fn tau_full(said: Sentence, stage: Stage) -> Outcome {
    let slot = value(said, stage)?;
    all!(
        stage.facts.is_full(slot, said.number("due")),
        said.lists("tasks", &stage.facts.due_in_slot(slot, said.number("due"))),
        slot > stage.set().tau,
    )
}

fn tau_early(said: Sentence, stage: Stage) -> Outcome {
    let slots_between = value(said, stage)? + 1..said.number("slot");
    all!(slots_between.rev().any(|slot| !stage.facts.is_full(slot, said.number("due"))))
}

fn member_missing(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let task = said.task("task");
    let set = stage.set();
    let values = [facts.slot[task], set.tau, facts.due[task], facts.due[set.anchor]];
    all!(
        set.tasks.contains(&task),
        !stage.tasks_given().contains(&task),
        ["slot", "tau", "due", "limit"].map(|name| said.number(name)) == values,
    )
}

fn member_before(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("slot") == stage.facts.slot[chosen(said, stage)?],
        said.number("tau") == stage.set().tau,
        said.number("slot") <= said.number("tau"),
    )
}

fn member_after(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("slot") == stage.facts.slot[chosen(said, stage)?],
        said.task("anchor") == stage.set().anchor,
        said.number("slot") > stage.facts.slot[said.task("anchor")],
    )
}

fn member_due(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("due") == stage.facts.due[chosen(said, stage)?],
        said.number("limit") == stage.facts.due[stage.set().anchor],
        said.number("due") > said.number("limit"),
    )
}

fn size_actual(said: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    all!(value(said, stage)? == decomposition.size(), decomposition.least_size(stage.facts) < decomposition.size())
}

fn size_wrong(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("m") == stage.facts.m, said.number("full") == stage.decomposition().full_slots(stage.facts))
}

fn start_too_late(said: Sentence, stage: Stage) -> Outcome {
    all!(
        stage.decomposition().members().contains(&said.task("task")),
        said.number("release") == stage.facts.release[said.task("task")],
        said.number("release") < value(said, stage)?,
    )
}

fn start_too_early(said: Sentence, stage: Stage) -> Outcome {
    let value = value(said, stage)?;
    all!(stage.decomposition().members().iter().all(|&task| stage.facts.release[task] > value))
}

fn start_unchecked(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("due") == stage.facts.due[stage.decomposition().a.ok_or("there is no a")?],
        value(said, stage)? > said.number("due")
    )
}

fn start_after_a(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("slot") == stage.facts.slot[stage.decomposition().a.ok_or("there is no a")?],
        stage.number_given() > said.number("slot")
    )
}

fn saved_too_many(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("left") == (said.number("p") - stage.number_given()).max(0),
        said.number("left") * stage.facts.m < said.number("cells"),
    )
}

fn saved_too_few(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("p") - slots_for(said.number("cells"), stage.facts.m) > value(said, stage)?)
}
