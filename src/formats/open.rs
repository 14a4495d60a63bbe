//! The entry points that read a file or a pasted text of any format.

#[cfg(feature = "tables")]
use super::foreign;
use super::input::shown_table::{ImportError, ImportOptions};
use super::{Import, ReadError, Reading};

/// Reads a file or a pasted text, recognising the format by its content.
pub fn read(bytes: &[u8]) -> Result<Import, ReadError> {
    read_with(bytes, &ImportOptions::default()).map_err(|error| error.cause)
}

/// Like [`read`], with the user's choices. An error says which choice would settle it.
pub fn read_with(bytes: &[u8], options: &ImportOptions) -> Result<Import, ImportError> {
    #[cfg(feature = "tables")]
    return foreign::read(bytes, options).outcome();
    #[cfg(not(feature = "tables"))]
    inspect(bytes, options).outcome()
}

/// Like [`read_with`], but a guess or an error comes with a preview, and an error with the other readings that work.
#[cfg(feature = "tables")]
pub fn inspect(bytes: &[u8], options: &ImportOptions) -> Reading {
    foreign::read_with_offers(bytes, options)
}

/// Without the feature `tables`, only the project's own formats are read, and they have no options.
#[cfg(not(feature = "tables"))]
pub fn inspect(bytes: &[u8], _: &ImportOptions) -> Reading {
    let plain =
        super::read_plain(bytes).and_then(|reading| reading.ok_or_else(|| super::read_error!("import.light-build")));
    plain.unwrap_or_else(|cause| Reading::Preview(super::Preview::of(Err(cause.into()))))
}
