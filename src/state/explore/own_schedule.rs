//! The schedule that the user builds by hand under "Your own".

use std::collections::HashMap;

use crate::model::{Instance, Time, limits};

/// Each task's slot, in the order of the instance's tasks. The schedule need not be feasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OwnSchedule(Vec<Time>);

impl OwnSchedule {
    /// Returns `None` unless there is exactly one slot for each task.
    pub(in crate::state) fn new(slots: Vec<Time>, instance: &Instance) -> Option<Self> {
        (slots.len() == instance.tasks().len()).then(|| Self(slots.into_iter().map(nearest_slot).collect()))
    }

    pub fn slots(&self) -> &[Time] {
        &self.0
    }

    pub(in crate::state) fn with_task_in(mut self, task: usize, slot: Time) -> Self {
        if let Some(old_slot) = self.0.get_mut(task) {
            *old_slot = nearest_slot(slot);
        }
        self
    }

    /// Every task keeps its slot through an edit of the instance. Each new task gets a new slot at the end.
    pub(in crate::state) fn after_edit(&self, old: &Instance, new: &Instance) -> Self {
        let slot_by_name: HashMap<&str, Time> =
            old.tasks().iter().map(|task| task.id.as_str()).zip(self.0.iter().copied()).collect();
        // An edit that keeps the number of tasks can bring in a name only by renaming a task.
        let may_be_renamed = old.tasks().len() == new.tasks().len();
        let mut last_slot = self.0.iter().copied().max().unwrap_or(0);
        let slots = new.tasks().iter().enumerate().map(|(index, task)| match slot_by_name.get(task.id.as_str()) {
            Some(&slot) => slot,
            None if may_be_renamed => self.0[index],
            None => {
                last_slot = nearest_slot(last_slot + 1);
                last_slot
            }
        });
        Self(slots.collect())
    }
}

fn nearest_slot(time: Time) -> Time {
    time.clamp(1, *limits::DUE.end())
}
