//! Bytes to text: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending.

use std::borrow::Cow;

use super::{ReadError, line_at, refusal};

pub struct Decoded<'a> {
    /// With U+FFFD in place of anything undecodable.
    pub text: Cow<'a, str>,
    pub damaged: bool,
    /// The encoding's name in the WHATWG standard.
    #[cfg_attr(not(feature = "tables"), allow(dead_code))]
    pub encoding: &'static str,
}

impl<'a> Decoded<'a> {
    pub fn new(mut text: Cow<'a, str>, damaged: bool, encoding: &'static str) -> Self {
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n").into();
        }
        Self { text, damaged, encoding }
    }

    /// Without the code fence that comes with text copied from Markdown. Lines keep their numbers.
    pub fn unfenced(mut self) -> Self {
        let inside = self.text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
        if let Some((_language, body)) = inside.and_then(|inside| inside.split_once('\n'))
            && !body.contains("```")
        {
            let blank_lines = self.text.chars().take_while(|&sign| sign != '`').filter(|&sign| sign == '\n');
            self.text = format!("{}\n{body}", blank_lines.collect::<String>()).into();
        }
        self
    }

    /// The text, unless part of it could not be decoded: a guessed name would be a silent misread.
    pub fn exact(&self) -> Result<&str, ReadError> {
        match self.text.find(char::REPLACEMENT_CHARACTER).filter(|_| self.damaged) {
            Some(at) => Err(refusal!("error.encoding").on_line(line_at(&self.text, at))),
            None => Ok(&self.text),
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16, name: &'static str) -> Decoded<'static> {
    let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    match String::from_utf16(&units) {
        Ok(text) => Decoded::new(text.into(), false, name),
        Err(_) => Decoded::new(String::from_utf16_lossy(&units).into(), true, name),
    }
}

pub fn decode(bytes: &[u8]) -> Decoded<'_> {
    match bytes {
        [0xFF, 0xFE, rest @ ..] | rest @ [1..=255, 0, ..] => utf16(rest, u16::from_le_bytes, "UTF-16LE"),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..=255, ..] => utf16(rest, u16::from_be_bytes, "UTF-16BE"),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => {
            // DOS programs end a text with Ctrl+Z.
            let text = String::from_utf8_lossy(rest.strip_suffix(b"\x1A").unwrap_or(rest));
            let damaged = matches!(text, Cow::Owned(_));
            Decoded::new(text, damaged, "UTF-8")
        }
    }
}

/// Refuses what cannot be decoded.
pub fn text_of(bytes: &[u8]) -> Result<String, ReadError> {
    Ok(decode(bytes).exact()?.to_owned())
}

/// For text that is only searched for links.
pub fn lenient_text_of(bytes: &[u8]) -> String {
    decode(bytes).text.into_owned()
}
