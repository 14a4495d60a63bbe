//! The dates that a story has to show.

use crate::model::{Instance, Rule};

/// Which of the given dates matter to the story. Garey and Johnson's algorithm always uses both.
#[derive(Clone, Copy, Debug)]
pub struct UsedDates {
    pub release: bool,
    pub due: bool,
}

impl UsedDates {
    pub(super) fn of(instance: &Instance, rule: Rule) -> Self {
        let sorts_by_due_date = matches!(rule, Rule::GareyJohnson | Rule::EarliestDueDate | Rule::BruckerGareyJohnson);
        Self {
            release: rule == Rule::GareyJohnson || instance.has_release_times(),
            due: sorts_by_due_date || instance.has_due_dates(),
        }
    }
}
