//! Sorts the tasks by the due dates that the instance gives.

use super::definition::ListRule;
use super::priorities::Priorities;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

pub struct EarliestDueDate;

impl ListRule for EarliestDueDate {
    fn priorities(&self, instance: &Instance, _: &[usize]) -> Priorities {
        instance.tasks().iter().map(|task| task.due).collect::<Vec<Time>>().into()
    }

    fn phrase(&self, priority: Time) -> Message {
        msg!("priority.due", priority)
    }

    fn label(&self, priority: Time) -> Message {
        msg!("spans.due", due = priority)
    }

    fn plan(&self) -> Message {
        msg!("edd.plan")
    }

    fn sorting(&self) -> Message {
        msg!("edd.sorting")
    }

    fn where_optimal(&self) -> Message {
        msg!("edd.optimal")
    }

    fn is_known_optimal(&self, instance: &Instance) -> bool {
        instance.graph().arc_count() == 0
    }
}
