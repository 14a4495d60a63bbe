//! What needs no guess, and so is read without the larger worker.

use super::{Format, ReadError, Reading, detect, encoding, link, refusal};
use crate::model::limits;

/// For callers that learn a file's size before they read it.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > limits::FILE_BYTES as u64 {
        return Err(refusal!("error.file-size", most = limits::FILE_MEGABYTES));
    }
    Ok(())
}

/// What the page's first load reads: a link, this program's own JSON, and sound STG and Patterson files.
/// `None` leaves the bytes to [`inspect`](super::inspect), which may also make sense of what is refused here.
pub fn read_plain(bytes: &[u8]) -> Result<Option<Reading>, ReadError> {
    check_size(bytes.len() as u64)?;
    if let Some(link) = link::carried_by(bytes) {
        return link::inspect(&link).map(Some);
    }
    let decoded = encoding::decode(bytes).unfenced();
    if decoded.text.trim().is_empty() {
        return Err(refusal!("error.empty"));
    }
    Ok(match detect::light_format(&decoded.text) {
        Some(Format::Json) => match Reading::of_json(decoded.exact()?)? {
            // Its only notes are about unknown keys, which may be a script's words for dates or arcs.
            Reading::Ready(import) if !import.notes.is_empty() => None,
            reading => Some(reading),
        },
        Some(Format::Link) => Some(link::inspect(decoded.exact()?)?),
        // Comments may be in any code page, and the rest is digits.
        Some(Format::Stg) => detect::read_plain_numbers(&decoded.text).map(Reading::Ready),
        _ => None,
    })
}
