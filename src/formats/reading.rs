//! A file once it has been looked at.

use serde::{Deserialize, Serialize};

use super::Import;
use super::table::{ImportError, Preview};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Reading {
    Ready(Import),
    /// Any table, whether or not it could be read as it stands.
    Table(Preview),
}

impl Reading {
    pub fn outcome(self) -> Result<Import, ImportError> {
        match self {
            Self::Ready(import) => Ok(import),
            Self::Table(preview) => preview.outcome,
        }
    }
}
