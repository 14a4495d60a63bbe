//! Tables: delimited text, pasted cells and workbooks.
//!
//! A source becomes a `grid`, `header` and `columns` work out its layout, and `build` makes the
//! document. The types on this page pass between the page and its workers, so every build has them.

#[cfg(feature = "tables")]
mod archive;
#[cfg(feature = "tables")]
mod build;
#[cfg(feature = "tables")]
mod columns;
#[cfg(feature = "tables")]
mod delimited;
#[cfg(feature = "tables")]
mod grid;
#[cfg(feature = "tables")]
mod header;
pub(super) mod literal;
#[cfg(feature = "tables")]
mod preview;
#[cfg(feature = "tables")]
mod references;
#[cfg(feature = "tables")]
mod vocabulary;
#[cfg(feature = "tables")]
mod workbook;

use serde::{Deserialize, Serialize};

use super::{Format, Import, ReadError};
use crate::model::InstanceError;
use crate::text::{Message, msg};
#[cfg(feature = "tables")]
pub(super) use {
    delimited::{has_known_header, is_delimited},
    preview::{preview_text, preview_workbook},
    vocabulary::describes_time,
};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Id,
    Release,
    Due,
    Predecessors,
    Successors,
    X,
    Y,
    /// With `To`, in a table that has a row for each arc.
    From,
    To,
    /// Of the whole instance, as is `Title`.
    Processors,
    Title,
    Ignored,
}

impl Role {
    pub const ALL: [Self; 12] = [
        Self::Id,
        Self::Release,
        Self::Due,
        Self::Predecessors,
        Self::Successors,
        Self::X,
        Self::Y,
        Self::From,
        Self::To,
        Self::Processors,
        Self::Title,
        Self::Ignored,
    ];

    pub fn label(self) -> Message {
        match self {
            Self::Id => msg!("role.id"),
            Self::Release => msg!("role.release"),
            Self::Due => msg!("role.due"),
            Self::Predecessors => msg!("role.predecessors"),
            Self::Successors => msg!("role.successors"),
            Self::X => msg!("role.x"),
            Self::Y => msg!("role.y"),
            Self::From => msg!("role.from"),
            Self::To => msg!("role.to"),
            Self::Processors => msg!("role.processors"),
            Self::Title => msg!("role.title"),
            Self::Ignored => msg!("role.ignored"),
        }
    }

    /// The name in `gj --columns`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Id => "id",
            Self::Release => "release",
            Self::Due => "due",
            Self::Predecessors => "predecessors",
            Self::Successors => "successors",
            Self::X => "x",
            Self::Y => "y",
            Self::From => "from",
            Self::To => "to",
            Self::Processors => "processors",
            Self::Title => "title",
            Self::Ignored => "ignored",
        }
    }

    /// Whether its cells list tasks. Several columns may share such a role.
    pub fn is_list(self) -> bool {
        matches!(self, Self::Predecessors | Self::Successors)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Header {
    Absent,
    /// A [`Row::number`]. The rows above it are skipped.
    Row(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// The user's choices. Whatever is `None` is worked out from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    pub format: Option<Format>,
    /// A WHATWG label, such as `windows-1252`.
    pub encoding: Option<String>,
    /// A space stands for any run of spaces.
    pub delimiter: Option<char>,
    /// A name, or failing that a number from 1.
    pub sheet: Option<String>,
    pub header: Option<Header>,
    /// From the first column on. A list in the last one named runs on through columns without a heading.
    pub roles: Option<Vec<Role>>,
    pub decimal: Option<DecimalMark>,
}

impl Options {
    pub fn describes_a_table(&self) -> bool {
        self.delimiter.is_some() || self.header.is_some() || self.roles.is_some()
    }
}

/// A field of [`Options`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Setting {
    Format,
    Encoding,
    Delimiter,
    Sheet,
    Header,
    Roles,
    Decimal,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImportError {
    pub cause: ReadError,
    /// The choice that may settle it. Without one, the file itself must change.
    pub setting: Option<Setting>,
}

impl From<ReadError> for ImportError {
    fn from(cause: ReadError) -> Self {
        Self { cause, setting: None }
    }
}

impl From<InstanceError> for ImportError {
    fn from(error: InstanceError) -> Self {
        ReadError::from(error).into()
    }
}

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
    pub headings: Vec<String>,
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
