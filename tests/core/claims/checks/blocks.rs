//! The blocks of H and G+z. These sentences are about the member in the picture, and not the open instance.

use std::sync::LazyLock;

use garey_johnson::proof::Fraction;
use garey_johnson::proof::families::{Family, FamilyMember};
use garey_johnson::story::proof_panel::Picture;
use garey_johnson::{Instance, solve};

use super::{Outcome, Table};
use crate::claims::facts::{Facts, alpha, loss, slots_for};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("why.family-h", family_h),
    ("why.task-names", task_names),
    ("why.arcs-of-h", arcs),
    ("why.dates-of-h", |_, stage| ties_remain(stage, 2)),
    ("why.blocks", blocks),
    ("why.error-of-h", error_of_h),
    ("why.alpha-and-u", |_, stage| all!(alpha(member(stage).processors as i64) == Fraction::new(1, u(stage)))),
    ("why.family-g", family_g),
    ("why.task-z", task_z),
    ("why.blocks-of-g", |said, stage| blocks(said, stage).and(rate_of_theorem_2(said, stage))),
    ("line.block.formula", block_formula),
    ("line.block.values", block_values),
    ("why.rate-of-h", |said, stage| rate_of_both(said, stage).and(all!(said.number("lost") == u(stage) - 1))),
    ("why.smaller-factor", rate_of_theorem_2),
    ("why.rate-of-g", rate_of_both),
    ("step.tightness", rate_of_theorem_2),
];

fn member(stage: Stage) -> FamilyMember {
    let Picture::Blocks(member) = stage.picture() else { panic!("no blocks are on show") };
    *member
}

fn u(stage: Stage) -> i64 {
    slots_for(member(stage).processors as i64, 2)
}

/// How many slots a schedule gives to the tasks, from the first to the last.
fn span(slot: &[i64], tasks: &[usize]) -> i64 {
    let slots = || tasks.iter().map(|&task| slot[task]);
    slots().max().unwrap() - slots().min().unwrap() + 1
}

fn is_named(instance: &Instance, task: usize, letter: char) -> bool {
    instance.tasks()[task].id.starts_with(letter)
}

fn blocks(said: Sentence, stage: Stage) -> Outcome {
    let member = member(stage);
    let instance = &member.build().unwrap().instance;
    let solution = solve(instance).unwrap();
    let facts = Facts::new(instance, solution.delta, solution.schedule.completion());
    let better = member.optimal_schedule(instance);
    let u = said.number("u");
    all!(u == slots_for(facts.m, 2), facts.is_schedule(better.completion()))?;
    for block in 0..member.blocks as i64 {
        let tasks = facts.those(|task| !is_named(instance, task, 'z') && facts.release[task] / u == block);
        all!(span(&facts.slot, &tasks) == said.number("slots"), span(better.completion(), &tasks) == u)?;
    }
    for b in facts.those(|task| is_named(instance, task, 'b')) {
        let row = facts.those(|task| is_named(instance, task, 'a') && facts.release[task] == facts.release[b]);
        all!(
            instance.graph().successors(b).is_empty(),
            row.iter().all(|&a| facts.due[a] == facts.due[b] && facts.slot[a] >= facts.slot[b]),
        )?;
    }
    Ok(())
}

fn family_h(said: Sentence, stage: Stage) -> Outcome {
    let FamilyMember { family, blocks, processors } = member(stage);
    all!(family == Family::H, said.number("blocks") == blocks as i64, said.number("m") == processors as i64)
}

/// Every task but z is due `window` after its release, and the algorithm keeps these dates.
fn ties_remain(stage: Stage, window: i64) -> Outcome {
    let instance = member(stage).build().unwrap().instance;
    let solution = solve(&instance).unwrap();
    all!(
        solution.delta == 0,
        instance.tasks().iter().all(|task| task.id == "z" || task.due == task.release + window),
        instance.tasks().iter().zip(&solution.modified_due).all(|(task, &due)| task.due == due),
    )
}

fn family_g(said: Sentence, stage: Stage) -> Outcome {
    ties_remain(stage, 3)?;
    all!(member(stage).family == Family::GWithZ, said.number("m") == member(stage).processors as i64)
}

/// On seven processors, the rules make an a task of G more urgent than a b task with the same release time.
fn task_z(_: Sentence, stage: Stage) -> Outcome {
    static Z_MATTERS: LazyLock<bool> = LazyLock::new(|| {
        let instance = &Family::G.build(2, 7).unwrap().instance;
        let due = solve(instance).unwrap().modified_due;
        let release = |task: usize| instance.tasks()[task].release;
        let named = |letter: char| (0..due.len()).filter(move |&task| is_named(instance, task, letter));
        named('a').any(|a| named('b').any(|b| release(a) == release(b) && due[a] < due[b]))
    });
    let instance = member(stage).build().unwrap().instance;
    let z = &instance.tasks()[instance.find("z").ok_or("there is no task z")?];
    let without_z = FamilyMember { family: Family::G, ..member(stage) }.build().unwrap().instance;
    all!(
        z.release == 0,
        z.due == 1,
        solve(&instance).unwrap().delta == 0,
        solve(&without_z).unwrap().delta < 0,
        *Z_MATTERS,
    )
}

fn task_names(_: Sentence, stage: Stage) -> Outcome {
    let instance = &member(stage).build().unwrap().instance;
    let solution = solve(instance).unwrap();
    let facts = Facts::new(instance, solution.delta, solution.schedule.completion());
    for task in facts.tasks() {
        let release = facts.release[task];
        all!(
            instance.tasks()[task].id[1..].starts_with(&format!("{release}_")),
            facts.tasks().all(|other| facts.release[other] != release || facts.due[other] == facts.due[task]),
            is_named(instance, task, 'a') || instance.graph().successors(task).is_empty(),
        )?;
    }
    Ok(())
}

fn arcs(_: Sentence, stage: Stage) -> Outcome {
    let instance = &member(stage).build().unwrap().instance;
    let release = |task: usize| instance.tasks()[task].release;
    for task in (0..instance.tasks().len()).filter(|&task| release(task) > 0) {
        let &[before] = instance.graph().predecessors(task) else { return Err("not exactly one predecessor") };
        all!(is_named(instance, before, 'a'), release(before) == release(task) - 1)?;
        let mut previous_row = (0..instance.tasks().len()).filter(|&other| release(other) == release(before));
        all!(previous_row.all(|a| !is_named(instance, a, 'a') || !instance.graph().successors(a).is_empty()))?;
    }
    Ok(())
}

fn error_of_h(said: Sentence, stage: Stage) -> Outcome {
    blocks(said, stage)?;
    rate_of_theorem_2(said, stage)?;
    let lmax_of = |member: FamilyMember| solve(&member.build().unwrap().instance).unwrap().lmax;
    all!(lmax_of(FamilyMember { blocks: 1, ..member(stage) }) == 0, said.number("lmax") == lmax_of(member(stage)),)
}

fn rate_of_both(said: Sentence, stage: Stage) -> Outcome {
    rate_of_theorem_2(said, stage)?;
    let shown = member(stage);
    let last_release = |blocks: usize| {
        let instance = FamilyMember { blocks, ..shown }.build().unwrap().instance;
        instance.tasks().iter().map(|task| task.release).max().unwrap()
    };
    all!(said.number("u") == u(stage), last_release(shown.blocks + 1) - last_release(shown.blocks) == u(stage))
}

/// Compares the member with the one that has a block more.
fn rate_of_theorem_2(_: Sentence, stage: Stage) -> Outcome {
    let shown = member(stage);
    let members = [shown, FamilyMember { blocks: shown.blocks + 1, ..shown }];
    let instances = members.map(|member| member.build().unwrap().instance);
    let [lmax, next_lmax] = instances.each_ref().map(|instance| solve(instance).unwrap().lmax);
    let [last_due, next_last_due] =
        instances.each_ref().map(|instance| instance.tasks().iter().map(|task| task.due).max().unwrap());
    let growth = u(stage) - 1;
    all!(
        // With L* = 0 in both, only the last due date changes the bound.
        instances.iter().all(|instance| solve(instance).unwrap().delta == 0),
        members
            .iter()
            .zip(&instances)
            .all(|(member, instance)| member.optimal_schedule(instance).lmax(instance) == Some(0)),
        next_lmax - lmax == growth,
        next_last_due - last_due == u(stage),
        loss(shown.processors as i64) * (next_last_due - last_due) == Fraction::from(growth),
    )
}

fn block_formula(_: Sentence, stage: Stage) -> Outcome {
    let u = u(stage);
    all!(Fraction::from((2 * u - 1) - u) == loss(member(stage).processors as i64) * u)
}

fn block_values(said: Sentence, stage: Stage) -> Outcome {
    let u = u(stage);
    all!(["slots", "u", "lost"].map(|name| said.number(name)) == [2 * u - 1, u, u - 1])
}
