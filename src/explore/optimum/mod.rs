//! The true optimum L*, by asking for which shifts Δ a schedule can meet every due date d + Δ.

mod search;
mod trial;
mod windows;

use std::cell::OnceCell;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::effort::{Watcher, solve_steps};
use crate::algorithm::Solution;
use crate::model::{Instance, Time};
use search::Verdict;
use trial::{Directions, TURN, Trial};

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

    /// L*, once the bounds meet.
    pub fn proved(&self) -> Option<Time> {
        (self.lower == self.upper).then_some(self.lower)
    }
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
    let reversed = OnceCell::new();
    let directions = Directions::new(instance, &reversed);
    // One search tests the lower bound, which is usually the answer. In case it sticks, another
    // takes turns with it to improve the schedule.
    let (mut rising, mut falling): (Option<Trial>, Option<Trial>) = (None, None);
    let mut is_rising_turn = true;
    while bounds.proved().is_none() && watcher(&bounds).is_continue() {
        let (trial, delta) = match is_rising_turn || bounds.lower + 1 == bounds.upper {
            true => (&mut rising, bounds.lower),
            false => (&mut falling, bounds.upper - 1),
        };
        if trial.as_ref().is_none_or(|trial| trial.delta != delta) {
            *trial = Trial::new(&directions, solution, delta);
        }
        match trial.as_mut().map_or(Some(Verdict::Impossible), Trial::take_turn) {
            Some(Verdict::Impossible) => bounds.lower = delta + 1,
            Some(Verdict::Met(completion)) => {
                let lateness = instance.tasks().iter().zip(&completion).map(|(task, slot)| slot - task.due);
                bounds = Bounds { lower: bounds.lower, upper: lateness.max().unwrap_or(delta), completion };
            }
            None => is_rising_turn = !is_rising_turn,
        }
    }
    bounds
}

/// Like [`prove`], but gives up after `turns` turns of about a millisecond each, on top of those that
/// it may take just to lay out one schedule.
pub fn within(instance: &Instance, solution: &Solution, turns: u32) -> Bounds {
    let mut left = 0..u64::from(turns) + 4 * solve_steps(instance) / TURN;
    prove(instance, solution, &mut |_| left.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(())))
}
