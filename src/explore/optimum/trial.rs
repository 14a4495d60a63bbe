//! The question whether a schedule with Lmax ≤ Δ exists, answered a turn at a time.

use std::cell::OnceCell;

use super::search::{Search, Verdict};
use super::windows::Windows;
use crate::algorithm::due_dates::one_pass;
use crate::algorithm::{Problem, Solution, list};
use crate::explore::effort::solve_steps;
use crate::model::{Instance, Time};

/// The steps that one search takes before the other has its turn.
pub const TURN: u64 = 400_000;

/// An instance's paths, and on demand those with every arc reversed.
pub struct Directions<'a> {
    forward: Problem<'a>,
    reversed: &'a OnceCell<Instance>,
    backward: OnceCell<Problem<'a>>,
}

impl<'a> Directions<'a> {
    /// `reversed` is an empty place to keep the reversed instance.
    pub fn new(instance: &'a Instance, reversed: &'a OnceCell<Instance>) -> Self {
        Self { forward: Problem::new(instance), reversed, backward: OnceCell::new() }
    }

    fn backward(&self) -> &Problem<'a> {
        let instance = self.forward.instance;
        let reverse = || {
            let arcs = instance.graph().arcs().map(|(from, to)| (to, from)).collect();
            Instance::new(instance.processors(), instance.tasks().to_vec(), arcs).expect("reversal makes no cycle")
        };
        self.backward.get_or_init(|| Problem::new(self.reversed.get_or_init(reverse)))
    }
}

pub struct Trial<'a, 'i> {
    pub delta: Time,
    directions: &'a Directions<'i>,
    windows: Windows,
    forward: Search<'a>,
    /// The search from the last slot to the first. Either way can be far the easier.
    backward: Option<Search<'a>>,
    turns: u64,
}

impl<'a, 'i> Trial<'a, 'i> {
    /// `None` if the consistency test already says no.
    pub fn new(directions: &'a Directions<'i>, solution: &Solution, delta: Time) -> Option<Self> {
        let problem = &directions.forward;
        let due = match delta == solution.delta {
            true => solution.modified_due.clone(),
            false => one_pass(problem, delta).due_dates(problem.instance)?,
        };
        let windows = Windows { release: problem.release.clone(), due };
        Some(Self { delta, directions, forward: Search::new(problem, &windows), backward: None, windows, turns: 0 })
    }

    pub fn take_turn(&mut self) -> Option<Verdict> {
        let problem = &self.directions.forward;
        // Most searches end in less time than narrowing the windows would take.
        if self.backward.is_none() && self.turns * TURN > 4 * solve_steps(problem.instance) {
            let Some(narrow) = self.windows.clone().narrowed(problem.instance) else {
                return Some(Verdict::Impossible);
            };
            self.forward = Search::new(problem, &narrow);
            self.backward = Some(Search::new(self.directions.backward(), &narrow.mirrored(self.end())));
        }
        self.turns += 1;
        let end = self.end();
        let Some(backward) = self.backward.as_mut().filter(|_| self.turns.is_multiple_of(2)) else {
            return self.forward.advance(TURN);
        };
        Some(match backward.advance(TURN)? {
            Verdict::Met(slots) => {
                Verdict::Met(shifted_left(problem.instance, slots.iter().map(|slot| end + 1 - slot)))
            }
            Verdict::Impossible => Verdict::Impossible,
        })
    }

    /// The time that the backward search counts from.
    fn end(&self) -> Time {
        self.windows.due.iter().copied().max().unwrap_or(0)
    }
}

/// The list schedule in the order of a feasible one, in which no task ends later.
fn shifted_left(instance: &Instance, completion: impl Iterator<Item = Time>) -> Vec<Time> {
    list::schedule(instance, &list::least_first(&completion.collect::<Vec<_>>())).completion().to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::solve;
    use crate::explore::generate::{Dating, Recipe, Shape};
    use crate::model::violations;

    /// Small instances are settled before the backward search would start, so this starts it at once.
    #[test]
    fn the_backward_search_agrees_with_the_forward_one() {
        let mut counts = [0, 0];
        for seed in 0..1500 {
            let dating = if seed % 2 == 0 { Dating::Zero } else { Dating::Random };
            let recipe = Recipe { shape: Shape::Layered, tasks: 60, processors: 3, dating, seed };
            let instance = recipe.build().unwrap().instance;
            let (solution, reversed) = (solve(&instance).unwrap(), OnceCell::new());
            let directions = Directions::new(&instance, &reversed);
            let meets = |turns: u64, delta: Time| {
                let mut trial = Trial { turns, ..Trial::new(&directions, &solution, delta).unwrap() };
                let Some(Verdict::Met(completion)) = (0..).find_map(|_| trial.take_turn()) else { return false };
                assert_eq!(violations(&instance, &completion), []);
                assert!(instance.tasks().iter().zip(completion).all(|(task, slot)| slot <= task.due + delta));
                true
            };
            for delta in solution.delta..solution.lmax {
                assert_eq!(meets(0, delta), meets(99, delta), "{recipe:?}");
                counts[usize::from(meets(0, delta))] += 1;
            }
        }
        assert!(counts.iter().all(|&count| count > 10), "{counts:?}");
    }
}
