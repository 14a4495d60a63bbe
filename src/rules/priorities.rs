//! The numbers by which a rule sorts the tasks.

use serde::{Deserialize, Serialize};

use crate::model::Time;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Priorities {
    /// Each task's priority, such as its level or its due date.
    pub values: Vec<Time>,
    /// For each task, the successors that its priority comes from. Empty for a rule that has no steps to explain.
    pub sources: Vec<Vec<usize>>,
}

impl From<Vec<Time>> for Priorities {
    fn from(values: Vec<Time>) -> Self {
        Self { values, sources: Vec::new() }
    }
}
