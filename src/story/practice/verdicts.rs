//! Hands a response to the marker for its question.

use super::algorithm::{judge_members, judge_new_due, judge_slot, judge_tau};
use super::kind::QuestionKind;
use super::preparation::{judge_group, judge_least_shift, judge_low_end, judge_midpoint, judge_release};
use super::proof::{judge_least_size, judge_order, judge_saved_slots, judge_window_start};
use super::question::Verdict;
use crate::model::exercise::Response;
use crate::rules::RuleStep;
use crate::story::outline::Theorem;
use crate::story::step::{CountStep, Phase, Step};
use crate::story::timeline::Story;

/// `None` if the step asks no question that this could answer.
pub fn judge(story: &Story, step: usize, response: &Response) -> Option<Verdict> {
    if let Response::Tasks(tasks) = response
        && !is_choice_of_tasks(story, tasks)
    {
        return None;
    }
    judge_step(story, story.steps[step], QuestionKind::at(story, step)?, response)
}

/// A receipt may name any task, any number of times.
fn is_choice_of_tasks(story: &Story, tasks: &[usize]) -> bool {
    let mut is_chosen = vec![false; story.instance.tasks().len()];
    for &task in tasks {
        if is_chosen.get(task) != Some(&false) {
            return false;
        }
        is_chosen[task] = true;
    }
    true
}

fn judge_step(story: &Story, step: Step, kind: QuestionKind, response: &Response) -> Option<Verdict> {
    match (step, response) {
        (Step::Push { task, by }, Response::Number(value)) => Some(judge_release(story, task, by, *value)),
        (Step::Rule(RuleStep::Assign(task)), _) => {
            let (rule, context) = story.explained_rule()?;
            rule.judge(context, task, response)
        }
        (Step::Range, Response::Number(value)) => Some(judge_low_end(story, *value)),
        (Step::Probe(probe), Response::Number(value)) if kind == QuestionKind::Midpoint => {
            Some(judge_midpoint(probe, *value))
        }
        (Step::Probe(_), Response::Number(value)) => Some(judge_least_shift(story, *value)),
        (Step::Append { start, end }, Response::Tasks(tasks)) => Some(judge_group(story, start..end, tasks)),
        (Step::Reduce(index), Response::Number(value)) => Some(judge_new_due(story, index, *value)),
        (Step::Fill(index), Response::Tasks(tasks)) => {
            Some(judge_slot(story, &story.solution().schedule.slots()[index], tasks))
        }
        (Step::Decompose { decomposition, set, phase: Phase::FindTau }, Response::Number(value)) => {
            Some(judge_tau(story, &story.chain[decomposition].sets[set], *value))
        }
        (Step::Decompose { decomposition, set, phase: Phase::Gather }, Response::Tasks(tasks)) => {
            Some(judge_members(story, &story.chain[decomposition].sets[set], tasks))
        }
        (Step::Count { decomposition, step }, Response::Number(value)) => Some(match step {
            CountStep::FirstCount => judge_least_size(&story.count(decomposition), *value),
            CountStep::Window => judge_window_start(story, decomposition, *value),
            _ => judge_saved_slots(story.count(decomposition).last_slots, *value),
        }),
        (Step::Theorem1Proved, Response::Order(order)) => judge_order(Theorem::ByRelease, order),
        (Step::Theorem2Proved, Response::Order(order)) => judge_order(Theorem::ByDue, order),
        _ => None,
    }
}
