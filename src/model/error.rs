//! Why some tasks and arcs do not make an instance.

use std::fmt;

use super::{Time, limits};
use crate::text::{Message, msg};

/// Why [`Instance::new`](super::Instance::new) refused its input. The message names the tasks concerned.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InstanceError {
    #[doc(hidden)]
    TooManyTasks,
    #[doc(hidden)]
    TooManyArcs,
    #[doc(hidden)]
    Processors(i64),
    #[doc(hidden)]
    BlankId(usize),
    #[doc(hidden)]
    LongId(String),
    #[doc(hidden)]
    LongTitle,
    #[doc(hidden)]
    RepeatedId(String),
    #[doc(hidden)]
    Release(String, Time),
    #[doc(hidden)]
    Due(String, Time),
    #[doc(hidden)]
    ArcEnd(usize),
    /// Indices and ids of the cycle's tasks, each preceding the next and the last the first.
    #[doc(hidden)]
    Cycle(Vec<(usize, String)>),
}

/// "a → b → a", with the middle of a long cycle left out.
fn cycle_path(cycle: &[(usize, String)]) -> String {
    const MAX_NAMED: usize = 12;
    let mut names: Vec<&str> = cycle.iter().chain(cycle.first()).map(|(_, id)| id.as_str()).collect();
    if names.len() > MAX_NAMED + 1 {
        names.splice(MAX_NAMED / 2..names.len() - MAX_NAMED / 2, ["…"]);
    }
    names.join(" → ")
}

impl From<InstanceError> for Message {
    fn from(error: InstanceError) -> Self {
        let longest = limits::NAME_CHARACTERS;
        match error {
            InstanceError::TooManyTasks => msg!("error.tasks", most = limits::TASKS),
            InstanceError::TooManyArcs => msg!("error.arcs", most = limits::ARCS),
            InstanceError::Processors(count) => {
                msg!("error.processors", value = count, most = *limits::PROCESSORS.end())
            }
            InstanceError::BlankId(index) => msg!("error.blank-id", number = index + 1),
            InstanceError::LongId(id) => {
                msg!("error.long-id", start = id.chars().take(20).collect::<String>(), most = longest)
            }
            InstanceError::LongTitle => msg!("error.long-title", most = longest),
            InstanceError::RepeatedId(id) => msg!("error.repeated-id", id),
            InstanceError::Release(id, value) => {
                msg!("error.release", id, value, most = *limits::RELEASE.end())
            }
            InstanceError::Due(id, value) => {
                let (least, most) = limits::DUE.into_inner();
                msg!("error.due", id, value, least, most)
            }
            InstanceError::ArcEnd(index) => msg!("error.arc-end", index),
            InstanceError::Cycle(cycle) => msg!("error.cycle", path = cycle_path(&cycle)),
        }
    }
}

impl fmt::Display for InstanceError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Message::from(self.clone()).fmt(out)
    }
}

impl std::error::Error for InstanceError {}
