//! The two theorems, on the whole chain from q: their captions and their lines.

use garey_johnson::proof::Fraction;
use garey_johnson::story::Mark;

use super::{Outcome, Table};
use crate::claims::facts::{alpha, loss};
use crate::claims::sentence::Sentence;
use crate::claims::sets::Decomposition;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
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
    ("step.alpha", |said, stage| {
        all!(said.number("m") == stage.facts.m, said.fraction("alpha") == alpha(stage.facts.m))
    }),
    ("step.theorem-1-here", theorem_1_here),
    ("step.part-a", |said, stage| all!(said.task("task") == stage.facts.worst_task()).and(part_a(said, stage))),
    ("step.part-b", |_, stage| all!(delay_of_q(stage) > 0 || stage.facts.lmax() == stage.facts.delta)),
    ("step.total-delay", |said, stage| total_delay(said, stage, stage.worst_chain.len() == 1)),
    ("step.total-delay-chain", |said, stage| total_delay(said, stage, stage.worst_chain.len() > 1)),
    ("step.total-delay-none", |_, stage| all!(delay_of_q(stage) <= 0, stage.worst_chain.is_empty())),
    ("step.summary-delayed", summary_delayed),
    ("step.summary-inherited", summary_inherited),
    ("step.summary-on-time", |said, stage| {
        all!(said.task("task") == stage.decomposition().g, !stage.facts.misses(said.task("task")))
    }),
    ("step.summary", both_guarantees),
    ("step.theorem-1", theorem_1),
    ("step.theorem-1-proved", theorem_1),
    ("step.theorem-2", theorem_2),
    ("step.theorem-2-proved", due_bound),
    ("why.collect-terms", due_bound),
    ("line.theorem-1.statement", theorem_1),
    ("line.theorem-2.statement", theorem_2),
    ("line.theorem-1.statement-values", theorem_1_values),
    ("line.theorem-2.statement-values", theorem_2_values),
    ("why.split-lateness", part_a),
    ("why.rest-is-small", part_a),
    ("why.passed-on", delays_add_up),
    ("why.chain-ends", delays_add_up),
    ("why.sum-of-sets", delays_add_up),
    ("why.none-needed", so_far),
    ("step.side-by-side", side_by_side),
    ("step.so-far", so_far),
    ("step.recap", so_far),
    ("step.part-c", release_labels),
    ("step.lemma-7", release_labels),
    ("why.neighbouring-sets", release_labels),
    ("why.after-previous-set", |said, stage| release_labels(said, stage).and(marked_tasks_did_not_wait(stage))),
    ("why.follows-previous-set", release_labels),
    ("why.later-than-label", release_labels),
    ("why.larger-label", release_labels),
    ("why.across-decompositions", release_labels),
    ("step.lemma-8", due_labels),
    ("why.more-urgent", due_labels),
    ("why.a-is-more-urgent", due_labels),
    ("why.no-sets", due_labels),
    ("why.no-predecessors", due_floor),
    ("why.at-most-m", due_floor),
    ("why.first-slot-is-full", due_floor),
    ("why.would-lower-one", due_floor),
    ("why.first-slot", due_floor),
    ("why.not-delayed", due_floor),
    ("why.smallest-label", due_floor),
    ("why.chosen-for-waiting", due_floor),
    ("why.nothing-to-wait-for", due_floor),
    ("why.no-release-labels", release_labels),
    ("why.not-chosen", due_floor),
    ("step.last-label", due_ceiling),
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

fn theorem_1_here(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(said.fraction("allowed") == facts.bound_by_release() - facts.delta)
}

fn theorem_1_values(said: Sentence, stage: Stage) -> Outcome {
    theorem_1_here(said, stage)?;
    all!(said.number("lmax") == stage.facts.lmax())
}

fn theorem_2_values(said: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    all!(
        said.number("lmax") == facts.lmax(),
        said.fraction("factor") == loss(facts.m) + 1,
        said.fraction("rest") == loss(facts.m) * (facts.last_given_due() - facts.first_release() - 1),
    )
}

fn side_by_side(_: Sentence, stage: Stage) -> Outcome {
    all!(
        stage.worst_chain.len() > 1,
        stage.worst_sets().is_sorted_by(|before, set| stage.facts.slot[before.anchor] == set.tau),
    )
}

fn part_a(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    all!(
        due_of_q(stage) - facts.given_due[facts.worst_task()] <= facts.delta,
        facts.lmax() <= facts.delta + delay_of_q(stage),
    )
}

fn total_delay(said: Sentence, stage: Stage, fits_the_chain: bool) -> Outcome {
    all!(
        fits_the_chain,
        said.number("sets") == stage.worst_set_count(),
        loss(stage.facts.m) * stage.worst_set_count() >= delay_of_q(stage).into(),
    )
}

fn so_far(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    all!(loss(facts.m) * stage.worst_set_count() + facts.delta >= facts.lmax().into())
}

fn delays_add_up(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let adds_its_share = |decomposition: &Decomposition| {
        let added = facts.delay(decomposition.g) - decomposition.inherited(facts);
        Fraction::from(added) <= loss(facts.m) * decomposition.p()
    };
    all!(
        stage.worst_chain.last().is_none_or(|earliest| earliest.inherited(facts) == 0),
        stage.worst_chain.iter().all(adds_its_share),
        stage.worst_chain.is_sorted_by(|next, before| next.inherited(facts) == facts.delay(before.g)),
    )
}

/// The picture must not illustrate this case with a task of the other case.
fn marked_tasks_did_not_wait(stage: Stage) -> Outcome {
    let [.., _, rightmost] = stage.worst_sets()[..] else { return Ok(()) };
    all!(stage.scene.marks.tasks_with(Mark::Focus).all(|task| stage.facts.release[task] >= rightmost.tau))
}

fn release_labels(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    all!(
        stage.worst_set_count() <= release_ticks(stage),
        stage.worst_sets().is_sorted_by(|before, set| before.first_release(facts) < set.first_release(facts)),
        stage.worst_chain.is_sorted_by(|next, before| next.a.is_some_and(|a| before.sets[0].tasks.contains(&a))),
    )
}

fn due_labels(_: Sentence, stage: Stage) -> Outcome {
    let due = &stage.facts.due;
    all!(
        stage.worst_set_count() <= due_ticks(stage),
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
    let labels = facts.last_given_due() + facts.delta - facts.first_release() - 1;
    all!(loss(facts.m) * labels + facts.delta == facts.bound_by_due())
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

fn summary_delayed(said: Sentence, stage: Stage) -> Outcome {
    let task = said.task("task");
    all!(task == stage.decomposition().g, stage.facts.misses(task), said.number("delay") == stage.facts.delay(task))
}

fn summary_inherited(said: Sentence, stage: Stage) -> Outcome {
    summary_delayed(said, stage)?;
    all!(stage.decomposition().a == Some(said.task("before")), stage.facts.misses(said.task("before")))
}
