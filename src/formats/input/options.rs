//! The options with which the user says how to read an ambiguous file.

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
    Mermaid,
    Arcs,
    /// Any table: delimited text, a workbook, Markdown, LaTeX or aligned columns.
    Table,
    Markdown,
    Latex,
    Aligned,
    /// An adjacency matrix in a table of any syntax.
    Matrix,
    /// A row for each arc in a table of any syntax.
    Pairs,
    /// Lines such as `dry: wash rinse`.
    Predecessors,
    /// Lines such as `wash: dry iron`.
    Successors,
    /// Lists, tuples, sets and dictionaries.
    Python,
}

impl Format {
    pub const NAMED: [(&str, Self); 17] = [
        ("json", Self::Json),
        ("link", Self::Link),
        ("stg", Self::Stg),
        ("psplib", Self::Psplib),
        ("patterson", Self::Patterson),
        ("dot", Self::Dot),
        ("mermaid", Self::Mermaid),
        ("arcs", Self::Arcs),
        ("table", Self::Table),
        ("markdown", Self::Markdown),
        ("latex", Self::Latex),
        ("aligned", Self::Aligned),
        ("matrix", Self::Matrix),
        ("pairs", Self::Pairs),
        ("predecessors", Self::Predecessors),
        ("successors", Self::Successors),
        ("python", Self::Python),
    ];

    pub fn label(self) -> Message {
        match self {
            Self::Json => msg!("reading.as.json"),
            Self::Link => msg!("reading.as.link"),
            Self::Stg => msg!("reading.as.stg"),
            Self::Psplib => msg!("reading.as.psplib"),
            Self::Patterson => msg!("reading.as.patterson"),
            Self::Dot => msg!("reading.as.dot"),
            Self::Mermaid => msg!("reading.as.mermaid"),
            Self::Arcs => msg!("reading.as.arcs"),
            Self::Table => msg!("reading.as.table"),
            Self::Markdown => msg!("reading.as.markdown"),
            Self::Latex => msg!("reading.as.latex"),
            Self::Aligned => msg!("reading.as.aligned"),
            Self::Matrix => msg!("reading.as.matrix"),
            Self::Pairs => msg!("reading.as.pairs"),
            Self::Predecessors => msg!("reading.as.predecessors"),
            Self::Successors => msg!("reading.as.successors"),
            Self::Python => msg!("reading.as.python"),
        }
    }

    /// Describes what [`ImportOptions::transpose`] means for this format.
    pub fn transposed_label(self, is_transposed: bool) -> Message {
        match (self, is_transposed) {
            (Self::Matrix, false) => msg!("reading.row-first"),
            (Self::Matrix, true) => msg!("reading.column-first"),
            (Self::Pairs, false) => msg!("reading.left-first"),
            (Self::Pairs, true) => msg!("reading.right-first"),
            (_, false) => msg!("reading.task-rows"),
            (_, true) => msg!("reading.task-columns"),
        }
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ColumnRole {
    Id,
    Release,
    Due,
    Predecessors,
    Successors,
    X,
    Y,
    /// The tail of an arc, in a table that has a row for each arc.
    From,
    /// The head of an arc, in a table that has a row for each arc.
    To,
    /// The processor count of the whole instance.
    Processors,
    /// The title of the whole instance.
    Title,
    /// A planning tool's outline: levels, numbers such as `1.2`, or indented names.
    Outline,
    /// The summary row that a task belongs to.
    Group,
    Ignored,
}

impl ColumnRole {
    pub const ALL: [Self; 14] = [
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
        Self::Outline,
        Self::Group,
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
            Self::Outline => msg!("role.outline"),
            Self::Group => msg!("role.group"),
            Self::Ignored => msg!("role.ignored"),
        }
    }

    /// Returns the name in `gj --columns`.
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
            Self::Outline => "outline",
            Self::Group => "group",
            Self::Ignored => "ignored",
        }
    }

    /// Whether the column's cells list tasks. Several columns may share such a role.
    pub fn is_list(self) -> bool {
        matches!(self, Self::Predecessors | Self::Successors)
    }

    pub fn is_date(self) -> bool {
        matches!(self, Self::Release | Self::Due)
    }

    /// Returns the arc that is meant when the list of task `owner` has this role and names task `listed`.
    pub fn arc(self, owner: usize, listed: usize) -> (usize, usize) {
        if self == Self::Predecessors { (listed, owner) } else { (owner, listed) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum HeaderRow {
    Absent,
    /// The number of the header row, as in `ShownRow::number`. The rows above the header are skipped.
    Row(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// The user's choices. Whatever is `None` is worked out from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImportOptions {
    pub format: Option<Format>,
    /// A WHATWG label, such as `windows-1252`.
    pub encoding: Option<String>,
    /// The character between cells. A space stands for any run of spaces.
    pub delimiter: Option<char>,
    /// The name of a workbook's sheet, or its number counted from 1. For a text document, the number of a block.
    pub sheet: Option<String>,
    /// Whether a table has a column for each task. For a matrix or pairs, it reverses the arcs.
    pub transpose: Option<bool>,
    pub header: Option<HeaderRow>,
    /// The roles from the first column on. If the last is a list, it continues in any columns without a heading.
    pub roles: Option<Vec<ColumnRole>>,
    pub decimal: Option<DecimalMark>,
    /// Whether to read a file that has both dates and durations other than 1 as if every task took one unit.
    pub ignore_durations: bool,
    /// Whether to open a reading although it leaves part of the file unread, or has a name that looks wrong.
    pub as_is: bool,
}

impl ImportOptions {
    pub fn is_transposed(&self) -> bool {
        self.transpose == Some(true)
    }

    pub fn describes_a_table(&self) -> bool {
        self.delimiter.is_some() || self.header.is_some() || self.roles.is_some()
    }
}
