//! Chapter 6: the decomposition procedure, and Lemma 5.

use super::{Outcome, Table};
use crate::claims::facts::count;
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("step.paths", dates_rise_along_arcs),
    ("why.along-arcs", dates_rise_along_arcs),
    ("step.lemma-5", lemma_5),
    ("why.would-have-run", lemma_5),
    ("why.not-available", lemma_5),
    ("why.earlier-predecessor", lemma_5),
    ("why.same-argument", |said, stage| lemma_5(said, stage).and(dates_rise_along_arcs(said, stage))),
    ("why.no-cycle", lemma_5),
    ("step.begin", begin),
    ("step.begin-next", begin_next),
    ("step.begin-on-time", begin_without_delay),
    ("step.begin-optimal", begin_optimal),
    ("step.go-back", go_back),
    ("step.full-slot", |said, stage| full_slots(said, stage, said.number("last"))),
    ("step.full-slots", |said, stage| full_slots(said, stage, said.number("first"))),
    ("step.gap", gap),
    ("step.gap-none", |said, stage| urgent_in_tau(said, stage, 0)),
    ("step.gap-start", |_, stage| all!(stage.set().tau == 0)),
    ("step.gather", |said, stage| gather(said, stage, said.number("first"))),
    ("step.gather-one", |said, stage| gather(said, stage, said.number("slot"))),
    ("step.explain", explain),
    ("why.missed-slot", missed_slot),
    ("why.processor-idle", |said, stage| all!(count(&stage.facts.in_slot(said.number("tau"))) < stage.facts.m)),
    ("why.less-urgent-ran", less_urgent_ran),
    ("why.path-back", path_back),
    ("why.lemma-applies", lemma_applies),
    ("step.corollary", corollary),
    ("why.finds-urgent", corollary),
    ("step.when-to-stop", when_to_stop),
    ("step.when-to-go-on", when_to_stop),
    ("why.who-waits", members_run_after_tau),
    ("why.needs-two", further_sets_end_with_two_tasks),
    ("why.at-least-two", when_to_stop),
    ("why.contains-all", next_set_contains_blockers),
    ("why.must-stop", must_stop),
    ("step.choose", choose),
    ("step.stop", stop),
    ("step.stop-at", stop_at),
    ("step.other-case", |_, stage| all!(stage.chain.iter().all(|each| each.a.is_some() == stage.chain[0].a.is_some()))),
    ("count.chain-goes-on", chain_goes_on),
    ("count.chain-ends", chain_ends),
];

/// The lemma is tested on every task, in every slot during which the task waits.
fn lemma_5(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let holds = |task: usize, slot: i64| {
        facts.is_full(slot, facts.due[task]) || facts.in_slot(slot).iter().any(|&before| facts.precedes(before, task))
    };
    all!(facts.tasks().all(|task| (facts.release[task] + 1..facts.slot[task]).all(|slot| holds(task, slot))))
}

fn g_misses(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let g = said.task("task");
    all!(
        g == stage.decomposition().g,
        facts.misses(g),
        said.number("due") == facts.due[g],
        said.number("slot") == facts.slot[g],
    )
}

fn begin(said: Sentence, stage: Stage) -> Outcome {
    g_misses(said, stage)?;
    all!(said.number("delay") == stage.facts.delay(said.task("task")))
}

fn begin_next(said: Sentence, stage: Stage) -> Outcome {
    g_misses(said, stage)?;
    let place = stage.place_in_chain();
    all!(place > 0, stage.chain[place - 1].a == Some(said.task("task")))
}

fn begin_without_delay(said: Sentence, stage: Stage) -> Outcome {
    all!(said.task("task") == stage.decomposition().g, !stage.facts.misses(said.task("task")))
}

fn begin_optimal(said: Sentence, stage: Stage) -> Outcome {
    begin_without_delay(said, stage)?;
    all!(stage.facts.all_meet_their_dates(), said.task("task") == stage.facts.worst_task())
}

fn go_back(said: Sentence, stage: Stage) -> Outcome {
    all!(said.task("task") == stage.set().anchor, said.number("i") == stage.set_number() as i64)
}

fn full_slots(said: Sentence, stage: Stage, first: i64) -> Outcome {
    let facts = stage.facts;
    let set = stage.set();
    all!(
        said.task("task") == set.anchor,
        said.number("due") == facts.due[set.anchor],
        said.number("last") == facts.slot[set.anchor] - 1,
        (first..=said.number("last")).all(|slot| facts.is_full(slot, said.number("due"))),
        set.tau == first - 1,
    )
}

fn urgent_in_tau(said: Sentence, stage: Stage, urgent: i64) -> Outcome {
    let facts = stage.facts;
    all!(
        said.number("due") == facts.due[stage.set().anchor],
        said.number("tau") == stage.set().tau,
        count(&facts.due_in_slot(said.number("tau"), said.number("due"))) == urgent,
    )
}

fn gap(said: Sentence, stage: Stage) -> Outcome {
    urgent_in_tau(said, stage, said.number("count"))?;
    all!(said.number("count") < stage.facts.m)
}

fn gather(said: Sentence, stage: Stage, first: i64) -> Outcome {
    let slots = first..=said.number("slot");
    let mut tasks: Vec<usize> = slots.flat_map(|slot| stage.facts.due_in_slot(slot, said.number("due"))).collect();
    tasks.sort();
    all!(said.lists("tasks", &tasks), tasks == stage.set().tasks, said.number("i") == stage.set_number() as i64)
}

fn missed_slot(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let task = said.task("task");
    let tau = said.number("tau");
    all!(
        tau == stage.set().tau,
        stage.set().tasks.contains(&task),
        facts.release[task] < tau,
        facts.is_blocked(task, tau),
    )
}

fn explain(said: Sentence, stage: Stage) -> Outcome {
    missed_slot(said, stage)?;
    all!(said.number("release") == stage.facts.release[said.task("task")])?;
    let before = said.task("before");
    all!(stage.facts.precedes(before, said.task("task")), stage.facts.slot[before] == said.number("tau"))
}

fn less_urgent_ran(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let other = said.task("other");
    all!(facts.slot[other] == said.number("tau"), facts.due[other] > facts.due[stage.set().anchor])
}

/// The sentence is about the path that the chart draws.
fn path_back(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let path = &stage.scene.proof_panel().and_then(|panel| panel.chart.as_ref()).expect("a chart is on show").path;
    all!(
        path.len() > 1,
        path[0] == said.task("before"),
        facts.slot[path[0]] == said.number("tau"),
        said.number("tau") == stage.set().tau,
        stage.set().early(facts).contains(&path[path.len() - 1]),
        path.is_sorted_by(|&before, &after| facts.has_arc(before, after)),
        path.is_sorted_by(|&before, &after| facts.release[before] < facts.release[after]),
        path.is_sorted_by(|&before, &after| facts.due[before] < facts.due[after]),
    )
}

fn choose(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let blockers = stage.set().blockers(facts);
    let chosen = said.task("task");
    all!(
        said.number("tau") == stage.set().tau,
        blockers.len() >= 2 && blockers.contains(&chosen),
        blockers.iter().all(|&task| facts.due[task] <= facts.due[chosen]),
        chosen == stage.decomposition().sets[stage.set_number() + 1].anchor,
        [said.number("i"), said.number("next_i") - 1] == [stage.set_number() as i64; 2],
    )
}

/// No member can start before τ. Some may well be able to run earlier than they do.
fn stop(said: Sentence, stage: Stage) -> Outcome {
    all!(
        said.number("tau") == stage.set().tau,
        stage.set().first_release(stage.facts) >= said.number("tau"),
        said.number("i") == stage.decomposition().p() - 1,
    )
}

fn stop_at(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let a = said.task("task");
    all!(
        said.number("tau") == stage.set().tau,
        stage.set().blockers(facts) == [a],
        stage.set().early(facts).iter().all(|&member| facts.precedes(a, member)),
        stage.decomposition().a == Some(a),
        said.number("i") == stage.decomposition().p() - 1,
    )
}

fn chain_goes_on(said: Sentence, stage: Stage) -> Outcome {
    all!(
        stage.facts.misses(said.task("task")),
        stage.facts.misses(stage.decomposition().g),
        stage.chain.get(stage.place_in_chain() + 1).is_some_and(|next| next.g == said.task("task")),
    )
}

fn chain_ends(said: Sentence, stage: Stage) -> Outcome {
    all!(!stage.facts.misses(said.task("task")), stage.place_in_chain() + 1 == stage.chain.len())
}

fn lemma_applies(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let set = stage.set();
    let mut as_urgent = facts.in_slot(set.tau);
    as_urgent.retain(|&other| set.tasks.iter().any(|&member| facts.due[other] <= facts.due[member]));
    all!(count(&as_urgent) < facts.m)
}

fn dates_rise_along_arcs(_: Sentence, Stage { facts, .. }: Stage) -> Outcome {
    let arcs = || facts.instance.graph().arcs();
    all!(
        arcs().all(|(before, after)| facts.release[before] < facts.release[after]),
        arcs().all(|(before, after)| facts.due[before] < facts.due[after]),
    )
}

/// The corollary is general, so it is tested on every set of the chain.
fn corollary(_: Sentence, Stage { facts, chain, .. }: Stage) -> Outcome {
    let mut sets = chain.iter().flat_map(|decomposition| &decomposition.sets);
    all!(sets.all(|set| {
        let follows_blocker = |&member: &usize| set.blockers(facts).iter().any(|&task| facts.precedes(task, member));
        set.early(facts).iter().all(follows_blocker)
    }))
}

fn when_to_stop(said: Sentence, stage: Stage) -> Outcome {
    corollary(said, stage)?;
    let facts = stage.facts;
    for decomposition in stage.chain {
        for (index, set) in decomposition.sets.iter().enumerate() {
            let goes_on = !set.early(facts).is_empty() && set.blockers(facts).len() >= 2;
            all!(goes_on == (index + 1 < decomposition.sets.len()))?;
        }
    }
    Ok(())
}

fn members_run_after_tau(_: Sentence, Stage { facts, chain, .. }: Stage) -> Outcome {
    let mut sets = chain.iter().flat_map(|decomposition| &decomposition.sets);
    all!(sets.all(|set| set.tasks.iter().all(|&task| facts.slot[task] > set.tau)))
}

fn further_sets_end_with_two_tasks(_: Sentence, Stage { facts, chain, .. }: Stage) -> Outcome {
    for pair in chain.iter().flat_map(|decomposition| decomposition.sets.windows(2)) {
        let last_slot = pair[0].tau;
        all!(pair[1].tasks.iter().filter(|&&task| facts.slot[task] == last_slot).count() >= 2)?;
    }
    Ok(())
}

fn next_set_contains_blockers(_: Sentence, Stage { facts, chain, .. }: Stage) -> Outcome {
    for pair in chain.iter().flat_map(|decomposition| decomposition.sets.windows(2)) {
        all!(pair[0].blockers(facts).iter().all(|task| pair[1].tasks.contains(task)))?;
    }
    Ok(())
}

fn must_stop(_: Sentence, stage: Stage) -> Outcome {
    all!(stage.facts.first_release() >= 0, stage.decomposition().sets.is_sorted_by(|set, next| next.tau < set.tau))
}
