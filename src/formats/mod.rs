//! Files and links, a file for each format. docs/formats.md and docs/importing.md specify them.

pub mod answers;
#[cfg(feature = "tables")]
mod arc_list;
mod checksum;
mod class_file;
#[cfg(feature = "tables")]
mod code_page;
pub mod csv;
mod detect;
pub mod dot;
pub mod draft;
mod encoding;
mod error;
pub mod examples;
pub mod exercise;
#[cfg(feature = "tables")]
mod extended;
mod import;
pub mod json;
pub mod lesson;
pub mod link;
#[cfg(feature = "tables")]
mod names;
#[cfg(feature = "tables")]
mod number;
mod open;
mod options;
mod parameters;
mod patterson;
mod project;
#[cfg(feature = "tables")]
mod psplib;
mod reading;
pub mod receipt;
mod stg;
pub mod table;
mod view;

pub use checksum::crc32;
pub use class_file::{ClassFile, ClassKind};
pub use encoding::{lenient_text_of, text_of};
pub use error::{ImportError, ReadError};
use error::{excerpt, refusal};
pub use import::Import;
use import::push_arc;
pub use open::{check_size, inspect, needs_tables, read, read_with};
pub use options::Format;
pub use reading::Reading;
