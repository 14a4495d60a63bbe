//! Files and links, a file for each format. docs/formats.md and docs/importing.md specify them.

#[cfg(feature = "tables")]
mod arc_list;
mod checksum;
#[cfg(feature = "tables")]
mod code_page;
pub mod csv;
mod detect;
pub mod dot;
pub mod draft;
mod encoding;
pub mod examples;
#[cfg(feature = "tables")]
mod heavy;
pub mod json;
pub mod link;
#[cfg(feature = "tables")]
mod names;
#[cfg(feature = "tables")]
mod number;
mod patterson;
mod project;
#[cfg(feature = "tables")]
mod psplib;
mod stg;
pub mod table;

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::model::{Document, InstanceError, limits};
use crate::text::{Message, msg};
pub use checksum::crc32;
pub use detect::Format;
use table::{ImportError, Options, Preview, Setting};

/// Why some input was refused, as a sentence that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError(pub Message);

impl ReadError {
    fn on_line(self, line: usize) -> Self {
        Self(msg!("error.line", line, cause = self.0))
    }

    fn settled_by(self, setting: Setting) -> ImportError {
        ImportError { cause: self, setting: Some(setting) }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl From<InstanceError> for ReadError {
    fn from(error: InstanceError) -> Self {
        Self(error.into())
    }
}

/// `refusal!("key", name = value, …)`: a [`ReadError`] from the catalogue.
macro_rules! refusal {
    ($($input:tt)*) => { $crate::formats::ReadError($crate::text::msg!($($input)*)) };
}
pub(crate) use refusal;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub document: Document,
    /// What was dropped or assumed.
    pub notes: Vec<Message>,
    /// Otherwise the document has the default count.
    pub has_processors: bool,
    /// Where a link asks to be opened.
    pub view: link::View,
}

impl From<Document> for Import {
    fn from(document: Document) -> Self {
        Self { document, notes: Vec::new(), has_processors: true, view: link::View::default() }
    }
}

/// For callers that learn a file's size before they read it.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > limits::FILE_BYTES as u64 {
        return Err(refusal!("error.file-size", most = limits::FILE_MEGABYTES));
    }
    Ok(())
}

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

/// Reads a file or a pasted text, recognising the format by its content.
pub fn read(bytes: &[u8]) -> Result<Import, ReadError> {
    read_with(bytes, &Options::default()).map_err(|error| error.cause)
}

/// Like [`read`], with the user's choices. A refusal says which choice would settle it.
pub fn read_with(bytes: &[u8], options: &Options) -> Result<Import, ImportError> {
    inspect(bytes, options)?.outcome()
}

/// Whether only a build with the feature `tables` can read these bytes. Every build gives the same answer.
pub fn needs_tables(bytes: &[u8]) -> bool {
    if check_size(bytes.len() as u64).is_err() || link::carried_by(bytes).is_some() {
        return false;
    }
    let decoded = encoding::decode(bytes).unfenced();
    !decoded.text.trim().is_empty() && detect::light_format(&decoded.text).is_none()
}

/// Like [`read_with`], but a table comes with all that a column picker shows.
pub fn inspect(bytes: &[u8], options: &Options) -> Result<Reading, ImportError> {
    check_size(bytes.len() as u64)?;
    if let Some(link) = link::carried_by(bytes).filter(|_| options.format.is_none()) {
        return Ok(Reading::Ready(link::read(&link)?));
    }
    let decoded = match &options.encoding {
        #[cfg(feature = "tables")]
        Some(label) => code_page::decode_as(bytes, label)?,
        _ => encoding::decode(bytes),
    };
    let decoded = decoded.unfenced();
    if decoded.text.trim().is_empty() {
        return Err(refusal!("error.empty").into());
    }
    let exact = || decoded.exact().map_err(|error| error.settled_by(Setting::Encoding));
    // Cells that hold only numbers can look like STG, until the user says how to read them.
    let detected =
        || detect::light_format(&decoded.text).filter(|&found| found != Format::Stg || !options.describes_a_table());
    let import = match options.format.or_else(detected) {
        Some(Format::Json) => json::read(exact()?)?,
        Some(Format::Link) => link::read(exact()?)?,
        // Comments may be in any code page, and the rest is digits.
        Some(Format::Stg) if options.format.is_none() => detect::read_stg_or_patterson(&decoded.text)?,
        Some(Format::Stg) => stg::read(&decoded.text)?,
        Some(Format::Patterson) => patterson::read(&decoded.text)?,
        #[cfg(feature = "tables")]
        format => return heavy::open(bytes, decoded, format, options),
        #[cfg(not(feature = "tables"))]
        _ => return Err(refusal!("import.light-build").into()),
    };
    Ok(Reading::Ready(import))
}

/// The start of some input, short enough to quote in a message.
fn excerpt(text: &str) -> String {
    const MOST: usize = 40;
    let line = text.lines().next().unwrap_or_default().trim_end();
    let printable = line.chars().map(|sign| if sign.is_control() { ' ' } else { sign });
    printable.take(MOST).chain(line.chars().nth(MOST).map(|_| '…')).collect()
}

/// Collects arcs within the limit, which counts a repeated arc once.
fn push_arc(arcs: &mut Vec<(usize, usize)>, arc: (usize, usize)) -> Result<(), ReadError> {
    arcs.push(arc);
    // The margin keeps a file full of repeats from sorting after every arc.
    if arcs.len() > limits::ARCS + limits::ARCS / 4 {
        arcs.sort_unstable();
        arcs.dedup();
        if arcs.len() > limits::ARCS {
            return Err(InstanceError::TooManyArcs.into());
        }
    }
    Ok(())
}
