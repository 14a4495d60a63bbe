//! Hands a response to the marker for its question.

use super::algorithm::{judge_members, judge_new_due, judge_slot, judge_tau};
use super::proof::{judge_least_size, judge_order, judge_saved_slots, judge_window_start};
use super::question::{Response, Verdict};
use crate::story::outline::Theorem;
use crate::story::part::{Moment, Part};
use crate::story::step::{Phase, Step};
use crate::story::timeline::Story;

/// `None` if the moment asks no question that this could answer.
pub fn judge(story: &Story, moment: Moment, response: &Response) -> Option<Verdict> {
    if let Response::Tasks(tasks) = response
        && tasks.iter().any(|&task| task >= story.instance.tasks().len())
    {
        return None;
    }
    let step = story.steps[moment.step];
    match story.part_at(moment) {
        None => judge_step(story, step, response),
        Some(part) => judge_part(story, step, part, response),
    }
}

fn judge_step(story: &Story, step: Step, response: &Response) -> Option<Verdict> {
    match (step, response) {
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
        _ => None,
    }
}

fn judge_part(story: &Story, step: Step, part: Part, response: &Response) -> Option<Verdict> {
    match (step, part, response) {
        (Step::Decompose { decomposition, .. }, Part::MarkColumns, Response::Number(value)) => {
            Some(judge_least_size(&story.count(decomposition), *value))
        }
        (Step::Decompose { decomposition, .. }, Part::FindWindow, Response::Number(value)) => {
            Some(judge_window_start(story, decomposition, *value))
        }
        (Step::Decompose { decomposition, .. }, Part::Overhang, Response::Number(value)) => {
            Some(judge_saved_slots(story.count(decomposition).thin_slots, *value))
        }
        (_, Part::ReleaseBound, Response::Order(order)) => judge_order(Theorem::ByRelease, order),
        (_, Part::DueBound, Response::Order(order)) => judge_order(Theorem::ByDue, order),
        _ => None,
    }
}
