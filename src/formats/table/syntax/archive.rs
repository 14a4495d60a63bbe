//! Checks a workbook's zip archive before `calamine` sees it. That crate inflates without a limit,
//! reserves whatever a file announces, and does unchecked arithmetic on cell references.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::formats::{ReadError, excerpt, refusal};
use crate::model::limits;

pub fn damaged(cause: impl ToString) -> ReadError {
    refusal!("workbook.damaged", cause = cause.to_string().chars().take(200).collect::<String>())
}

/// The values of every attribute called `name`, wherever it stands.
fn attribute_values<'a>(xml: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    xml.match_indices(name).filter_map(move |(at, _)| {
        let starts_a_word = xml[..at].ends_with(|sign: char| sign.is_whitespace() || matches!(sign, '"' | '\''));
        let value = xml[at + name.len()..].trim_start().strip_prefix('=').filter(|_| starts_a_word)?.trim_start();
        let quote = value.chars().next().filter(|sign| matches!(sign, '"' | '\''))?;
        value[1..].split(quote).next()
    })
}

/// The column and row of a reference such as `B7`, if they are of a possible length.
fn place(reference: &str) -> Option<((usize, String), u32)> {
    let digits = reference.trim_start_matches(|sign: char| sign.is_ascii_alphabetic());
    let letters = &reference[..reference.len() - digits.len()];
    (letters.len() <= 3 && digits.len() <= 7).then_some(((letters.len(), letters.to_uppercase()), digits.parse().ok()?))
}

fn is_forward_range(range: &str) -> bool {
    let (first, last) = range.split_once(':').unwrap_or((range, range));
    place(first).zip(place(last)).is_some_and(|(first, last)| first.0 <= last.0 && first.1 <= last.1)
}

/// Each tag's name without its prefix, its attributes, and the text that follows it.
fn tags(xml: &str) -> impl Iterator<Item = (&str, &str, &str)> {
    xml.split('<').skip(1).map(|piece| {
        let (tag, text) = piece.rsplit_once('>').unwrap_or((piece, ""));
        let (name, attributes) = tag.split_at(tag.find(char::is_whitespace).unwrap_or(tag.len()));
        (if name.starts_with('/') { name } else { name.rsplit(':').next().unwrap_or(name) }, attributes, text)
    })
}

fn check_part(xml: &str) -> Result<(), ReadError> {
    let is_too_many =
        |count: &&str| count.parse::<u64>().is_ok_and(|count| count > (xml.len() as u64 / 4).max(1 << 20));
    let mut fault = attribute_values(xml, "uniqueCount").find(is_too_many);
    for (name, attributes, _) in tags(xml) {
        fault = fault.or_else(|| match name {
            "c" | "row" => attribute_values(attributes, "r").find(|cell| place(cell).is_none()),
            "dimension" => attribute_values(attributes, "ref").find(|range| !is_forward_range(range)),
            _ => None,
        });
    }
    fault.map_or(Ok(()), |value| Err(refusal!("workbook.impossible", found = excerpt(value))))
}

/// Scripts write formulas without their results, which would pass for empty cells.
fn first_uncomputed(xml: &str) -> Option<String> {
    let (mut cell, mut is_waiting) = ("", false);
    for (name, attributes, text) in tags(xml) {
        match name {
            "c" | "row" if is_waiting => break,
            "c" => cell = attributes,
            // A formula that gives text may well give none.
            "f" => is_waiting = attribute_values(cell, "t").next() != Some("str"),
            "v" if !text.is_empty() => is_waiting = false,
            _ => {}
        }
    }
    attribute_values(cell, "r").next().filter(|_| is_waiting).map(excerpt)
}

/// Returns the first cell whose formula has no result, if there is one.
pub fn check(bytes: &[u8]) -> Result<Option<String>, ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || refusal!("workbook.size", most = limits::FILE_MEGABYTES);
    let mut room = limits::FILE_BYTES as u64;
    if archive.decompressed_size().is_some_and(|announced| announced > room.into()) {
        return Err(too_large());
    }
    let (mut part, mut uncomputed, mut has_workbook) = (Vec::new(), None, false);
    for index in 0..archive.len() {
        part.clear();
        // The announced sizes may be false.
        archive.by_index(index).map_err(damaged)?.take(room + 1).read_to_end(&mut part).map_err(damaged)?;
        room = room.checked_sub(part.len() as u64).ok_or_else(too_large)?;
        let xml = String::from_utf8_lossy(&part);
        check_part(&xml)?;
        has_workbook |= tags(&xml).any(|(name, ..)| name == "workbook");
        uncomputed = uncomputed.or_else(|| xml.contains("sheetData").then(|| first_uncomputed(&xml))?);
    }
    if has_workbook { Ok(uncomputed) } else { Err(refusal!("workbook.other-zip")) }
}
