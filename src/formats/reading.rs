//! A file once it has been looked at.

use super::table::{ImportError, Preview};
use super::{ClassFile, Import, ReadError, json};

#[derive(Clone, Debug, PartialEq)]
#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Reading {
    Ready(Import),
    /// Any table, whether or not it could be read as it stands.
    Table(Preview),
    Class(ClassFile),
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
            Self::Table(preview) => preview.outcome,
            Self::Class(file) => Err(ReadError(file.kind.not_an_instance()).into()),
        }
    }
}
