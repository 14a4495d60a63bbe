//! The double count of one decomposition: its captions and its lines.

use super::{Outcome, Table};
use crate::claims::facts::{count, slots_for};
use crate::claims::sentence::Sentence;
use crate::claims::sets::Set;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("count.window", window),
    ("line.tasks.formula", tasks_formula),
    ("line.tasks.values", tasks_values),
    ("line.capacity.formula", |_, stage| {
        all!(stage.decomposition().size() <= stage.decomposition().capacity(stage.facts))
    }),
    ("line.capacity.values", places_values),
    ("count.union", |said, stage| all!(said.number("p") == stage.decomposition().p())),
    ("count.span", span),
    ("why.no-gaps", no_gaps),
    ("count.first", first_count),
    ("why.full-slots", first_count),
    ("why.last-slot-of-g", first_count),
    ("why.other-last-slots", first_count),
    ("why.add-up", first_count),
    ("count.case-with-a", earliest_set_after_a),
    ("count.case-without-a", none_waited),
    ("count.other-case", |said, stage| all!(stage.chain[0].a.is_some()).and(none_waited(said, stage))),
    ("count.plan-after-a", earliest_set_after_a),
    ("why.window-start", earliest_set_after_a),
    ("why.conditions", enough_after_a),
    ("why.first-set", earliest_set_after_a),
    ("count.window-after-a", window_after_a),
    ("why.all-due", |_, stage| all!(all_are_due_by(stage, stage.facts.due[stage.decomposition().g]))),
    ("why.earliest-set", |_, stage| all!(stage.decomposition().earliest_set().early(stage.facts).is_empty())),
    ("why.earliest-set-after-a", earliest_set_after_a),
    ("why.released-later", |_, stage| all!(each_set_rests_on_the_one_before(stage))),
    ("why.follows-earlier", |_, stage| all!(each_set_rests_on_the_one_before(stage))),
    ("why.induction", |_, stage| all!(each_set_rests_on_the_one_before(stage))),
    ("why.induction-after-a", |_, stage| all!(each_set_rests_on_the_one_before(stage))),
    ("count.second", second_count),
    ("why.suppose-too-many", first_released),
    ("why.window-is-allowed", enough),
    ("why.all-but-one", enough),
    ("why.window-is-full", enough),
    ("why.contradiction", enough),
    ("why.start-is-allowed", enough_after_a),
    ("why.end-is-allowed", enough_after_a),
    ("why.suppose-too-many-after-a", enough_after_a),
    ("why.would-lower-a", enough_after_a),
    ("why.consistent", enough_after_a),
    ("count.delay", delay),
    ("count.delay-after-a", inherited),
    ("why.inherited", inherited),
    ("why.nothing-inherited", inherited),
    ("why.compare", delay_formula),
    ("why.divide", delay_formula),
    ("why.round-up", delay_formula),
    ("line.delay.formula", delay_formula),
    ("line.delay.values", delay_values),
];

fn span(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let slots = || decomposition.members().into_iter().map(|task| facts.slot[task]);
    all!(
        said.number("slot") == facts.slot[decomposition.g],
        slots().min() == Some(said.number("tau") + 1),
        slots().max() == Some(said.number("slot")),
    )
}

pub fn sets_fill_their_slots(stage: Stage) -> bool {
    let facts = stage.facts;
    let fills = |set: &Set| (set.tau + 1..facts.slot[set.anchor]).all(|slot| set.members_in(facts, slot) == facts.m);
    stage.decomposition().sets.iter().all(fills)
}

fn first_count(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    tasks_formula(said, stage)?;
    all!(
        sets_fill_their_slots(stage),
        decomposition.sets[0].tasks.contains(&decomposition.g),
        decomposition.sets[1..].iter().all(|set| set.members_in(facts, facts.slot[set.anchor]) >= 2),
    )
}

pub fn all_are_due_by(stage: Stage, due: i64) -> bool {
    let decomposition = stage.decomposition();
    due == stage.facts.due[decomposition.g] && decomposition.members().iter().all(|&task| stage.facts.due[task] <= due)
}

/// Whether each member is released at its set's τ or later, or follows a task in slot τ of the set before in time.
pub fn each_set_rests_on_the_one_before(stage: Stage) -> bool {
    let facts = stage.facts;
    stage.decomposition().sets.is_sorted_by(|set, before| {
        let follows = |member: usize| {
            before.tasks.iter().any(|&task| facts.slot[task] == set.tau && facts.precedes(task, member))
        };
        set.early(facts).into_iter().all(follows)
    })
}

fn window(said: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    all!(
        all_are_due_by(stage, said.number("due")),
        said.number("s") == decomposition.tau(),
        decomposition.members().iter().all(|&task| stage.facts.release[task] >= said.number("s")),
        each_set_rests_on_the_one_before(stage),
    )
}

/// Whether U lies within S(a, s, D_g).
pub fn takes_in_all(stage: Stage, a: usize, s: i64) -> bool {
    let decomposition = stage.decomposition();
    let competitors = stage.competitors(a, s, stage.facts.due[decomposition.g]);
    decomposition.members().iter().all(|task| competitors.contains(task))
}

fn window_after_a(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let a = stage.decomposition().a.ok_or("there is no a(g)")?;
    all!(
        all_are_due_by(stage, said.number("due")),
        takes_in_all(stage, a, facts.slot[a]),
        said.number("s") == facts.slot[a].min(facts.due[a]),
        takes_in_all(stage, a, said.number("s")),
    )
}

fn second_count(said: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    all!(
        said.number("size") == decomposition.size(),
        said.number("capacity") == decomposition.capacity(stage.facts),
        said.number("size") <= said.number("capacity")
    )
}

/// The others are in a window of the first released that is no longer than the count's.
fn enough(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let members = decomposition.members();
    let first = *members.iter().min_by_key(|&&task| facts.release[task]).unwrap();
    let others = stage.competitors(first, facts.release[first], facts.due[decomposition.g]);
    all!(
        decomposition.size() <= decomposition.capacity(facts),
        facts.release[first] >= decomposition.s(facts),
        members.iter().all(|task| *task == first || others.contains(task)),
    )
}

fn first_released(said: Sentence, stage: Stage) -> Outcome {
    enough(said, stage)?;
    let release = &stage.facts.release;
    let members = stage.decomposition().members();
    let first = said.task("task");
    all!(members.contains(&first), members.iter().all(|&task| release[task] >= release[first]))
}

fn none_waited(_: Sentence, stage: Stage) -> Outcome {
    all!(stage.decomposition().a.is_none(), stage.decomposition().earliest_set().early(stage.facts).is_empty())
}

fn enough_after_a(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let a = decomposition.a.ok_or("there is no a(g)")?;
    let s = decomposition.s(facts);
    let end = facts.due[decomposition.g];
    all!(
        facts.release[a] < s && s <= facts.due[a] && facts.due[a] < end,
        takes_in_all(stage, a, s),
        count(&stage.competitors(a, s, end)) <= decomposition.capacity(facts),
    )
}

pub fn last_slots_hold(said: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    all!(
        said.number("p") == decomposition.p(),
        said.number("cells") == 2 * decomposition.p() - 1,
        decomposition.tasks_in_last_slots(stage.facts) >= said.number("cells"),
    )
}

fn earliest_set_after_a(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let a = decomposition.a.ok_or("there is no a(g)")?;
    all!(
        facts.slot[a] == decomposition.tau(),
        decomposition.earliest_set().early(facts).iter().all(|&task| facts.precedes(a, task)),
    )
}

fn delay(said: Sentence, stage: Stage) -> Outcome {
    let p = stage.decomposition().p();
    all!(
        said.number("saved") == p - slots_for(2 * p - 1, stage.facts.m),
        said.number("delay") == stage.facts.delay(stage.decomposition().g),
        said.number("delay") <= said.number("saved"),
    )
}

fn inherited(said: Sentence, stage: Stage) -> Outcome {
    delay_formula(said, stage)?;
    let decomposition = stage.decomposition();
    all!(decomposition.tau() - decomposition.s(stage.facts) == decomposition.inherited(stage.facts))
}

fn tasks_formula(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let p = decomposition.p();
    all!(decomposition.size() >= facts.m * (facts.slot[decomposition.g] - decomposition.tau() - p) + 2 * p - 1)
}

fn tasks_values(said: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    all!(
        said.number("size") == decomposition.size(),
        said.number("m") == stage.facts.m,
        said.number("full") == decomposition.full_slots(stage.facts),
        said.number("last") == 2 * decomposition.p() - 1,
    )
}

fn places_values(said: Sentence, stage: Stage) -> Outcome {
    let decomposition = stage.decomposition();
    all!(
        said.number("size") == decomposition.size(),
        said.number("m") == stage.facts.m,
        said.number("due") == stage.facts.due[decomposition.g],
        said.number("s") == decomposition.s(stage.facts),
    )
}

fn delay_formula(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let p = decomposition.p();
    let inherited = decomposition.tau() - decomposition.s(facts);
    all!(facts.delay(decomposition.g) <= inherited + p - slots_for(2 * p - 1, facts.m))
}

fn delay_values(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    all!(
        said.number("delay") == facts.delay(decomposition.g),
        said.number("inherited") == decomposition.inherited(facts),
        said.number("p") == decomposition.p(),
        said.number("packed") == slots_for(2 * decomposition.p() - 1, facts.m),
    )
}

fn no_gaps(_: Sentence, stage: Stage) -> Outcome {
    let sets = &stage.decomposition().sets;
    all!(sets.windows(2).all(|pair| stage.facts.slot[pair[1].anchor] == pair[0].tau))
}
