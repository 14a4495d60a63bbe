//! Files and links, a file for each format. docs/formats.md is their specification.

pub mod draft;
mod encoding;
pub mod examples;
pub mod json;
pub mod link;
mod stg;

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::model::{Document, InstanceError, limits};
use crate::plain;

/// Why some input was refused, as a sentence that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError(pub String);

impl ReadError {
    fn on_line(self, line: usize) -> Self {
        Self(plain!("error.line", line = line, cause = self.0))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl From<InstanceError> for ReadError {
    fn from(error: InstanceError) -> Self {
        Self(error.to_string())
    }
}

/// `refusal!("key", name = value, …)`: a [`ReadError`] from the catalogue.
macro_rules! refusal {
    ($($input:tt)*) => { $crate::formats::ReadError($crate::plain!($($input)*)) };
}
pub(crate) use refusal;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub document: Document,
    /// What was dropped or assumed.
    pub notes: Vec<String>,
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

/// Reads a file or a pasted text, recognising the format by its content.
pub fn read(bytes: &[u8]) -> Result<Import, ReadError> {
    check_size(bytes.len() as u64)?;
    let decoded = encoding::decode(bytes);
    let content = decoded.text.trim_start();
    if content.is_empty() {
        Err(refusal!("error.empty"))
    } else if stg::recognise(content) {
        // Its comments may be in any code page, and the rest is digits.
        stg::read(&decoded.text)
    } else if !content.starts_with('{') && link::recognise(content) {
        link::read(decoded.exact()?)
    } else if content.starts_with(['{', '[']) {
        json::read(decoded.exact()?)
    } else {
        Err(refusal!("error.format", start = excerpt(content)))
    }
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
