//! What form the answer to a question takes.

use super::kind::QuestionKind;
use crate::rules::{Prompt, RuleStep};
use crate::story::outline::{Move, Theorem};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

const MAX_WRONG_CHOICES: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// With the name of the quantity asked for.
    Number(Message),
    /// With the tasks to choose from, in instance order.
    Tasks(Vec<usize>),
    /// With the claims to put in order.
    Order(Vec<Message>),
}

/// Praise for a right response, or exactly what is wrong with it.
pub type Verdict = Result<Message, Message>;

pub fn question(story: &Story, step: usize) -> Option<Question> {
    let name = match QuestionKind::at(story, step)? {
        QuestionKind::Push => msg!("ask.new-release"),
        QuestionKind::LowEnd | QuestionKind::Midpoint | QuestionKind::LeastShift => msg!("ask.shift-value"),
        QuestionKind::Cap | QuestionKind::Window => msg!("ask.new-due"),
        QuestionKind::Tau => msg!("ask.tau-value"),
        QuestionKind::LeastSize => msg!("ask.size-value"),
        QuestionKind::WindowStart => msg!("ask.start-value"),
        QuestionKind::SavedSlots => msg!("ask.allowed-value"),
        QuestionKind::Group | QuestionKind::Slot | QuestionKind::Members => {
            return choice_of_tasks(story, story.steps[step]);
        }
        QuestionKind::Priority => return about_priority(story, story.steps[step]),
        QuestionKind::Order(theorem) => return Some(claims_of(theorem)),
    };
    Some(Question::Number(name))
}

fn about_priority(story: &Story, step: Step) -> Option<Question> {
    let Step::Rule(RuleStep::Assign(task)) = step else { return None };
    let (rule, context) = story.explained_rule()?;
    Some(match rule.prompt(context, task) {
        Prompt::Number(name) => Question::Number(name),
        Prompt::Tasks(right) => {
            let still_to_come = story.solution().list.iter().rev().filter(|&&other| story.outranks(other, task));
            choices(&right, still_to_come.copied())
        }
    })
}

fn choice_of_tasks(story: &Story, step: Step) -> Option<Question> {
    let solution = story.solution();
    match step {
        Step::Append { start, end } => Some(choices(&solution.list[start..end], solution.list[end..].iter().copied())),
        Step::Fill(index) => {
            let slot = &solution.schedule.slots()[index];
            Some(choices(&slot.tasks, story.waiting(slot.time).map(|(task, _)| task)))
        }
        Step::Decompose { decomposition, set, .. } => {
            let set = &story.chain[decomposition].sets[set];
            let mut nearest: Vec<usize> = (0..solution.list.len()).collect();
            nearest.sort_by_key(|&task| (solution.completion(task) - solution.completion(set.anchor)).abs());
            Some(choices(&set.tasks, nearest.into_iter()))
        }
        _ => None,
    }
}

/// The right tasks and the likeliest wrong ones, which come first in `others`.
fn choices(right: &[usize], others: impl Iterator<Item = usize>) -> Question {
    let mut tasks: Vec<usize> = others.filter(|task| !right.contains(task)).take(MAX_WRONG_CHOICES).collect();
    tasks.extend(right);
    tasks.sort_unstable();
    Question::Tasks(tasks)
}

fn claims_of(theorem: Theorem) -> Question {
    Question::Order(Move::SHUFFLED.iter().map(|claim| claim.statement(theorem)).collect())
}
