//! The blocks of H and G+z. These sentences are about the member in the picture, and not the open instance.

use garey_johnson::proof::Fraction;
use garey_johnson::proof::families::FamilyMember;
use garey_johnson::story::proof_panel::Picture;
use garey_johnson::{Instance, solve};

use super::{Outcome, Table};
use crate::claims::facts::{Facts, loss, slots_for};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("why.blocks", blocks),
    ("line.block.formula", block_formula),
    ("line.block.values", block_values),
    ("why.rate-of-h", rate_of_theorem_1),
    ("why.rate-of-g", rate_of_theorem_2),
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
    all!(said.number("m") == facts.m, facts.is_schedule(better.completion()))?;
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

fn rate_of_theorem_1(said: Sentence, stage: Stage) -> Outcome {
    all!(
        [said.number("u"), said.number("lost")] == [u(stage), u(stage) - 1],
        said.fraction("loss") == Fraction::new(said.number("lost"), u(stage)),
        said.fraction("loss") == loss(member(stage).processors as i64),
    )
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
