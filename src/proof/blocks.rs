//! Why the guarantees are asymptotically tight (Lemma 12): in H and G+z, the algorithm spends 2u − 1 slots on each
//! block of u = ⌈m/2⌉ rows, where u suffice.

use std::ops::Range;

use super::families::{Family, FamilyMember, row_size};
use crate::algorithm::list;
use crate::model::{Instance, Interval, Schedule};
use crate::text::Notation;

/// Whether the tasks are named as in the families. Only the first and last tasks are checked, because this is called
/// for every name that is drawn.
pub fn has_family_names(instance: &Instance) -> bool {
    let tasks = instance.tasks();
    let is_family_name = |id: &str| id == "z" || Notation::parse(id).is_some();
    tasks.len() > 1 && is_family_name(&tasks[0].id) && is_family_name(&tasks[tasks.len() - 1].id)
}

impl FamilyMember {
    /// Returns the family member that equals this instance exactly, if there is one.
    pub fn recognise(instance: &Instance) -> Option<Self> {
        let tasks = instance.tasks();
        let processors = instance.processors();
        let last_row: usize = Notation::parse(&tasks.last()?.id)?.row.parse().ok()?;
        let family = match tasks[0].id.as_str() {
            "z" => Family::GWithZ,
            _ if Family::H.processors().contains(&processors) => Family::H,
            _ => Family::G,
        };
        let member = Self { family, blocks: last_row.checked_add(1)? / processors.div_ceil(2), processors };
        // Counting is quicker than building, and tells most other instances apart.
        let size = member.blocks.checked_mul(member.block_size())? + member.first_in_a_block();
        (size == tasks.len() && member.build().ok()?.instance == *instance).then_some(member)
    }

    /// Returns u = ⌈m/2⌉, the number of rows in a block.
    pub fn rows_in_a_block(self) -> usize {
        self.processors.div_ceil(2)
    }

    fn block_size(self) -> usize {
        (0..self.rows_in_a_block()).map(|row| row_size(self.processors, row).total()).sum()
    }

    /// Returns the index of the first task of the first block. Task z comes before it and belongs to no block.
    fn first_in_a_block(self) -> usize {
        usize::from(self.family == Family::GWithZ)
    }

    /// The indices of a block's tasks. Blocks count from 0.
    pub fn block(self, index: usize) -> Range<usize> {
        let start = self.first_in_a_block() + index * self.block_size();
        start..start + self.block_size()
    }

    /// The slots that a block takes in a schedule of the member.
    pub fn block_interval(self, index: usize, schedule: &Schedule) -> Interval {
        let slots = || schedule.completion()[self.block(index)].iter().copied();
        Interval { start: slots().min().unwrap_or(1) - 1, end: slots().max().unwrap_or(0) }
    }

    /// An optimal schedule of the member's `instance`: the a tasks, which have the successors, always go first.
    /// z runs before all the blocks, as G has a slot to spare.
    pub fn optimal_schedule(self, instance: &Instance) -> Schedule {
        let tasks = instance.tasks();
        let first = self.first_in_a_block();
        let waits_for_z = instance.with_tasks(|tasks| {
            for task in &mut tasks[first..] {
                task.release += first as i64;
            }
        });
        let (mut order, b_tasks): (Vec<usize>, Vec<usize>) =
            (0..tasks.len()).partition(|&task| !tasks[task].id.starts_with('b'));
        order.extend(b_tasks);
        list::schedule(waits_for_z.as_ref().unwrap_or(instance), &order)
    }
}
