//! Recognising and reading the formats behind the feature `tables`.

use super::detect::ZIP_SIGNATURE;
use super::encoding::Decoded;
use super::table::{self, ImportError, Options, Setting};
use super::{Format, ReadError, Reading, arc_list, code_page, dot, excerpt, psplib, refusal};

fn recognise(text: &str, options: &Options) -> Option<Format> {
    if ["<?xml", "<!", "<html", "<svg"].iter().any(|tag| text.trim_start().starts_with(tag)) {
        None
    } else if dot::recognise(text) {
        Some(Format::Dot)
    } else if psplib::recognise(text) {
        Some(Format::Psplib)
    } else if options.describes_a_table() || table::has_known_header(text) {
        Some(Format::Table)
    } else if arc_list::recognise(text) {
        Some(Format::Arcs)
    } else {
        table::is_delimited(text).then_some(Format::Table)
    }
}

fn check_is_text(bytes: &[u8], text: &str) -> Result<(), ReadError> {
    let sample = || text.chars().take(2000);
    let controls = sample().filter(|sign| sign.is_ascii_control() && !sign.is_whitespace()).count();
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        Err(refusal!("workbook.old"))
    } else if bytes.starts_with(b"%PDF") || controls > 2 + sample().count() / 25 {
        Err(refusal!("import.binary"))
    } else {
        Ok(())
    }
}

pub fn open(bytes: &[u8], decoded: Decoded, format: Option<Format>, options: &Options) -> Result<Reading, ImportError> {
    if bytes.starts_with(ZIP_SIGNATURE.as_bytes()) {
        return table::preview_workbook(bytes, options).map(Reading::Table);
    }
    if format.is_none() {
        check_is_text(bytes, &decoded.text)?;
    }
    let guess = (decoded.damaged && options.encoding.is_none()).then(|| code_page::guess(bytes)).flatten();
    let (decoded, note) = guess.map_or((decoded, None), |(guessed, note)| (guessed, Some(note)));
    let exact = || decoded.exact().map_err(|error| error.settled_by(Setting::Encoding));
    let mut import = match format.or_else(|| recognise(&decoded.text, options)) {
        Some(Format::Table) => return Ok(Reading::Table(table::preview_text(&decoded, note, options))),
        Some(Format::Psplib) => return Ok(Reading::Ready(psplib::read(&decoded.text)?)),
        Some(Format::Dot) => dot::read(exact()?)?,
        Some(Format::Arcs) => arc_list::read(exact()?)?,
        _ => {
            let start = excerpt(decoded.text.trim_start());
            return Err(refusal!("import.unknown", start).settled_by(Setting::Format));
        }
    };
    import.notes.extend(note);
    Ok(Reading::Ready(import))
}
