//! The question whether a schedule with Lmax ≤ Δ exists, answered a turn at a time.

use super::learning::Learner;
use super::search::DepthFirstSearch;
use super::windows::{Feasibility, Windows};
use crate::algorithm::{Problem, Solution, list};
use crate::model::{Instance, Time};

/// The steps that one search takes before another has its turn.
pub const TURN: u64 = 400_000;

/// Once the learner has joined in, the depth-first search has one turn in this many.
const TURNS_IN_A_ROUND: u64 = 4;

/// The memory for a learner's trail, which holds nearly a million changes.
const TRAIL_BYTES: usize = 28_000_000;

pub struct Trial<'a> {
    pub delta: Time,
    instance: &'a Instance,
    search: DepthFirstSearch<'a>,
    /// Kept for the learner until it starts.
    windows: Option<Windows>,
    learner: Option<Learner>,
    trail_bytes: usize,
    shared_turns: u64,
}

impl<'a> Trial<'a> {
    /// Starts a trial, or returns `None` if the consistency test already rules out this shift.
    pub fn new(problem: &'a Problem<'a>, solution: &Solution, delta: Time) -> Option<Self> {
        let windows = Windows::for_shift(problem, solution, delta)?;
        Some(Self {
            delta,
            instance: problem.instance,
            search: DepthFirstSearch::new(problem, &windows),
            windows: Some(windows),
            learner: None,
            trail_bytes: TRAIL_BYTES,
            shared_turns: 0,
        })
    }

    /// A turn of the depth-first search or, with `may_learn`, usually of the learner.
    pub fn take_turn(&mut self, may_learn: bool) -> Option<Feasibility> {
        if may_learn {
            self.shared_turns += 1;
            if let Some(windows) = self.windows.take() {
                self.learner = Some(Learner::new(self.instance, &windows, self.trail_bytes));
            }
        }
        self.learner.take_if(|learner| learner.is_out_of_memory());
        match &mut self.learner {
            Some(learner) if !self.shared_turns.is_multiple_of(TURNS_IN_A_ROUND) => match learner.advance(TURN)? {
                Feasibility::Met(completion) => Some(Feasibility::Met(shifted_left(self.instance, &completion))),
                Feasibility::Impossible => Some(Feasibility::Impossible),
            },
            _ => self.search.advance(TURN),
        }
    }
}

/// The list schedule in the order of a feasible one, in which no task ends later.
fn shifted_left(instance: &Instance, completion: &[Time]) -> Vec<Time> {
    list::schedule(instance, &list::least_first(completion)).completion().to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::solve;
    use crate::explore::optimum::samples::layered;

    #[test]
    fn a_learner_that_runs_out_of_memory_is_dropped_and_the_other_search_gives_the_same_answer() {
        let mut rng = fastrand::Rng::with_seed(5);
        let mut dropped = 0;
        for _ in 0..100 {
            let instance = layered(&mut rng, 40, 3);
            let (problem, solution) = (Problem::new(&instance), solve(&instance).unwrap());
            let trial = || Trial::new(&problem, &solution, solution.delta).unwrap();
            let is_met = |trial: &mut Trial| {
                let verdict = (0..100).find_map(|_| trial.take_turn(true)).expect("a verdict");
                matches!(verdict, Feasibility::Met(_))
            };
            let (mut roomy, mut cramped) = (trial(), Trial { trail_bytes: 0, ..trial() });
            assert_eq!(is_met(&mut cramped), is_met(&mut roomy), "{instance:?}");
            assert!(roomy.learner.is_some());
            dropped += usize::from(cramped.learner.is_none());
        }
        assert!(dropped > 20, "{dropped}");
    }
}
