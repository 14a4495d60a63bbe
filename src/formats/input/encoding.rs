//! Turns bytes into text. A byte-order mark gives the encoding, and otherwise chardetng guesses it.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

use super::error::{ReadError, line_at, read_error};

/// The guess goes by the start of a file, because the detector takes seconds on the largest files.
const SAMPLE_BYTES: usize = 1 << 20;
/// The detector takes a top-level domain as a hint. The app's languages are Western European, and without the hint a
/// short text such as "tâche" is taken for Baltic.
const REGION: &[u8] = b"fr";

pub struct Decoded<'a> {
    /// The text, with `\n` for every line ending and U+FFFD for every byte that could not be decoded.
    pub text: Cow<'a, str>,
    pub encoding: &'static Encoding,
    has_invalid_bytes: bool,
}

impl<'a> Decoded<'a> {
    /// Decodes the bytes in the `chosen` encoding, or else in the likeliest one.
    pub fn of(bytes: &'a [u8], chosen: Option<&'static Encoding>) -> Self {
        let (mut text, encoding, has_invalid_bytes) = chosen.unwrap_or_else(|| guess(bytes)).decode(bytes);
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n").into();
        }
        Self { text, encoding, has_invalid_bytes }
    }

    /// Returns the text, or an error with the first line that could not be decoded.
    pub fn exact(&self) -> Result<&str, ReadError> {
        match self.text.find(char::REPLACEMENT_CHARACTER).filter(|_| self.has_invalid_bytes) {
            Some(at) => {
                Err(read_error!("error.encoding", name = self.encoding.name()).on_line(line_at(&self.text, at)))
            }
            None => Ok(&self.text),
        }
    }
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(SAMPLE_BYTES)], bytes.len() <= SAMPLE_BYTES);
    detector.guess(Some(REGION), Utf8Detection::Allow)
}

/// Decodes a file, and refuses one with bytes that cannot be decoded.
pub fn text_of(bytes: &[u8]) -> Result<String, ReadError> {
    Ok(Decoded::of(bytes, None).exact()?.to_owned())
}

/// Decodes a file that is only searched for links, where a wrong character elsewhere does no harm.
pub fn lenient_text_of(bytes: &[u8]) -> String {
    Decoded::of(bytes, None).text.into_owned()
}
