//! Files and links. docs/formats.md and docs/importing.md specify them.
//!
//! The project's own formats have a module each here, as do the writers of CSV, DOT and Mermaid. The readers of other
//! programs' files are in `foreign`, which needs the feature `tables`. Reading starts in `open`.

pub mod answers;
mod class_file;
pub mod csv;
pub mod dot;
pub mod draft;
#[cfg(feature = "tables")]
mod encoding;
mod error;
pub mod examples;
pub mod exercise;
#[cfg(feature = "tables")]
mod foreign;
mod import;
pub mod json;
pub mod lesson;
pub mod link;
pub mod mermaid;
mod open;
mod options;
mod parameters;
mod plain;
mod quoting;
mod reading;
pub mod receipt;
pub mod table;
mod view;

pub use class_file::{ClassFile, ClassKind};
#[cfg(feature = "tables")]
pub use encoding::{lenient_text_of, text_of};
pub use error::{ImportError, ReadError};
use error::{excerpt, line_at, read_error};
pub use import::Import;
use import::{processor_count, push_arc};
pub use open::{inspect, read, read_with};
pub use options::Format;
pub use plain::{check_size, read_plain};
pub use reading::{EXAMPLE_TABLE, Offer, Preview, Reading};
