//! Which moments ask a question, and what form its answer takes.

use crate::model::Time;
use crate::story::outline::{Move, Theorem};
use crate::story::part::{Moment, Part};
use crate::story::step::{Phase, Step};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

const MOST_WRONG_CHOICES: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// With the name of the quantity asked for.
    Number(Message),
    /// With the tasks to choose from, in instance order.
    Tasks(Vec<usize>),
    /// With the claims to put in order.
    Order(Vec<Message>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Response {
    Number(Time),
    Tasks(Vec<usize>),
    /// Indices into the question's claims.
    Order(Vec<usize>),
}

/// Praise for a right response, or exactly what is wrong with it.
pub type Verdict = Result<Message, Message>;

pub fn asks(story: &Story, moment: Moment) -> bool {
    match story.part_at(moment) {
        None => matches!(
            story.steps[moment.step],
            Step::Reduce(_) | Step::Fill(_) | Step::Decompose { phase: Phase::FindTau | Phase::Gather, .. }
        ),
        Some(Part::MarkColumns | Part::FindWindow | Part::Overhang | Part::ReleaseBound | Part::DueBound) => true,
        Some(_) => false,
    }
}

pub fn question(story: &Story, moment: Moment) -> Option<Question> {
    match story.part_at(moment) {
        None => question_of_step(story, story.steps[moment.step]),
        Some(Part::MarkColumns) => Some(Question::Number(msg!("ask.size-value"))),
        Some(Part::FindWindow) => Some(Question::Number(msg!("ask.start-value"))),
        Some(Part::Overhang) => Some(Question::Number(msg!("ask.allowed-value"))),
        Some(Part::ReleaseBound) => Some(claims_of(Theorem::ByRelease)),
        Some(Part::DueBound) => Some(claims_of(Theorem::ByDue)),
        Some(_) => None,
    }
}

fn question_of_step(story: &Story, step: Step) -> Option<Question> {
    let solution = story.solution();
    match step {
        Step::Reduce(_) => Some(Question::Number(msg!("ask.new-due"))),
        Step::Fill(index) => {
            let slot = &solution.schedule.slots()[index];
            Some(choices(&slot.tasks, story.waiting(slot.time).map(|(task, _)| task)))
        }
        Step::Decompose { phase: Phase::FindTau, .. } => Some(Question::Number(msg!("ask.tau-value"))),
        Step::Decompose { decomposition, set, phase: Phase::Gather } => {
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
    let mut tasks: Vec<usize> = others.filter(|task| !right.contains(task)).take(MOST_WRONG_CHOICES).collect();
    tasks.extend(right);
    tasks.sort_unstable();
    Question::Tasks(tasks)
}

fn claims_of(theorem: Theorem) -> Question {
    Question::Order(Move::SHUFFLED.iter().map(|claim| claim.statement(theorem)).collect())
}
