//! Keeps the tasks in the user's own order. A task's priority is its position in that order, counted from 1.

use super::definition::ListRule;
use super::priorities::Priorities;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

pub struct OwnList;

impl ListRule for OwnList {
    fn priorities(&self, _: &Instance, order: &[usize]) -> Priorities {
        let mut positions = vec![0; order.len()];
        for (position, &task) in (1..).zip(order) {
            positions[task] = position;
        }
        positions.into()
    }

    fn phrase(&self, priority: Time) -> Message {
        msg!("priority.position", priority)
    }

    fn label(&self, priority: Time) -> Message {
        msg!("priority.position-short", priority)
    }

    fn plan(&self) -> Message {
        msg!("own-list.plan")
    }

    fn sorting(&self) -> Message {
        msg!("own-list.sorting")
    }

    fn where_optimal(&self) -> Message {
        msg!("own-list.optimal")
    }

    fn is_known_optimal(&self, _: &Instance) -> bool {
        false
    }
}
