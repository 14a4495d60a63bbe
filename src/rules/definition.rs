//! What every rule has to provide.

use super::explanation::ExplainedRule;
use super::priorities::Priorities;
use crate::model::{Instance, Time};
use crate::text::Message;

pub trait ListRule {
    /// `order` is the user's own order of the tasks.
    fn priorities(&self, instance: &Instance, order: &[usize]) -> Priorities;

    /// Whether the list starts with the largest priority, and not with the smallest.
    fn is_largest_first(&self) -> bool {
        false
    }

    /// A priority within a sentence, such as "level 3".
    fn phrase(&self, priority: Time) -> Message;

    /// A priority beside a task in a figure.
    fn label(&self, priority: Time) -> Message {
        self.phrase(priority)
    }

    /// The caption that introduces the rule, after the problem has been stated.
    fn plan(&self) -> Message;

    /// The caption that says how the list is sorted.
    fn sorting(&self) -> Message;

    /// A sentence that names the instances on which the rule is known to be optimal.
    fn where_optimal(&self) -> Message;

    /// Whether the instance is one of those.
    fn is_known_optimal(&self, instance: &Instance) -> bool;

    /// The steps that explain the priorities, if the rule has any of its own.
    fn explained(&self) -> Option<&dyn ExplainedRule> {
        None
    }
}
