//! Files and links, a file for each format. docs/formats.md and docs/importing.md specify them.
//!
//! `open` is the way in. What is not `plain` goes to `choose`, which decides which reading wins.

pub mod answers;
#[cfg(feature = "tables")]
mod arc_list;
mod checksum;
#[cfg(feature = "tables")]
mod choose;
mod class_file;
#[cfg(feature = "tables")]
mod code_page;
pub mod csv;
mod detect;
pub mod dot;
pub mod draft;
mod encoding;
#[cfg(feature = "tables")]
mod entities;
mod error;
pub mod examples;
pub mod exercise;
mod import;
pub mod json;
#[cfg(feature = "tables")]
mod labels;
pub mod lesson;
pub mod link;
#[cfg(feature = "tables")]
mod lists;
pub mod mermaid;
#[cfg(feature = "tables")]
mod names;
#[cfg(feature = "tables")]
mod number;
mod open;
mod options;
mod parameters;
mod patterson;
mod plain;
mod project;
#[cfg(feature = "tables")]
mod psplib;
#[cfg(feature = "tables")]
mod python;
mod reading;
pub mod receipt;
#[cfg(feature = "tables")]
mod script;
mod stg;
pub mod table;
mod view;

pub use checksum::crc32;
pub use class_file::{ClassFile, ClassKind};
pub use encoding::{lenient_text_of, text_of};
pub use error::{ImportError, ReadError};
use error::{excerpt, line_at, refusal};
pub use import::Import;
use import::{processor_count, push_arc};
pub use open::{inspect, read, read_with};
pub use options::Format;
pub use plain::{check_size, read_plain};
pub use reading::{Offer, Preview, Reading};
