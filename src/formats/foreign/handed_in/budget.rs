//! The limits on unpacking. They apply to all the files together, because a small archive can hold many others.

use crate::formats::homework::submission::MAX_FILES;
use crate::formats::{ReadError, read_error};
use crate::model::limits;

/// How many archives or e-mails may lie one inside the other. A platform's archive may hold a student's archive, which
/// may hold a Word document.
pub const MAX_NESTING: usize = 3;

/// What may still be unpacked.
pub struct Budget {
    files: usize,
    bytes: u64,
}

impl Budget {
    pub fn new() -> Self {
        Self { files: MAX_FILES, bytes: limits::FILE_BYTES as u64 }
    }

    /// Takes this much from the budget. After an error the budget is unchanged, so that one student's oversized file
    /// does not keep the others from being marked.
    pub fn spend(&mut self, files: usize, bytes: u64) -> Result<(), ReadError> {
        let too_many = || read_error!("handed-in.too-many", most = MAX_FILES);
        let too_large = || read_error!("handed-in.too-large", most = limits::FILE_MEGABYTES);
        *self = Self {
            files: self.files.checked_sub(files).ok_or_else(too_many)?,
            bytes: self.bytes.checked_sub(bytes).ok_or_else(too_large)?,
        };
        Ok(())
    }
}
