//! The result of reading a file: an instance, a preview to confirm, or a file for a class.

use serde::{Deserialize, Serialize};

use super::input::shown_table::{Choice, ImportError, ImportOptions, ShownRow, Table};
use super::{ClassFile, Format, Import, ReadError, json};
use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Reading {
    /// An instance that was read without guesses or options, and so can open at once.
    Ready(Import),
    /// Any other reading, and every error.
    Preview(Preview),
    Class(ClassFile),
}

/// The table that is shown as an example when a file's format is not recognised.
pub const EXAMPLE_TABLE: &str = "id,release,due,predecessors\nmix,0,3,\nheat,0,2,\nbake,1,5,\"mix, heat\"";

/// How a file was read, for the user to confirm or correct.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The file's format, or `None` if it was not recognised.
    pub format: Option<Format>,
    pub table: Option<Table>,
    /// The first lines of a text, with one cell to a row. They are shown if there is no table.
    pub lines: Vec<ShownRow>,
    /// The text's encoding, or `None` for a workbook.
    pub encoding: Option<Choice<String>>,
    /// The sheets of a workbook, or the numbers of a text's blocks.
    pub sheet: Option<Choice<String>>,
    pub outcome: Result<Import, ImportError>,
    /// Whether the text fits no format, in which case the user is shown [`EXAMPLE_TABLE`].
    pub is_unrecognised: bool,
    /// After an error, the other readings that work, best first.
    pub offers: Vec<Offer>,
}

/// Another way to read a file, which has been tried and works.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub options: ImportOptions,
    pub label: Message,
    /// The numbers of tasks and arcs in this reading, and one of the arcs.
    pub summary: Message,
}

impl Preview {
    /// Makes a preview that shows nothing but the outcome.
    pub(super) fn of(outcome: Result<Import, ImportError>) -> Self {
        Self {
            format: None,
            table: None,
            lines: Vec::new(),
            encoding: None,
            sheet: None,
            outcome,
            is_unrecognised: false,
            offers: Vec::new(),
        }
    }
}

impl Reading {
    /// Reads JSON as an instance or as a class file. A lesson may also be Markdown.
    pub(super) fn of_json(text: &str) -> Result<Self, ReadError> {
        match ClassFile::recognise(text)? {
            Some(file) => Ok(Self::Class(file)),
            None => Ok(Self::Ready(json::read(text)?)),
        }
    }

    /// Returns the instance. A lesson, an exercise or a receipt gives an error.
    pub fn outcome(self) -> Result<Import, ImportError> {
        match self {
            Self::Ready(import) => Ok(import),
            Self::Preview(preview) => preview.outcome,
            Self::Class(file) => Err(ReadError(file.kind.not_an_instance()).into()),
        }
    }
}
