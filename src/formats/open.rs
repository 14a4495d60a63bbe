//! From bytes to the reader for their format.

use super::table::{ImportError, Options, Setting};
use super::{Format, Import, ReadError, Reading, detect, encoding, link, patterson, refusal, stg};
#[cfg(feature = "tables")]
use super::{code_page, extended};
use crate::model::limits;

/// For callers that learn a file's size before they read it.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > limits::FILE_BYTES as u64 {
        return Err(refusal!("error.file-size", most = limits::FILE_MEGABYTES));
    }
    Ok(())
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
        return Ok(link::inspect(&link)?);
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
        Some(Format::Json) => return Ok(Reading::of_json(exact()?)?),
        Some(Format::Link) => return Ok(link::inspect(exact()?)?),
        // Comments may be in any code page, and the rest is digits.
        Some(Format::Stg) if options.format.is_none() => detect::read_stg_or_patterson(&decoded.text)?,
        Some(Format::Stg) => stg::read(&decoded.text)?,
        Some(Format::Patterson) => patterson::read(&decoded.text)?,
        #[cfg(feature = "tables")]
        format => return extended::open(bytes, decoded, format, options),
        #[cfg(not(feature = "tables"))]
        _ => return Err(refusal!("import.light-build").into()),
    };
    Ok(Reading::Ready(import))
}
