//! The choices with which a user settles what a file leaves open.

use serde::{Deserialize, Serialize};

use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Json,
    Link,
    Stg,
    Psplib,
    Patterson,
    Dot,
    Arcs,
    /// Delimited text or a workbook.
    Table,
}

impl Format {
    pub const NAMED: [(&str, Self); 8] = [
        ("json", Self::Json),
        ("link", Self::Link),
        ("stg", Self::Stg),
        ("psplib", Self::Psplib),
        ("patterson", Self::Patterson),
        ("dot", Self::Dot),
        ("arcs", Self::Arcs),
        ("table", Self::Table),
    ];
}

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
