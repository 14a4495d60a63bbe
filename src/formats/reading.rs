//! A file once it has been looked at.

use serde::{Deserialize, Serialize};

use super::table::{Choice, ImportError, Options, Row, Table};
use super::{ClassFile, Format, Import, ReadError, json};
use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Reading {
    /// Nothing was guessed, and the user has chosen nothing.
    Ready(Import),
    /// Any other reading, and every refusal.
    Preview(Preview),
    Class(ClassFile),
}

/// How a file was read, for the user to confirm or correct.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// `None` if it was not recognised.
    pub format: Option<Format>,
    pub table: Option<Table>,
    /// The start of a text that is no table, with one cell to a row.
    pub lines: Vec<Row>,
    /// For text.
    pub encoding: Option<Choice<String>>,
    /// The sheets of a workbook, or the numbers of a text's blocks.
    pub sheet: Option<Choice<String>>,
    pub outcome: Result<Import, ImportError>,
    /// After a refusal, best first.
    pub offers: Vec<Offer>,
}

/// Another way to read a file, which has been tried and works.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub options: Options,
    pub label: Message,
    /// Its counts, and one of its arcs.
    pub summary: Message,
}

impl Preview {
    /// With nothing to show but the outcome.
    pub(super) fn of(outcome: Result<Import, ImportError>) -> Self {
        Self { format: None, table: None, lines: Vec::new(), encoding: None, sheet: None, outcome, offers: Vec::new() }
    }
}

impl Reading {
    /// An instance, or a file for a class.
    pub(super) fn of_json(text: &str) -> Result<Self, ReadError> {
        match ClassFile::recognise(text)? {
            Some(file) => Ok(Self::Class(file)),
            None => Ok(Self::Ready(json::read(text)?)),
        }
    }

    /// The instance. A file for a class is refused.
    pub fn outcome(self) -> Result<Import, ImportError> {
        match self {
            Self::Ready(import) => Ok(import),
            Self::Preview(preview) => preview.outcome,
            Self::Class(file) => Err(ReadError(file.kind.not_an_instance()).into()),
        }
    }
}
