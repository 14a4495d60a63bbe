//! A rule's list and schedule for one instance.

use serde::{Deserialize, Serialize};

use super::definition::ListRule;
use super::priorities::Priorities;
use crate::algorithm::{Solution, list};
use crate::model::{Instance, Rule, Schedule, Time};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Run {
    pub rule: Rule,
    pub priorities: Priorities,
    pub list: Vec<usize>,
    pub schedule: Schedule,
    /// The schedule's maximum lateness, or 0 if there are no tasks.
    pub lmax: Time,
}

impl Run {
    pub(super) fn new(rule: Rule, definition: &dyn ListRule, instance: &Instance, order: &[usize]) -> Self {
        let priorities = definition.priorities(instance, order);
        let direction = if definition.is_largest_first() { -1 } else { 1 };
        let mut list = order.to_vec();
        list.sort_by_key(|&task| direction * priorities.values[task]);
        let schedule = list::schedule(instance, &list);
        Self { rule, priorities, list, lmax: schedule.lmax(instance).unwrap_or_default(), schedule }
    }

    pub(super) fn of_solution(solution: &Solution) -> Self {
        let Solution { modified_due, list, schedule, lmax, .. } = solution.clone();
        Self { rule: Rule::GareyJohnson, priorities: modified_due.into(), list, schedule, lmax }
    }

    /// Returns Garey and Johnson's `solution` with this run's list and schedule in place of its own.
    pub fn in_place_of(&self, solution: &Solution) -> Solution {
        Solution { list: self.list.clone(), schedule: self.schedule.clone(), lmax: self.lmax, ..solution.clone() }
    }
}
