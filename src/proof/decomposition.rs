//! The decomposition procedure (section 4) and the chain of decompositions (section 6).

use std::cmp::Reverse;

use crate::algorithm::Solution;
use crate::model::{Instance, Time};

/// One set M^i.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Set {
    /// The task j_i, from which the set is built.
    pub anchor: usize,
    /// The last slot before the anchor's that is not full of tasks due by the anchor's D.
    pub tau: Time,
    /// In instance order.
    pub tasks: Vec<usize>,
    /// The members released before τ, in instance order. Without any, the procedure stops.
    pub early: Vec<usize>,
    /// δ(τ, D − 1), in instance order: where Lemma 5 finds a predecessor of each early member.
    pub blockers: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decomposition {
    /// The task g, from which the decomposition starts.
    pub task: usize,
    /// M^0 to M^l; never empty.
    pub sets: Vec<Set>,
    /// The task a(g), if there is one. The next decomposition of the chain starts from it.
    pub next: Option<usize>,
}

impl Decomposition {
    /// Returns l(g), the index of the last set.
    pub fn last_index(&self) -> usize {
        self.sets.len() - 1
    }

    /// M^l, the earliest in time.
    pub fn last_set(&self) -> &Set {
        &self.sets[self.last_index()]
    }

    pub fn members(&self) -> impl Iterator<Item = usize> + '_ {
        self.sets.iter().flat_map(|set| set.tasks.iter().copied())
    }
}

/// δ(t, D): the tasks of slot t whose modified due date is at most D, in instance order.
pub fn due_in_slot(solution: &Solution, slot: Time, due: Time) -> Vec<usize> {
    let mut tasks = solution.schedule.tasks_in(slot).to_vec();
    tasks.retain(|&task| solution.modified_due[task] <= due);
    tasks.sort_unstable();
    tasks
}

fn set_from(processors: usize, solution: &Solution, anchor: usize) -> Set {
    let due = solution.modified_due[anchor];
    let mut tasks = due_in_slot(solution, solution.completion(anchor), due);
    let mut tau = solution.completion(anchor) - 1;
    loop {
        let urgent = due_in_slot(solution, tau, due);
        if urgent.len() < processors {
            break;
        }
        tasks.extend(urgent);
        tau -= 1;
    }
    tasks.sort_unstable();
    let early = tasks.iter().copied().filter(|&task| solution.effective_release[task] < tau).collect();
    Set { anchor, tau, tasks, early, blockers: due_in_slot(solution, tau, due - 1) }
}

/// Runs the decomposition procedure from `task`. Any task is accepted, though the lemmas need a late task. Each slot is
/// visited at most twice.
pub fn decompose(instance: &Instance, solution: &Solution, task: usize) -> Decomposition {
    let mut sets = Vec::new();
    let mut anchor = task;
    loop {
        let set = set_from(instance.processors(), solution, anchor);
        let blockers: &[usize] = if set.early.is_empty() { &[] } else { &set.blockers };
        let latest = blockers.iter().copied().min_by_key(|&blocker| Reverse(solution.modified_due[blocker]));
        let goes_on = blockers.len() > 1;
        sets.push(set);
        match latest {
            Some(next) if goes_on => anchor = next,
            next => return Decomposition { task, sets, next },
        }
    }
}

/// The first task whose lateness is Lmax.
pub fn worst_task(instance: &Instance, solution: &Solution) -> usize {
    let mut tasks = instance.tasks().iter().enumerate();
    tasks.position(|(task, dates)| solution.completion(task) - dates.due == solution.lmax).unwrap_or(0)
}

/// The decomposition from `task`, late or not, and then from each a(g) for as long as it is late.
pub fn chain_from(instance: &Instance, solution: &Solution, task: usize) -> Vec<Decomposition> {
    std::iter::successors(Some(decompose(instance, solution, task)), |last| {
        let next = last.next.filter(|&next| solution.is_late(last.task) && solution.is_late(next))?;
        Some(decompose(instance, solution, next))
    })
    .collect()
}

/// The chain of the proofs, which is empty when no task is late.
pub fn chain(instance: &Instance, solution: &Solution) -> Vec<Decomposition> {
    let first = worst_task(instance, solution);
    if solution.is_late(first) { chain_from(instance, solution, first) } else { Vec::new() }
}
