//! A table as it is shown to the user who is asked how to read it.

use serde::{Deserialize, Serialize};

pub use super::error::{ImportError, Setting};
pub use super::options::{ColumnRole, DecimalMark, HeaderRow, ImportOptions};
use crate::text::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownRow {
    /// The row's line number in a text, or its row number in a sheet, counted from 1.
    pub number: usize,
    pub cells: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice<T> {
    pub current: T,
    /// All values that can be chosen, including the current value.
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
    pub header: HeaderRow,
    /// The first rows of the source, any of which could be chosen as the header.
    pub top_rows: Vec<ShownRow>,
    /// The header's cells, or "Column 3" where it has none.
    pub headings: Vec<Message>,
    /// The role of each column, which is only a proposal if the reading asks about it. A matrix and pairs have none.
    pub roles: Vec<ColumnRole>,
    /// The first rows below the header.
    pub rows: Vec<ShownRow>,
    pub row_count: usize,
    /// `None` unless the table is delimited text.
    pub delimiter: Option<Choice<char>>,
    /// Whether the source has a column for each task. The preview still has a row for each.
    pub is_transposed: bool,
}

pub fn delimiter_name(ch: char) -> Message {
    match ch {
        '\t' => msg!("reading.tab"),
        ' ' => msg!("reading.spaces"),
        ',' => msg!("reading.comma"),
        ';' => msg!("reading.semicolon"),
        _ => Message::verbatim(ch),
    }
}
