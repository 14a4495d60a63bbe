//! Text in a legacy code page, which the file does not name.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

use super::encoding::Decoded;
use super::table::{ImportError, Setting};
use super::{excerpt, refusal};
use crate::text::{Message, msg};

/// The encodings offered to the user. Any other WHATWG label works too.
pub const COMMON: [&str; 17] = [
    "UTF-8",
    "UTF-16LE",
    "UTF-16BE",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-874",
    "macintosh",
    "Shift_JIS",
    "GBK",
    "Big5",
    "EUC-KR",
];

const SAMPLE_BYTES: usize = 1 << 18;

fn decode_with<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Decoded<'a> {
    let (text, damaged) = encoding.decode_with_bom_removal(bytes);
    Decoded::new(text, damaged, encoding.name())
}

pub fn decode_as<'a>(bytes: &'a [u8], label: &str) -> Result<Decoded<'a>, ImportError> {
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        Some(encoding) => Ok(decode_with(bytes, encoding)),
        None => Err(refusal!("import.encoding-name", name = excerpt(label)).settled_by(Setting::Encoding)),
    }
}

/// A few accents are too little for the detector's statistics, and most often are what they seem.
fn looks_western(sample: &[u8]) -> bool {
    const USUAL: &str = "àáâãäçèéêëíîïñóôõöùúûüßœ¿¡º°«»‘’“”„–—…€\u{A0}";
    let text = WINDOWS_1252.decode_without_bom_handling(sample).0.to_lowercase();
    let mut runs = text.split(|sign: char| sign.is_ascii());
    runs.all(|run| run.chars().count() <= 2 && run.chars().all(|sign| USUAL.contains(sign)))
}

/// The text in its likeliest code page, with a note that shows the result. There is none for damaged
/// Unicode, which any code page would garble.
pub fn guess(bytes: &[u8]) -> Option<(Decoded<'_>, Message)> {
    let first = bytes.iter().position(|byte| !byte.is_ascii())?;
    let sample = &bytes[first.saturating_sub(100)..bytes.len().min(first + SAMPLE_BYTES)];
    let (mut sound, mut broken) = (0, 0);
    for chunk in sample.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        broken += chunk.invalid().len();
    }
    if sound > broken || Encoding::for_bom(bytes).is_some() || bytes.iter().take(2).any(|&byte| byte == 0) {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, bytes.len() <= first + SAMPLE_BYTES);
    let encoding = if looks_western(sample) { WINDOWS_1252 } else { detector.guess(None, Utf8Detection::Deny) };
    let decoded = decode_with(bytes, encoding).unfenced();
    let mut words = decoded.text.split(|sign: char| sign.is_ascii() && !sign.is_ascii_alphanumeric());
    let word = excerpt(words.find(|word| !word.is_ascii()).unwrap_or_default());
    Some((decoded, msg!("import.code-page", name = encoding.name(), word)))
}
