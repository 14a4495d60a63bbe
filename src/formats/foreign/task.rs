//! A task as a foreign file gives it, before missing values are filled in.

use super::number;
use crate::formats::input::shown_table::ColumnRole;
use crate::model::{Point, Time};

/// A task as the file gives it. A field is `None` if the file has no value for it.
#[derive(Default)]
pub struct PlannedTask {
    pub name: String,
    pub release: Option<Time>,
    pub due: Option<Time>,
    /// A duration other than 1 as it is written, such as `2 days`.
    pub duration: Option<String>,
    pub position: Option<Point>,
    /// The index of the summary row that the task belongs to.
    pub group: Option<usize>,
}

impl PlannedTask {
    pub fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn date(&self, role: ColumnRole) -> Option<Time> {
        if role == ColumnRole::Due { self.due } else { self.release }
    }

    /// Records a duration, unless it is 1 or is not an amount at all.
    pub fn add_duration(&mut self, text: &str) {
        // A duration may be a list, or be written as in ISO 8601.
        let is_amount = text.trim_start_matches(['[', '{', ' ', 'P', 'T', '.']).starts_with(char::is_numeric);
        if is_amount && !number::is_one_unit(text) {
            self.duration = Some(text.to_owned());
        }
    }
}
