//! A table as it is shown to the user who is asked how to read it.

use serde::{Deserialize, Serialize};

use super::{Header, ImportError, Role};
use crate::formats::Import;
use crate::text::Message;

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

/// A table as a column picker shows it. Every row has a cell for each role, cut to a readable length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub header: Header,
    /// The first rows of the source, any of which could be chosen as the header.
    pub top_rows: Vec<Row>,
    /// The header's cells, or "Column 3" where it has none.
    pub headings: Vec<Message>,
    /// In force, or proposed if the outcome asks about them. Sending them back confirms them.
    pub roles: Vec<Role>,
    /// The first rows below the header.
    pub rows: Vec<Row>,
    pub row_count: usize,
    /// For text, as is `delimiter`.
    pub encoding: Option<Choice<String>>,
    pub delimiter: Option<Choice<char>>,
    /// For a workbook.
    pub sheet: Option<Choice<String>>,
    pub outcome: Result<Import, ImportError>,
}
