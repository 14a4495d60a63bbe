//! A table as it is shown to the user who is asked how to read it.

use serde::{Deserialize, Serialize};

use super::{Header, Role};
use crate::text::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    /// Its line in a text or its row in a sheet, from 1.
    pub number: usize,
    pub cells: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice<T> {
    pub current: T,
    /// Includes the current one.
    pub alternatives: Vec<T>,
}

impl<T: Clone + PartialEq> Choice<T> {
    pub fn among(current: T, usual: impl IntoIterator<Item = T>) -> Self {
        let mut alternatives: Vec<T> = usual.into_iter().collect();
        if !alternatives.contains(&current) {
            alternatives.push(current.clone());
        }
        Self { current, alternatives }
    }
}

/// A table as a column picker shows it. Every row has a cell for each heading, cut to a readable length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub header: Header,
    /// The first rows of the source, any of which could be chosen as the header.
    pub top_rows: Vec<Row>,
    /// The header's cells, or "Column 3" where it has none.
    pub headings: Vec<Message>,
    /// In force, or proposed if the outcome asks about them. A matrix and pairs have none.
    pub roles: Vec<Role>,
    /// The first rows below the header.
    pub rows: Vec<Row>,
    pub row_count: usize,
    /// For delimited text.
    pub delimiter: Option<Choice<char>>,
    /// A table of tasks is then shown turned, with a row for each.
    pub is_transposed: bool,
}

#[cfg(feature = "tables")]
pub struct TableReading {
    pub format: crate::formats::Format,
    pub table: Table,
    pub outcome: Result<crate::formats::Import, super::ImportError>,
    /// Whether its headings say what it holds.
    pub has_known_headings: bool,
    /// Other roles for the columns, if it was refused.
    pub proposals: Vec<Vec<Role>>,
}

pub fn delimiter_name(sign: char) -> Message {
    match sign {
        '\t' => msg!("reading.tab"),
        ' ' => msg!("reading.spaces"),
        ',' => msg!("reading.comma"),
        ';' => msg!("reading.semicolon"),
        _ => Message::verbatim(sign),
    }
}
