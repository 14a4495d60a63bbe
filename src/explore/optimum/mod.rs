//! The true optimum L*, by asking for which shifts Δ a schedule can meet every due date d + Δ.
//!
//! A [`trial`] asks that of one shift. It turns the shift into [`windows`], and lets two exact searches take turns:
//! the depth-first [`search`], which is quickest where the list algorithm is nearly right, and [`learning`].

mod learning;
#[cfg(test)]
mod samples;
mod search;
mod trial;
mod windows;

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::effort::{Watcher, solve_steps};
use crate::algorithm::{Problem, Solution};
use crate::model::{Instance, Time};
use crate::rules::Run;
use search::DepthFirstSearch;
use trial::{TURN, Trial};
use windows::{Feasibility, Windows};

/// What is known of L*.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bounds {
    pub lower: Time,
    pub upper: Time,
    /// Each task's slot in a schedule whose Lmax is `upper`.
    pub completion: Vec<Time>,
}

impl Bounds {
    /// What the algorithm alone shows: Δ* ≤ L* ≤ Lmax.
    pub fn of(solution: &Solution) -> Self {
        Self { lower: solution.delta, upper: solution.lmax, completion: solution.schedule.completion().to_vec() }
    }

    /// Takes a rule's schedule as the best one known, if it is better.
    pub fn improved_by(self, run: &Run) -> Self {
        if run.lmax >= self.upper {
            return self;
        }
        Self { upper: run.lmax, completion: run.schedule.completion().to_vec(), ..self }
    }

    /// L*, once the bounds meet.
    pub fn proved(&self) -> Option<Time> {
        (self.lower == self.upper).then_some(self.lower)
    }

    /// Updates the bounds with the verdict on whether a schedule with Lmax ≤ `delta` exists.
    fn narrow(&mut self, instance: &Instance, delta: Time, verdict: Feasibility) {
        match verdict {
            Feasibility::Impossible => self.lower = delta + 1,
            Feasibility::Met(completion) => {
                let lateness = instance.tasks().iter().zip(&completion).map(|(task, slot)| slot - task.due);
                self.upper = lateness.max().unwrap_or(delta);
                self.completion = completion;
            }
        }
    }
}

/// Returns the bounds after the first turn of [`prove`], which is enough to find the optimum of most small instances.
/// The page calls nothing else in this module, so its first download contains only the depth-first search.
pub fn at_a_glance(problem: &Problem, solution: &Solution) -> Bounds {
    let mut bounds = Bounds::of(solution);
    if bounds.proved().is_none()
        && let Some(windows) = Windows::for_shift(problem, solution, bounds.lower)
        && let Some(verdict) = DepthFirstSearch::new(problem, &windows).advance(TURN)
    {
        bounds.narrow(problem.instance, bounds.lower, verdict);
    }
    bounds
}

/// Narrows the bounds until they meet or `watcher` stops it, which may take exponential time.
/// `solution` is the algorithm's, under any tie order.
///
/// ```
/// # use std::ops::ControlFlow;
/// # use garey_johnson::{explore::optimum, formats::examples, solve};
/// let instance = examples::open("small-failure").unwrap().instance;
/// let solution = solve(&instance).unwrap();
/// let bounds = optimum::prove(&instance, &solution, &mut |_| ControlFlow::Continue(()));
/// assert_eq!(bounds.proved(), Some(solution.lmax - 1));
/// ```
pub fn prove(instance: &Instance, solution: &Solution, watcher: Watcher<Bounds>) -> Bounds {
    let mut bounds = Bounds::of(solution);
    if bounds.proved().is_some() {
        return bounds;
    }
    let problem = Problem::new(instance);
    // One trial tests the lower bound, which is usually the optimum. In case that trial takes long, a second trial
    // alternates with it and tries to improve the best schedule.
    let (mut rising, mut falling): (Option<Trial>, Option<Trial>) = (None, None);
    let mut is_rising_turn = true;
    // The depth-first search has these turns to itself, since it ends most proofs in its first descent.
    let mut head_start = 1 + turns_for_one_schedule(instance);
    while bounds.proved().is_none() && watcher(&bounds).is_continue() {
        if rising.as_ref().is_some_and(|trial| trial.delta < bounds.lower) {
            // The lower bound may have risen to the shift that the other has been working on.
            rising = falling.take_if(|trial| trial.delta == bounds.lower);
        }
        let (trial, delta) = match is_rising_turn || bounds.lower + 1 == bounds.upper {
            true => (&mut rising, bounds.lower),
            false => (&mut falling, bounds.upper - 1),
        };
        if trial.as_ref().is_none_or(|trial| trial.delta != delta) {
            *trial = Trial::new(&problem, solution, delta);
        }
        match trial.as_mut().map_or(Some(Feasibility::Impossible), |trial| trial.take_turn(head_start == 0)) {
            Some(verdict) => bounds.narrow(instance, delta, verdict),
            None => {
                is_rising_turn = !is_rising_turn;
                head_start = head_start.saturating_sub(1);
            }
        }
    }
    bounds
}

/// Like [`prove`], but gives up after `turns` turns of about a millisecond each, on top of those that
/// it may take just to lay out one schedule.
pub fn within(instance: &Instance, solution: &Solution, turns: u32) -> Bounds {
    let mut left = 0..u64::from(turns) + turns_for_one_schedule(instance);
    prove(instance, solution, &mut |_| left.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(())))
}

fn turns_for_one_schedule(instance: &Instance) -> u64 {
    4 * solve_steps(instance) / TURN
}
