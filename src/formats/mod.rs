//! Files and links. docs/formats.md and docs/importing.md specify them.
//!
//! The project's own formats have a module each here, as do the writers of CSV, DOT and Mermaid. The readers of other
//! programs' files are in `foreign`, which needs the feature `tables`. Reading starts in `open`.

mod class_file;
pub mod draft;
pub mod examples;
#[cfg(feature = "tables")]
mod foreign;
pub mod graph_writers;
pub mod homework;
mod import;
pub mod input;
pub mod json;
pub mod lesson;
pub mod link;
mod open;
mod plain;
pub mod query;
mod quoting;
mod reading;

pub use class_file::{ClassFile, ClassKind};
#[cfg(feature = "tables")]
pub use foreign::{read_class_list, unpack};
pub use import::Import;
use import::{processor_count, push_arc};
#[cfg(feature = "tables")]
pub use input::encoding::{lenient_text_of, text_of};
pub use input::error::{ImportError, ReadError};
use input::error::{excerpt, line_at, read_error};
pub use input::options::Format;
pub use open::{inspect, read, read_with};
pub use plain::{check_size, read_plain};
pub use reading::{EXAMPLE_TABLE, Offer, Preview, Reading};
