//! Why some tasks and arcs do not make an instance.

use std::fmt;

use super::{Time, limits};
use crate::text::plain;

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
    const MOST_NAMED: usize = 12;
    let mut names: Vec<&str> = cycle.iter().chain(cycle.first()).map(|(_, id)| id.as_str()).collect();
    if names.len() > MOST_NAMED + 1 {
        names.splice(MOST_NAMED / 2..names.len() - MOST_NAMED / 2, ["…"]);
    }
    names.join(" → ")
}

impl fmt::Display for InstanceError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let longest = limits::NAME_CHARACTERS;
        out.write_str(&match self {
            Self::TooManyTasks => plain!("error.tasks", most = limits::TASKS),
            Self::TooManyArcs => plain!("error.arcs", most = limits::ARCS),
            Self::Processors(count) => {
                plain!("error.processors", value = *count, most = *limits::PROCESSORS.end())
            }
            Self::BlankId(index) => plain!("error.blank-id", place = index + 1),
            Self::LongId(id) => {
                plain!("error.long-id", start = id.chars().take(20).collect::<String>(), most = longest)
            }
            Self::LongTitle => plain!("error.long-title", most = longest),
            Self::RepeatedId(id) => plain!("error.repeated-id", id = id),
            Self::Release(id, value) => {
                plain!("error.release", id = id, value = *value, most = *limits::RELEASE.end())
            }
            Self::Due(id, value) => {
                let (least, most) = limits::DUE.into_inner();
                plain!("error.due", id = id, value = *value, least = least, most = most)
            }
            Self::ArcEnd(index) => plain!("error.arc-end", index = *index),
            Self::Cycle(cycle) => plain!("error.cycle", path = cycle_path(cycle)),
        })
    }
}

impl std::error::Error for InstanceError {}
