//! Follows the ways to break ties slot by slot, merging those that have run the same tasks.
//!
//! Any series of choices comes from one tie order: the order in which the tasks ran.

use fixedbitset::FixedBitSet;

use super::aim::Aim;
use crate::algorithm::Solution;
use crate::model::{Instance, Time};

#[derive(Clone)]
struct Partial {
    done: FixedBitSet,
    order: Vec<u16>,
    lmax: Time,
    /// A measure of progress: the number of tasks that have run, plus the number of arcs that leave them.
    progress: Time,
}

pub struct Beam<'a> {
    pub instance: &'a Instance,
    pub solution: &'a Solution,
    pub aim: Aim,
    /// The tasks sorted by D. Among ties, promising tasks come first, and twins (tasks with the same due date and
    /// successors) are adjacent.
    pub list: &'a [usize],
    pub steps_left: u64,
}

impl Beam<'_> {
    /// Runs a beam search that keeps `width` partial schedules. Returns the order found and whether the search was
    /// exhaustive, or `None` if the steps run out.
    pub fn run(&mut self, width: usize) -> Option<(Vec<usize>, bool)> {
        let (size, aim) = (self.list.len(), self.aim);
        // Lmax is never below Δ*, so lesser values need not be told apart.
        let lmax = self.solution.delta;
        let mut layer = vec![Partial { done: FixedBitSet::with_capacity(size), order: Vec::new(), lmax, progress: 0 }];
        let (mut slot, mut is_exhaustive) = (0, true);
        while let Some(release) = layer.iter().filter_map(|partial| self.next_release(partial)).min() {
            slot = release.max(slot) + 1;
            let mut next = Vec::new();
            for partial in &layer {
                is_exhaustive &= self.branch(partial, slot, width, &mut next)?;
            }
            next.sort_by(|a, b| (a.done.ones().cmp(b.done.ones())).then(aim.cost(a.lmax).cmp(&aim.cost(b.lmax))));
            next.dedup_by(|a, b| a.done == b.done);
            next.sort_by_key(|partial| (aim.cost(partial.lmax), aim.cost(-partial.progress)));
            is_exhaustive &= next.len() <= width;
            next.truncate(width);
            layer = next;
        }
        Some((layer.first()?.order.iter().map(|&task| task.into()).collect(), is_exhaustive))
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps_left = self.steps_left.checked_sub(steps as u64)?;
        Some(())
    }

    fn next_release(&self, partial: &Partial) -> Option<Time> {
        partial.done.zeroes().map(|task| self.solution.effective_release[task]).min()
    }

    fn are_twins(&self, one: usize, other: usize) -> bool {
        let (graph, tasks) = (self.instance.graph(), self.instance.tasks());
        tasks[one].due == tasks[other].due && graph.successors(one) == graph.successors(other)
    }

    /// Adds up to `max_branches` ways to fill the slot to `next`, and returns whether those were all the ways.
    fn branch(&mut self, partial: &Partial, slot: Time, max_branches: usize, next: &mut Vec<Partial>) -> Option<bool> {
        let (graph, due) = (self.instance.graph(), &self.solution.modified_due);
        self.spend(2 * self.list.len() + graph.arc_count())?;
        let is_available = |&task: &usize| {
            !partial.done[task]
                && self.solution.effective_release[task] < slot
                && graph.predecessors(task).iter().all(|&before| partial.done[before])
        };
        let available: Vec<usize> = self.list.iter().copied().filter(is_available).collect();
        let count = available.len().min(self.instance.processors());
        let last_due = available[..count].last().map_or(0, |&task| due[task]);
        let sure = available.partition_point(|&task| due[task] < last_due);
        let tied = &available[..available.partition_point(|&task| due[task] <= last_due)];
        let mut after_twins = vec![tied.len(); tied.len()];
        for position in (1..tied.len()).rev() {
            after_twins[position - 1] =
                if self.are_twins(tied[position - 1], tied[position]) { after_twins[position] } else { position };
        }
        let mut positions: Vec<usize> = (0..count).collect();
        for _ in 0..max_branches {
            self.spend(200 + self.list.len())?;
            next.push(self.extend(partial, slot, positions.iter().map(|&position| tied[position])));
            let movable =
                (sure..count).rev().find(|&index| after_twins[positions[index]] + count - index <= tied.len());
            let Some(index) = movable else { return Some(true) };
            let start = after_twins[positions[index]];
            positions.splice(index.., start..start + count - index);
        }
        Some(false)
    }

    fn extend(&self, partial: &Partial, slot: Time, tasks: impl Iterator<Item = usize>) -> Partial {
        let mut longer = partial.clone();
        for task in tasks {
            longer.done.insert(task);
            longer.order.push(task as u16);
            longer.lmax = longer.lmax.max(slot - self.instance.tasks()[task].due);
            longer.progress += 1 + self.instance.graph().successors(task).len() as Time;
        }
        longer
    }
}
