//! A step of the timeline, as a link refers to it.

use serde::{Deserialize, Serialize};

/// A position can be stored before its instance has been solved. `Story::find` turns it into a step.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Position {
    #[default]
    End,
    /// The step with this name, such as `slot.3`, or else the nearest step that the story has.
    Named(String),
    /// A position from a link with `step=N` and `part=K`.
    Numbered(StepNumber),
}

/// The number that a step had before steps had names. Part 0 is the step itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct StepNumber {
    pub step: usize,
    pub part: usize,
}

impl Position {
    pub fn start() -> Self {
        Self::Named("start".to_owned())
    }

    /// Reads a step's name. Returns `None` if the name is empty or has a character that no name uses.
    pub fn named(name: &str) -> Option<Self> {
        let is_valid = !name.is_empty() && name.chars().all(|ch| ch.is_ascii_alphanumeric() || ".-_~".contains(ch));
        is_valid.then(|| if name == "end" { Self::End } else { Self::Named(name.to_owned()) })
    }
}
