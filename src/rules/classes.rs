//! Tests for the classes of instances on which the rules are optimal.

use crate::model::Instance;

/// Whether no task has two successors.
pub fn is_in_forest(instance: &Instance) -> bool {
    (0..instance.tasks().len()).all(|task| instance.graph().successors(task).len() <= 1)
}

/// Whether no task has two predecessors.
pub fn is_out_forest(instance: &Instance) -> bool {
    (0..instance.tasks().len()).all(|task| instance.graph().predecessors(task).len() <= 1)
}

pub fn has_equal_releases(instance: &Instance) -> bool {
    instance.tasks().windows(2).all(|pair| pair[0].release == pair[1].release)
}

pub fn has_equal_dates(instance: &Instance) -> bool {
    has_equal_releases(instance) && instance.tasks().windows(2).all(|pair| pair[0].due == pair[1].due)
}
