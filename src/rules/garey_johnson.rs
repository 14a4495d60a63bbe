//! Garey and Johnson's rule sorts the tasks by modified due date. Its steps take two chapters, so they are in `story`.

use super::definition::ListRule;
use super::priorities::Priorities;
use crate::algorithm::solve;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

pub struct GareyJohnson;

impl ListRule for GareyJohnson {
    fn priorities(&self, instance: &Instance, _: &[usize]) -> Priorities {
        solve(instance).map(|solution| solution.modified_due).unwrap_or_default().into()
    }

    fn phrase(&self, priority: Time) -> Message {
        msg!("priority.modified-due", priority)
    }

    fn label(&self, priority: Time) -> Message {
        msg!("chart.due", due = priority)
    }

    fn plan(&self) -> Message {
        msg!("step.plan")
    }

    fn sorting(&self) -> Message {
        msg!("step.sort")
    }

    fn where_optimal(&self) -> Message {
        msg!("garey-johnson.optimal")
    }

    fn is_known_optimal(&self, instance: &Instance) -> bool {
        instance.processors() <= 2
    }
}
