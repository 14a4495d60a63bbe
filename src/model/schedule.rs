//! Which task runs in which slot, and the check that this is allowed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Instance, Time};

/// The interval [time − 1, time] and its tasks, in the order of their processors.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slot {
    pub time: Time,
    pub tasks: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Schedule {
    completion: Vec<Time>,
    slots: Vec<Slot>,
}

impl Schedule {
    /// Tasks that share a slot take processors in the order of `list`, which names every task once.
    pub fn new(completion: Vec<Time>, list: impl IntoIterator<Item = usize>) -> Self {
        let mut by_time: BTreeMap<Time, Vec<usize>> = BTreeMap::new();
        for task in list {
            by_time.entry(completion[task]).or_default().push(task);
        }
        let slots = by_time.into_iter().map(|(time, tasks)| Slot { time, tasks }).collect();
        Self { completion, slots }
    }

    /// Each task's slot (C).
    pub fn completion(&self) -> &[Time] {
        &self.completion
    }

    /// The slots that hold a task, earliest first.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    pub fn tasks_in(&self, time: Time) -> &[usize] {
        let found = self.slots.binary_search_by_key(&time, |slot| slot.time);
        found.map_or(&[], |index| &self.slots[index].tasks)
    }

    /// Returns the task's processor, counted from 1.
    pub fn processor(&self, task: usize) -> usize {
        1 + self.tasks_in(self.completion[task]).iter().take_while(|&&other| other != task).count()
    }

    /// The greatest C − d, or `None` without tasks.
    pub fn lmax(&self, instance: &Instance) -> Option<Time> {
        instance.tasks().iter().zip(&self.completion).map(|(task, slot)| slot - task.due).max()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Violation {
    BeforeRelease { task: usize },
    Precedence { before: usize, after: usize },
    Overfull { time: Time, count: usize },
}

/// Everything that keeps `completion` from being a feasible schedule, straight from the definition.
pub fn violations(instance: &Instance, completion: &[Time]) -> Vec<Violation> {
    let mut found = Vec::new();
    let mut load: BTreeMap<Time, usize> = BTreeMap::new();
    for (task, (dates, &time)) in instance.tasks().iter().zip(completion).enumerate() {
        *load.entry(time).or_default() += 1;
        if time <= dates.release {
            found.push(Violation::BeforeRelease { task });
        }
    }
    let reversed = instance.graph().arcs().filter(|&(before, after)| completion[after] <= completion[before]);
    found.extend(reversed.map(|(before, after)| Violation::Precedence { before, after }));
    let overfull = load.into_iter().filter(|&(_, count)| count > instance.processors());
    found.extend(overfull.map(|(time, count)| Violation::Overfull { time, count }));
    found
}
