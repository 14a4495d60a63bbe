//! What every reader needs: text decoding, the user's import options, and errors.

#[cfg(feature = "tables")]
pub mod encoding;
pub mod error;
pub mod options;
pub mod shown_table;
