//! The table from a sentence's key to the test of its claim. Each file has the rows of one part of the story.

/// Tests the conditions in turn, and fails with the text of the first that is false.
macro_rules! all {
    ($($condition:expr),+ $(,)?) => {{
        $(super::require($condition, stringify!($condition))?;)+
        super::Outcome::Ok(())
    }};
}

mod blocks;
mod count;
mod decomposition;
mod lemmas;
mod packing;
mod preparation;
mod questions;
mod reductions;
mod rules;
mod search;
mod slots;
mod theorems;
mod verdicts;

use super::sentence::Sentence;
use super::stage::Stage;
pub use preparation::{low_end, next_group};
pub use questions::is_right;

pub type Outcome = Result<(), &'static str>;
pub type Check = fn(Sentence, Stage) -> Outcome;
type Table = &'static [(&'static str, Check)];

fn require(holds: bool, condition: &'static str) -> Outcome {
    if holds { Ok(()) } else { Err(condition) }
}

pub fn all() -> impl Iterator<Item = (&'static str, Check)> {
    let tables = [
        search::CHECKS,
        reductions::CHECKS,
        slots::CHECKS,
        rules::CHECKS,
        decomposition::CHECKS,
        count::CHECKS,
        packing::CHECKS,
        lemmas::CHECKS,
        theorems::CHECKS,
        blocks::CHECKS,
        preparation::CHECKS,
        questions::CHECKS,
        verdicts::CHECKS,
    ];
    tables.into_iter().flatten().copied()
}

/// Texts that claim nothing about the instance.
pub const NO_CLAIM: &[&str] = &[
    // Joints.
    "list.next",
    "list.last",
    "list.more",
    "move.quoted",
    // Names of rules and of priorities, whose numbers are checked by the sentences that contain them.
    "app.name",
    "rule.edd",
    "rule.hu",
    "rule.coffman-graham",
    "rule.brucker-garey-johnson",
    "rule.own-list",
    "priority.modified-due",
    "priority.due",
    "priority.level",
    "priority.label",
    "priority.position",
    // The definitions of the other rules. `tests/core/rules.rs` tests where they are optimal.
    "own-list.plan",
    "own-list.sorting",
    "own-list.optimal",
    "edd.plan",
    "edd.sorting",
    "edd.optimal",
    "hu.plan",
    "hu.define",
    "hu.sorting",
    "hu.optimal",
    "coffman-graham.plan",
    "coffman-graham.implied",
    "coffman-graham.ready",
    "coffman-graham.sequence",
    "coffman-graham.compare",
    "coffman-graham.sorting",
    "coffman-graham.optimal",
    "brucker.plan",
    "brucker.define",
    "brucker.optimal",
    // Names of panels and of lines.
    "title.blocks",
    "title.count",
    "title.packing",
    "title.part-a",
    "title.part-b",
    "title.so-far",
    "title.recap",
    "title.lemma-5",
    "title.lemma-6",
    "title.lemma-7",
    "title.lemma-8",
    "title.lemma-10",
    "title.lemma-11",
    "title.theorem-1",
    "title.theorem-2",
    "line.lemma",
    "line.theorem-name",
    "line.theorem-for-shift",
    "line.tasks",
    "line.capacity",
    "line.delay",
    "line.columns",
    "line.alpha",
    "line.decomposition",
    "line.lateness",
    "line.chain",
    "line.releases",
    "line.due-dates",
    "line.ceiling",
    "line.block",
    // A definition, and what is said of the problem or of the page.
    "line.columns.formula",
    "why.hardness",
    "step.arcs",
    "step.dates",
    "step.goal",
    "step.plan",
    "step.shift",
    "why.optimum-is-whole",
    "step.window",
    "step.competitors",
    "step.analysis",
    "step.theorem-2-here",
    "step.delay",
    "step.map",
    "step.define-sets",
    "step.define-tau",
    "step.define-members",
    "step.waiting",
    "step.release-labels",
    "step.towards-theorem-2",
    "step.due-labels",
    "step.probe-pending",
    // The order of a proof's claims, which is the same for every instance. `parts` tests its marking.
    "ask.order",
    "verdict.order-early",
    "verdict.order-short",
];
