//! The slots worth using, numbered from 0, so that no table grows with the size of the times.
//!
//! They are the n slots in which one processor would be busy if there were no arcs. If any schedule
//! keeps to the windows, a list schedule does, and a list schedule uses no other slot: it leaves a slot
//! empty only when every released task has run, and until then it works at least as fast as one processor.

use std::ops::RangeInclusive;

use super::bound::SlotIndex;
use crate::explore::optimum::windows::Windows;
use crate::model::{Graph, Time};

pub struct UsableSlots(Vec<Time>);

impl UsableSlots {
    pub fn new(windows: &Windows) -> Self {
        let mut release = windows.release.clone();
        release.sort_unstable();
        let ends = release.into_iter().scan(Time::MIN, |end, release| {
            *end = release.max(*end) + 1;
            Some(*end)
        });
        Self(ends.collect())
    }

    /// The time at which the slot ends.
    pub fn time(&self, slot: SlotIndex) -> Time {
        self.0[slot as usize]
    }

    /// Each task's window in these slots. Both ends rise strictly along every arc.
    pub fn within(&self, Windows { release, due }: &Windows, graph: &Graph) -> Vec<RangeInclusive<SlotIndex>> {
        let count_until = |time: Time| self.0.partition_point(|&end| end <= time) as SlotIndex;
        let mut last: Vec<SlotIndex> = due.iter().map(|&due| count_until(due) - 1).collect();
        // Due dates in the same gap map to the same slot, so they must be made to rise along the arcs again.
        for &task in graph.topological_order().iter().rev() {
            last[task] = graph.successors(task).iter().map(|&next| last[next] - 1).fold(last[task], SlotIndex::min);
        }
        release.iter().zip(last).map(|(&release, last)| count_until(release)..=last).collect()
    }
}

#[test]
fn a_gap_is_skipped_and_due_dates_within_it_still_rise_along_arcs() {
    use crate::model::{Instance, Task};
    let tasks = vec![Task::new("a", 0, 500), Task::new("b", 1, 501), Task::new("c", 1000, 2000)];
    let instance = Instance::new(2, tasks, vec![(0, 1)]).unwrap();
    let windows = Windows { release: vec![0, 1, 1000], due: vec![500, 501, 2000] };
    let slots = UsableSlots::new(&windows);
    assert_eq!(slots.0, [1, 2, 1001]);
    assert_eq!(slots.within(&windows, instance.graph()), [0..=0, 1..=1, 2..=2]);
}
