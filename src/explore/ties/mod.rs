//! Other ways to break ties. A tie order is a permutation of the tasks, and the list is that order
//! stably sorted by D.

mod aim;
mod beam;

use serde::{Deserialize, Serialize};

use super::effort::list_steps;
use super::random::RandomNumbers;
use crate::algorithm::{Solution, list};
use crate::model::{Document, Instance, Ties, Time};
use crate::rules::hu::levels;
use aim::Aim;

const SAMPLING_STEPS: u64 = 1_000_000;
const MAX_SAMPLES: u64 = 20;
const BEAM_STEPS: u64 = 8_000_000;

/// The best or worst tie order found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Extreme {
    pub order: Vec<usize>,
    pub lmax: Time,
    /// Whether `lmax` is proved to be the extreme over all orders. Otherwise it is only a bound on the extreme.
    pub is_exact: bool,
}

/// `solution` with its ties broken by `order`, or `None` if that is no permutation of the tasks.
pub fn apply(instance: &Instance, solution: &Solution, order: &[usize]) -> Option<Solution> {
    let mut tasks = order.to_vec();
    tasks.sort_unstable();
    if !tasks.into_iter().eq(0..instance.tasks().len()) {
        return None;
    }
    let mut list = order.to_vec();
    list.sort_by_key(|&task| solution.modified_due[task]);
    let schedule = list::schedule(instance, &list);
    Some(Solution { lmax: schedule.lmax(instance)?, list, schedule, ..solution.clone() })
}

/// The solution under a document's tie-break, from the one in instance order.
pub fn break_as_chosen(document: &Document, solution: Solution) -> Solution {
    if document.ties == Ties::InstanceOrder {
        return solution;
    }
    apply(&document.instance, &solution, &chosen_order(document, &solution)).unwrap_or(solution)
}

/// The tie order that a document's tie-break stands for. `solution` is the one in instance order.
pub fn chosen_order(document: &Document, solution: &Solution) -> Vec<usize> {
    let size = solution.list.len();
    match &document.ties {
        Ties::InstanceOrder => (0..size).collect(),
        Ties::Best => best(&document.instance, solution).order,
        Ties::Worst => worst(&document.instance, solution).order,
        Ties::Random(seed) => random(*seed, size),
        Ties::Custom(order) => order.to_vec(),
    }
}

/// The order of `size` tasks that `seed` stands for, now and in every later version. Each task's key
/// depends only on the seed and its index, so adding a task leaves the others in their order.
pub fn random(seed: u32, size: usize) -> Vec<usize> {
    let mut random = RandomNumbers::new(seed);
    let mut keyed: Vec<(u32, usize)> = (0..size).map(|task| (random.next_u32(), task)).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, task)| task).collect()
}

/// The order with the least Lmax that a fixed amount of work finds.
pub fn best(instance: &Instance, solution: &Solution) -> Extreme {
    extreme(instance, solution, Aim::Best)
}

/// The order with the greatest Lmax that a fixed amount of work finds.
pub fn worst(instance: &Instance, solution: &Solution) -> Extreme {
    extreme(instance, solution, Aim::Worst)
}

fn extreme(instance: &Instance, solution: &Solution, aim: Aim) -> Extreme {
    let size = instance.tasks().len();
    // Every order reaches Δ* on two processors, and none beats it on more.
    let is_settled = |lmax: Time| instance.processors() <= 2 || (aim == Aim::Best && lmax == solution.delta);
    let consider = |found: &mut Extreme, order: Vec<usize>| {
        let lmax = apply(instance, solution, &order).map_or(found.lmax, |other| other.lmax);
        if aim.cost(lmax) < aim.cost(found.lmax) {
            *found = Extreme { order, lmax, is_exact: is_settled(lmax) };
        }
    };
    let order: Vec<usize> = (0..size).collect();
    let lmax = apply(instance, solution, &order).map_or(solution.lmax, |first| first.lmax);
    let mut found = Extreme { order, lmax, is_exact: is_settled(lmax) };
    if found.is_exact {
        return found;
    }

    let (graph, height) = (instance.graph(), levels(instance));
    let mut promising = found.order.clone();
    promising.sort_by_key(|&task| {
        let successors = graph.successors(task);
        (aim.cost(-height[task]), aim.cost(-(successors.len() as Time)), successors, instance.tasks()[task].due)
    });
    consider(&mut found, promising.clone());
    for seed in 0..(SAMPLING_STEPS / list_steps(instance)).min(MAX_SAMPLES) {
        consider(&mut found, random(seed as u32, size));
    }

    promising.sort_by_key(|&task| solution.modified_due[task]);
    let mut beam = beam::Beam { instance, solution, aim, list: &promising, steps_left: BEAM_STEPS };
    let mut width = 2;
    while !found.is_exact {
        let Some((order, is_exhaustive)) = beam.run(width) else { break };
        consider(&mut found, order);
        found.is_exact |= is_exhaustive;
        width *= 8;
    }
    found
}
