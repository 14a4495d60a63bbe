//! Bytes to text: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending.

use std::borrow::Cow;

use super::{ReadError, refusal};

pub struct Decoded<'a> {
    /// With U+FFFD in place of anything undecodable.
    pub text: Cow<'a, str>,
    damaged: bool,
}

impl Decoded<'_> {
    /// The text, unless part of it could not be decoded: a guessed name would be a silent misread.
    pub fn exact(&self) -> Result<&str, ReadError> {
        match self.text.find(char::REPLACEMENT_CHARACTER).filter(|_| self.damaged) {
            Some(at) => Err(refusal!("error.encoding").on_line(1 + self.text[..at].matches('\n').count())),
            None => Ok(&self.text),
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded<'static> {
    let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    match String::from_utf16(&units) {
        Ok(text) => Decoded { text: text.into(), damaged: false },
        Err(_) => Decoded { text: String::from_utf16_lossy(&units).into(), damaged: true },
    }
}

pub fn decode(bytes: &[u8]) -> Decoded<'_> {
    let mut decoded = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => {
            let text = String::from_utf8_lossy(rest);
            Decoded { damaged: matches!(text, Cow::Owned(_)), text }
        }
    };
    if decoded.text.contains('\r') {
        decoded.text = decoded.text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    decoded
}
