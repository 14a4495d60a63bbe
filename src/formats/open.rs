//! From bytes to a reading.

#[cfg(feature = "tables")]
use super::choose;
use super::table::{ImportError, Options};
use super::{Import, ReadError, Reading};

/// Reads a file or a pasted text, recognising the format by its content.
pub fn read(bytes: &[u8]) -> Result<Import, ReadError> {
    read_with(bytes, &Options::default()).map_err(|error| error.cause)
}

/// Like [`read`], with the user's choices. A refusal says which choice would settle it.
pub fn read_with(bytes: &[u8], options: &Options) -> Result<Import, ImportError> {
    #[cfg(feature = "tables")]
    return choose::decide(bytes, options).outcome();
    #[cfg(not(feature = "tables"))]
    inspect(bytes, options).outcome()
}

/// Like [`read_with`], but a guess or a refusal comes with a preview, and a refusal with the readings that work.
#[cfg(feature = "tables")]
pub fn inspect(bytes: &[u8], options: &Options) -> Reading {
    choose::decide_with_offers(bytes, options)
}

/// Without the feature `tables` there is nothing to choose.
#[cfg(not(feature = "tables"))]
pub fn inspect(bytes: &[u8], _: &Options) -> Reading {
    let plain =
        super::read_plain(bytes).and_then(|reading| reading.ok_or_else(|| super::refusal!("import.light-build")));
    plain.unwrap_or_else(|cause| Reading::Preview(super::Preview::of(Err(cause.into()))))
}
