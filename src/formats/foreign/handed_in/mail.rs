//! Reads saved e-mail: one message, or a mailbox of several.

use mailparse::{MailHeaderMap, MailParseError, ParsedMail, parse_headers, parse_mail};

use crate::formats::{ReadError, read_error};

/// A message with more parts is not parsed, because an empty part takes a hundred times its size in memory.
const MAX_PARTS: usize = 500;
/// Whether a file is an e-mail is decided from this many of its first bytes.
const MAX_HEADER_BYTES: usize = 1 << 17;

pub enum MailPart {
    /// The message's own words, as plain text or as HTML.
    Body(String),
    Attachment {
        name: String,
        bytes: Vec<u8>,
    },
}

/// Whether the file starts with the headers of a MIME message. Other mail has no encoding to undo, and is plain text.
pub fn is_mail(bytes: &[u8]) -> bool {
    let name_length = bytes.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'-').count();
    if bytes.get(name_length) != Some(&b':') {
        return false;
    }
    let Ok((headers, _)) = parse_headers(&bytes[..bytes.len().min(MAX_HEADER_BYTES)]) else { return false };
    ["MIME-Version", "Content-Type", "Content-Transfer-Encoding"]
        .iter()
        .any(|name| headers.get_first_header(name).is_some())
}

/// Whether the file is in the mbox format, in which a line that starts with "From " comes before each message.
pub fn is_mailbox(bytes: &[u8]) -> bool {
    bytes.starts_with(b"From ") && bytes.splitn(2, |&byte| byte == b'\n').nth(1).is_some_and(is_mail)
}

/// Splits a mailbox at its "From " lines. The format escapes any such line within a message.
pub fn messages(mailbox: &[u8]) -> Vec<Vec<u8>> {
    let mut messages: Vec<Vec<u8>> = Vec::new();
    for line in mailbox.split_inclusive(|&byte| byte == b'\n') {
        match messages.last_mut() {
            Some(message) if !line.starts_with(b"From ") => message.extend(line),
            _ => messages.push(Vec::new()),
        }
    }
    messages
}

/// Returns the message's parts, without their transfer encodings. A message inside this one is an attachment.
pub fn parts(bytes: &[u8]) -> Result<Vec<MailPart>, ReadError> {
    const BOUNDARY_START: &[u8] = b"\n--";
    if bytes.windows(BOUNDARY_START.len()).filter(|&window| window == BOUNDARY_START).count() > MAX_PARTS {
        return Err(read_error!("handed-in.mail-parts", most = MAX_PARTS));
    }
    let damaged = |_| read_error!("handed-in.damaged");
    let message = parse_mail(bytes).map_err(damaged)?;
    let leaves = message.parts().filter(|part| part.subparts.is_empty());
    (1..).zip(leaves).map(|(number, part)| decoded_part(part, number).map_err(damaged)).collect()
}

fn decoded_part(part: &ParsedMail, number: usize) -> Result<MailPart, MailParseError> {
    let name = part.get_content_disposition().params.remove("filename").or(part.ctype.params.get("name").cloned());
    Ok(match name {
        None if part.ctype.mimetype.starts_with("text/") => MailPart::Body(part.get_body()?),
        name => MailPart::Attachment { name: name.unwrap_or(number.to_string()), bytes: part.get_body_raw()? },
    })
}
