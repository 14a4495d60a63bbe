//! The two theorems, on the whole chain from q: their captions and their lines.

use garey_johnson::proof::Fraction;

use super::{Outcome, Table};
use crate::claims::facts::loss;
use crate::claims::sentence::Sentence;
use crate::claims::sets::Decomposition;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("step.by-release", by_release),
    ("step.by-due", by_due),
    ("theorem.no-sets", |_, stage| all!(delay_of_q(stage) <= 0)),
    ("theorem.split", split),
    ("theorem.staircase", staircase),
    ("theorem.release-ruler", release_ruler),
    ("theorem.release-bound", theorem_1),
    ("theorem.due-ruler", due_ruler),
    ("theorem.due-floor", due_floor),
    ("theorem.due-ceiling", due_ceiling),
    ("theorem.due-bound", due_bound),
    ("line.lateness.formula", |_, stage| all!(stage.facts.lmax() <= stage.facts.delta + delay_of_q(stage))),
    ("line.lateness.values", lateness_values),
    ("line.chain.formula", |_, stage| all!(loss(stage.facts.m) * stage.worst_set_count() >= delay_of_q(stage).into())),
    ("line.chain.values", chain_values),
    ("line.releases.formula", |_, stage| all!(stage.worst_set_count() <= release_ticks(stage))),
    ("line.releases.values", releases_values),
    ("line.due-dates.formula", |_, stage| all!(stage.worst_set_count() <= due_ticks(stage))),
    ("line.due-dates.values", due_dates_values),
    ("line.ceiling.formula", |_, stage| all!(due_of_q(stage) <= stage.facts.last_given_due() + stage.facts.delta)),
    ("line.ceiling.values", ceiling_values),
    ("line.theorem-1.formula", theorem_1),
    ("line.theorem-2.formula", theorem_2),
    ("line.theorem.values", theorem_values),
    ("step.summary", summary),
    ("step.summary-optimal", summary_optimal),
];

fn delay_of_q(Stage { facts, .. }: Stage) -> i64 {
    facts.delay(facts.worst_task())
}

fn due_of_q(Stage { facts, .. }: Stage) -> i64 {
    facts.due[facts.worst_task()]
}

fn release_ticks(Stage { facts, .. }: Stage) -> i64 {
    1 + facts.last_release() - facts.first_release()
}

fn due_ticks(stage: Stage) -> i64 {
    due_of_q(stage) - stage.facts.first_release() - 1
}

fn theorem_1(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(facts.bound_by_release() >= facts.lmax().into())
}

fn theorem_2(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(facts.bound_by_due() >= facts.lmax().into())
}

fn by_release(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(
        said.number("first") == facts.first_release(),
        said.number("last") == facts.last_release(),
        said.fraction("allowed") == facts.bound_by_release() - facts.delta,
        said.number("gap") == facts.lmax() - facts.delta,
        said.fraction("gap") <= said.fraction("allowed"),
    )
}

fn by_due(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(
        said.number("last") == facts.last_given_due(),
        said.fraction("bound") == facts.bound_by_due(),
        said.number("lmax") == facts.lmax(),
        said.fraction("lmax") <= said.fraction("bound"),
    )
}

fn split(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let q = said.task("task");
    all!(q == facts.worst_task(), facts.due[q] - facts.given_due[q] <= facts.delta)
}

fn staircase(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let adds_its_share = |decomposition: &Decomposition| {
        let added = facts.delay(decomposition.g) - decomposition.inherited(facts);
        Fraction::from(added) <= loss(facts.m) * decomposition.p()
    };
    all!(
        said.number("sets") == stage.worst_set_count(),
        stage.worst_chain.last().is_none_or(|earliest| earliest.inherited(facts) == 0),
        stage.worst_chain.iter().all(adds_its_share),
        stage.worst_chain.is_sorted_by(|next, before| next.inherited(facts) == facts.delay(before.g)),
    )
}

fn release_ruler(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    all!(
        stage.worst_sets().is_sorted_by(|before, set| before.first_release(facts) < set.first_release(facts)),
        stage.worst_chain.is_sorted_by(|next, before| next.a.is_some_and(|a| before.sets[0].tasks.contains(&a))),
    )
}

fn due_ruler(_: Sentence, stage: Stage) -> Outcome {
    let due = &stage.facts.due;
    all!(
        stage.worst_sets().is_sorted_by(|before, set| due[before.anchor] < due[set.anchor]),
        stage.worst_sets().iter().all(|set| due[set.anchor] <= due_of_q(stage)),
    )
}

/// It is said of q's chain, and of any decomposition from a task that misses its D.
fn due_floor(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let first_slot = facts.first_release() + 1;
    let due_first = facts.those(|task| facts.due[task] <= first_slot);
    let delayed = stage.worst_chain.iter().chain(stage.chain).filter(|decomposition| facts.misses(decomposition.g));
    let mut sets = delayed.flat_map(|decomposition| &decomposition.sets);
    all!(
        sets.all(|set| facts.due[set.anchor] > first_slot && facts.slot[set.anchor] > first_slot),
        due_first.iter().all(|&task| facts.instance.graph().predecessors(task).is_empty()),
        due_first.iter().all(|&task| facts.slot[task] == first_slot),
    )
}

fn due_ceiling(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    all!(
        due_of_q(stage) <= facts.given_due[facts.worst_task()] + facts.delta,
        stage.worst_set_count() < facts.last_given_due() + facts.delta - facts.first_release(),
    )
}

fn due_bound(said: Sentence, stage: Stage) -> Outcome {
    theorem_2(said, stage)?;
    let facts = stage.facts;
    let ticks = facts.last_given_due() + facts.delta - facts.first_release() - 1;
    all!(loss(facts.m) * ticks + facts.delta == facts.bound_by_due())
}

fn lateness_values(said: Sentence, stage: Stage) -> Outcome {
    let values = [stage.facts.lmax(), stage.facts.delta, delay_of_q(stage)];
    all!(["lmax", "delta", "delay"].map(|name| said.number(name)) == values)
}

fn chain_values(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("delay") == delay_of_q(stage),
        said.fraction("loss") == loss(stage.facts.m),
        said.number("sets") == stage.worst_set_count(),
    )
}

fn releases_values(said: Sentence, stage: Stage) -> Outcome {
    let values = [stage.worst_set_count(), stage.facts.last_release(), stage.facts.first_release()];
    all!(["sets", "last", "r0"].map(|name| said.number(name)) == values)
}

fn due_dates_values(said: Sentence, stage: Stage) -> Outcome {
    let values = [stage.worst_set_count(), due_of_q(stage), stage.facts.first_release()];
    all!(["sets", "due", "r0"].map(|name| said.number(name)) == values)
}

fn ceiling_values(said: Sentence, stage: Stage) -> Outcome {
    let values = [due_of_q(stage), stage.facts.last_given_due(), stage.facts.delta];
    all!(["due", "last", "delta"].map(|name| said.number(name)) == values)
}

/// The values have Δ* where the formula has L*.
fn theorem_values(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let bound = if said.number("number") == 1 { facts.bound_by_release() } else { facts.bound_by_due() };
    all!(said.number("lmax") == facts.lmax(), said.fraction("bound") == bound)
}

fn both_guarantees(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(
        said.number("lmax") == facts.lmax(),
        said.fraction("first") == facts.bound_by_release(),
        said.fraction("second") == facts.bound_by_due(),
    )
}

fn summary(said: Sentence, stage: Stage) -> Outcome {
    both_guarantees(said, stage)?;
    let facts = stage.facts;
    all!(
        facts.misses(said.task("task")),
        said.number("delay") == facts.delay(said.task("task")),
        said.number("delta") == facts.delta,
        facts.lmax() > facts.delta,
    )
}

fn summary_optimal(said: Sentence, stage: Stage) -> Outcome {
    both_guarantees(said, stage)?;
    all!(stage.facts.all_meet_their_dates(), stage.facts.lmax() == stage.facts.delta)
}
