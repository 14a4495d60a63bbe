//! What makes an instance instructive for the topics asked.

use crate::algorithm::due_dates::three_loops;
use crate::algorithm::{Problem, Solution, shift};
use crate::model::exercise::{Topic, Topics};
use crate::model::{Instance, Time};
use crate::proof::decomposition::{decompose, worst_task};

/// Every variant has at least this many of each feature below, and the exercise asks about this many.
pub const PUSHES: usize = 2;
pub const CAPS: usize = 1;
pub const WINDOWS: usize = 1;
pub const GROUPS: usize = 2;
pub const SLOTS: usize = 3;
pub const SETS: usize = 2;

#[derive(Clone, Copy)]
pub struct Needs {
    pub topics: Topics,
    /// Whether the worst task must miss its D, with enough sets to explain it.
    pub has_delay: bool,
}

#[derive(Clone, Copy)]
pub struct Rating {
    /// How far the instance is from meeting all the needs.
    pub shortfall: usize,
    /// The tasks that Δ* leaves a single slot. With any, Δ* is the lowest value of the paper's range.
    pub tight_tasks: usize,
}

impl Needs {
    /// `None` if the instance is of no use even as a step on the way.
    pub fn rate(&self, instance: &Instance) -> Option<Rating> {
        if has_needless_arc(instance) {
            return None;
        }
        let problem = Problem::new(instance);
        let solution = Solution::from_trace(&problem, &shift::least(&problem)?)?;
        if has_empty_slot(&solution) || (self.has_delay && !has_delay_with_sets(instance, &solution)) {
            return None;
        }
        let size = instance.tasks().len();
        let arcs = instance.graph().arc_count();
        // Enough arcs to matter, and few enough to read on a phone.
        let mut shortfall = (size / 2).saturating_sub(arcs) + arcs.saturating_sub(size - size / 5);
        if self.topics.has(Topic::Releases) {
            shortfall += PUSHES.saturating_sub(pushes(instance, &solution));
        }
        if self.topics.has(Topic::DueDates) {
            let reductions = three_loops(&problem, solution.delta).reductions;
            let caps = reductions.iter().filter(|reduction| reduction.successor.is_some()).count();
            shortfall += CAPS.saturating_sub(caps) + WINDOWS.saturating_sub(reductions.len() - caps);
            // The first reduction must be a cap, so that each question number refers to the same kind of question for
            // the whole class.
            shortfall += usize::from(reductions.first().is_some_and(|first| first.successor.is_none()));
        }
        if self.topics.has(Topic::List) {
            let groups = solution.list.chunk_by(|&a, &b| solution.modified_due[a] == solution.modified_due[b]);
            // The last group is all that is left, and is not asked for.
            shortfall += (GROUPS + 1).saturating_sub(groups.count());
        }
        if self.topics.has(Topic::Slots) {
            shortfall += SLOTS.saturating_sub(solution.schedule.slots().len());
            shortfall += usize::from(!passes_over_a_task(instance, &solution));
        }
        let releases = instance.tasks().iter().zip(&solution.effective_release);
        let tight_tasks = releases.filter(|(task, release)| task.due + solution.delta == **release + 1).count();
        Some(Rating { shortfall, tight_tasks })
    }
}

/// Whether some arc is implied by a longer path. Such an arc only clutters the drawing.
fn has_needless_arc(instance: &Instance) -> bool {
    let graph = instance.graph();
    // A bit for each task: a variant has fewer than 64.
    let mut descendants = vec![0u64; instance.tasks().len()];
    for &task in graph.topological_order().iter().rev() {
        let mut children = 0;
        let mut further = 0;
        for &next in graph.successors(task) {
            children |= 1 << next;
            further |= descendants[next];
        }
        if children & further != 0 {
            return true;
        }
        descendants[task] = children | further;
    }
    false
}

fn has_empty_slot(solution: &Solution) -> bool {
    let slots = solution.schedule.slots();
    slots.last().is_some_and(|last| last.time != slots.len() as Time)
}

fn has_delay_with_sets(instance: &Instance, solution: &Solution) -> bool {
    let worst = worst_task(instance, solution);
    solution.is_late(worst) && decompose(instance, solution, worst).sets.len() >= SETS
}

fn pushes(instance: &Instance, solution: &Solution) -> usize {
    let releases = instance.tasks().iter().zip(&solution.effective_release);
    releases.filter(|(task, effective)| **effective > task.release).count()
}

/// Whether the list matters in one of the slots that are asked for.
fn passes_over_a_task(instance: &Instance, solution: &Solution) -> bool {
    instance.tasks().iter().enumerate().any(|(task, dates)| {
        let predecessors = instance.graph().predecessors(task).iter();
        let ready = predecessors.map(|&before| solution.completion(before)).fold(dates.release, Time::max);
        ready < SLOTS as Time && solution.completion(task) > ready + 1
    })
}
