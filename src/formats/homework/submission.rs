//! What a class hands in: files as the lecturer has them, and the texts that they contain.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::text::{Message, msg};

/// The limit on files that are marked at once, including those inside folders and archives.
pub const MAX_FILES: usize = 10_000;

/// The parameter of a link that carries a packed file.
pub const PACKED: &str = "gj=";
/// The escaped form of `PACKED`. Mail filters wrap a link in a link of their own, and escape the original.
pub const ESCAPED_PACKED: &str = "gj%3D";
const LINK_MARKERS: [&str; 9] =
    [PACKED, ESCAPED_PACKED, "#json=", "?json=%7B", "?json={", "#g=", "#example=", "#lesson=", "#student="];

/// Whether the text contains a link to this app. Other web addresses, as in a signature, are ordinary text.
pub fn contains_link(text: &str) -> bool {
    LINK_MARKERS.iter().any(|marker| text.contains(marker))
}

/// Whether an operating system has put this file into a folder or an archive for its own use.
pub fn is_system_file(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    name.starts_with("._") || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
}

/// A file that may hold receipts. It may be an archive, a workbook or an e-mail.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HandedInFile {
    pub name: String,
    pub bytes: Rc<ByteBuf>,
}

impl HandedInFile {
    pub fn new(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes: Rc::new(bytes.into()) }
    }
}

/// The texts that were handed in together, such as an e-mail and its attachments. There is at least one.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    pub parts: Vec<SubmittedText>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SubmittedText {
    /// The file's path, as in `all.zip/Ada_17_assignsubmission_file/receipt.txt`. It is empty for pasted text.
    pub source: String,
    /// The text, or the reason why the file could not be read.
    pub text: Result<String, Message>,
}

impl Submission {
    pub fn of_text(source: impl Into<String>, text: impl Into<String>) -> Self {
        Self { parts: vec![SubmittedText { source: source.into(), text: Ok(text.into()) }] }
    }

    pub fn pasted(text: impl Into<String>) -> Self {
        Self::of_text("", text)
    }

    pub fn is_pasted(&self) -> bool {
        self.parts.iter().all(|part| part.source.is_empty())
    }

    pub fn label(&self) -> Message {
        self.parts.first().map(SubmittedText::label).unwrap_or_default()
    }
}

impl SubmittedText {
    pub fn label(&self) -> Message {
        if self.source.is_empty() { msg!("marking.pasted") } else { Message::verbatim(&self.source) }
    }
}
