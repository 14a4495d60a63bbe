//! Tables: delimited text, pasted cells and workbooks.
//!
//! A source becomes a `grid`, `header` and `columns` work out its layout, and `build` makes the
//! document. The types in `shown` pass between the page and its workers, so every build has them.

#[cfg(feature = "tables")]
mod archive;
#[cfg(feature = "tables")]
mod build;
#[cfg(feature = "tables")]
mod columns;
#[cfg(feature = "tables")]
mod delimited;
#[cfg(feature = "tables")]
mod grid;
#[cfg(feature = "tables")]
mod header;
pub(super) mod literal;
#[cfg(feature = "tables")]
mod preview;
#[cfg(feature = "tables")]
mod references;
mod shown;
#[cfg(feature = "tables")]
mod vocabulary;
#[cfg(feature = "tables")]
mod workbook;

pub use super::error::{ImportError, Setting};
pub use super::options::{DecimalMark, Header, Options, Role};
pub use shown::{Choice, Preview, Row};
#[cfg(feature = "tables")]
pub(super) use {
    delimited::{has_known_header, is_delimited},
    preview::{preview_text, preview_workbook},
    vocabulary::describes_time,
};
