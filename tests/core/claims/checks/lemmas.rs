//! The paper's Lemmas 6 to 8, 10 and 11: their captions and their lines.

use garey_johnson::proof::Fraction;

use super::{Outcome, Table};
use crate::claims::facts::{alpha, loss};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("line.lemma-6.formula", |_, stage| all!(first_release_of_sets(stage) == stage.decomposition().tau())),
    ("line.lemma-6.values", lemma_6_values),
    ("line.lemma-7.formula", |_, stage| releases_rise_from(stage, stage.facts.first_release())),
    ("line.lemma-7.formula-next", |_, stage| releases_rise_from(stage, stage.facts.release[a(stage)] + 1)),
    ("line.lemma-7.values", lemma_7_values),
    ("line.lemma-7.values-next", lemma_7_values_after_a),
    ("line.lemma-8.formula", |_, stage| all!(due_of_g(stage) >= stage.facts.first_release() + l(stage) + 2)),
    ("line.lemma-8.formula-next", |_, stage| all!(due_of_g(stage) > stage.facts.due[a(stage)] + l(stage))),
    ("line.lemma-8.values", |said, stage| lemma_8_values(said, stage, "r0", stage.facts.first_release())),
    ("line.lemma-8.values-next", |said, stage| lemma_8_values(said, stage, "next_due", stage.facts.due[a(stage)])),
    ("line.decomposition.formula", decomposition_formula),
    ("line.decomposition.values", decomposition_values),
    ("line.lemma-10.formula", |_, stage| all!(allowance(stage) >= stage.facts.delay(stage.decomposition().g).into())),
    ("line.lemma-10.values", lemma_10_values),
    ("line.lemma-11.formula", |_, stage| all!(sides_of_lemma_11(stage).is_sorted())),
    ("line.lemma-11.values", lemma_11_values),
    ("why.no-delay", no_delay),
    ("paper.lemma-6", |said, stage| first_released(stage, said.task("task"), said.number("tau"))),
    ("paper.lemma-7", |said, stage| all!(said.task("task") == stage.decomposition().g)),
    ("paper.lemma-8", least_due_date),
    ("paper.lemma-delay", greatest_delay),
];

fn a(stage: Stage) -> usize {
    stage.decomposition().a.expect("a(g) exists")
}

fn l(stage: Stage) -> i64 {
    stage.decomposition().p() - 1
}

fn due_of_g(stage: Stage) -> i64 {
    stage.facts.due[stage.decomposition().g]
}

/// (1 − α)(l + 1).
fn allowance(stage: Stage) -> Fraction {
    loss(stage.facts.m) * (l(stage) + 1)
}

fn first_release_of_sets(stage: Stage) -> i64 {
    stage.decomposition().sets.iter().map(|set| set.first_release(stage.facts)).min().unwrap()
}

fn first_released(stage: Stage, task: usize, tau: i64) -> Outcome {
    all!(
        tau == stage.decomposition().tau(),
        first_release_of_sets(stage) == tau,
        stage.decomposition().members().contains(&task),
        stage.facts.release[task] == tau,
    )
}

fn lemma_6_values(said: Sentence, stage: Stage) -> Outcome {
    first_released(stage, said.task("task"), said.number("smaller"))?;
    all!(said.number("greater") == stage.facts.release[said.task("task")])
}

fn releases_rise_from(stage: Stage, base: i64) -> Outcome {
    let mut sets = (0..).zip(&stage.decomposition().sets);
    all!(sets.all(|(k, set)| set.first_release(stage.facts) >= base + l(stage) - k))
}

fn is_release_of_a_member(said: Sentence, stage: Stage) -> Outcome {
    let task = said.task("task");
    all!(
        said.number("l") == l(stage),
        stage.decomposition().sets[said.number("k") as usize].tasks.contains(&task),
        said.number("greater") == stage.facts.release[task],
    )
}

fn lemma_7_values(said: Sentence, stage: Stage) -> Outcome {
    is_release_of_a_member(said, stage)?;
    all!(said.number("r0") == stage.facts.first_release())
}

fn lemma_7_values_after_a(said: Sentence, stage: Stage) -> Outcome {
    is_release_of_a_member(said, stage)?;
    all!(said.number("next_release") == stage.facts.release[a(stage)])
}

fn lemma_8_values(said: Sentence, stage: Stage, name_of_base: &str, base: i64) -> Outcome {
    all!(said.number("due") == due_of_g(stage), said.number("l") == l(stage), said.number(name_of_base) == base)
}

fn no_delay(said: Sentence, stage: Stage) -> Outcome {
    all!(said.task("task") == stage.decomposition().g, !stage.facts.misses(said.task("task")))
}

fn least_due_date(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let below_first_label = decomposition.a.map_or(facts.first_release() + 1, |a| facts.due[a]);
    all!(
        said.task("task") == decomposition.g,
        said.number("least") == below_first_label + decomposition.p(),
        due_of_g(stage) >= said.number("least"),
    )
}

fn greatest_delay(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    all!(
        said.number("number") == if decomposition.a.is_some() { 11 } else { 10 },
        said.task("task") == decomposition.g,
        said.fraction("limit") == allowance(stage) + decomposition.inherited(facts),
        said.number("delay") == facts.delay(decomposition.g),
        said.fraction("delay") <= said.fraction("limit"),
    )
}

fn decomposition_formula(_: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    let inherited = decomposition.tau() - decomposition.s(stage.facts);
    all!(allowance(stage) + inherited >= stage.facts.delay(decomposition.g).into())
}

fn decomposition_values(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    all!(
        said.number("delay") == facts.delay(decomposition.g),
        said.number("inherited") == decomposition.inherited(facts),
        said.fraction("loss") == loss(facts.m),
        said.number("p") == decomposition.p(),
    )
}

fn lemma_10_values(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("smaller") == stage.facts.slot[stage.decomposition().g],
        said.number("due") == due_of_g(stage),
        said.fraction("alpha") == alpha(stage.facts.m),
        said.number("l") == l(stage),
    )
}

fn sides_of_lemma_11(stage: Stage) -> [Fraction; 2] {
    let facts = stage.facts;
    let a = a(stage);
    let left = facts.slot[stage.decomposition().g] - facts.slot[a];
    [left.into(), allowance(stage) + due_of_g(stage) - facts.slot[a].min(facts.due[a])]
}

fn lemma_11_values(said: Sentence, stage: Stage) -> Outcome {
    all!([said.fraction("smaller"), said.fraction("greater")] == sides_of_lemma_11(stage))
}
