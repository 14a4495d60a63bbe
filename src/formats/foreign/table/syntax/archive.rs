//! Checks a workbook's zip archive before `calamine` sees it. That crate inflates without a limit,
//! reserves whatever a file announces, and does unchecked arithmetic on cell references.

use std::io::{Cursor, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::formats::{ReadError, excerpt, read_error};
use crate::model::limits;

pub fn damaged(cause: impl ToString) -> ReadError {
    read_error!("workbook.damaged", cause = cause.to_string().chars().take(200).collect::<String>())
}

/// A reference such as `B7`. A column with more letters is further to the right.
struct CellReference {
    column: (usize, String),
    row: u32,
}

impl CellReference {
    /// Returns `None` for a reference that is longer than any sheet allows.
    fn parse(reference: &str) -> Option<Self> {
        let digits = reference.trim_start_matches(|ch: char| ch.is_ascii_alphabetic());
        let letters = &reference[..reference.len() - digits.len()];
        let row = digits.parse().ok().filter(|_| letters.len() <= 3 && digits.len() <= 7)?;
        Some(Self { column: (letters.len(), letters.to_uppercase()), row })
    }
}

fn is_forward_range(range: &str) -> bool {
    let (first, last) = range.split_once(':').unwrap_or((range, range));
    let corners = CellReference::parse(first).zip(CellReference::parse(last));
    corners.is_some_and(|(first, last)| first.column <= last.column && first.row <= last.row)
}

/// Returns every value that the tag gives this attribute, since a damaged tag may repeat it.
fn attribute_values(tag: &BytesStart, name: &str) -> Vec<String> {
    let mut attributes = tag.attributes();
    let named = attributes.with_checks(false).flatten().filter(|attribute| attribute.key.local_name().as_ref() == name);
    named.map(|attribute| attribute.value.into_owned()).collect()
}

/// What the parts of an archive have shown so far.
#[derive(Default)]
struct ArchiveContents {
    has_workbook: bool,
    /// The first cell with a formula but no result. Scripts write such cells, which would otherwise be read as empty.
    first_uncomputed: Option<String>,
}

impl ArchiveContents {
    /// Reads one part of the archive, and rejects values that would crash `calamine`.
    fn check_part(&mut self, xml: &str) -> Result<(), ReadError> {
        let max_strings = (xml.len() as u64 / 4).max(1 << 20);
        let mut reader = Reader::from_str(xml);
        reader.config_mut().check_end_names = false;
        reader.config_mut().allow_unmatched_ends = true;
        reader.config_mut().expand_empty_elements = true;
        let (mut cell, mut is_in_value, mut lacks_result) = (None, false, false);
        loop {
            let tag = match reader.read_event() {
                Ok(Event::Start(tag)) => tag,
                Ok(Event::Text(_)) if is_in_value => {
                    lacks_result = false;
                    continue;
                }
                Ok(Event::End(tag)) => {
                    is_in_value = false;
                    if tag.local_name().as_ref() == "c" && std::mem::take(&mut lacks_result) {
                        let reference = cell.as_ref().and_then(|cell| attribute_values(cell, "r").pop());
                        self.first_uncomputed = self.first_uncomputed.take().or(reference);
                    }
                    continue;
                }
                // A part need not be XML. If it should be, `calamine` stops at the same fault.
                Ok(Event::Eof) | Err(_) => return Ok(()),
                Ok(_) => continue,
            };
            let first_bad = |name, is_bad: &dyn Fn(&str) -> bool| {
                attribute_values(&tag, name).into_iter().find(|value| is_bad(value))
            };
            let fault = match tag.local_name().as_ref() {
                "sst" => first_bad("uniqueCount", &|count| count.parse::<u64>().is_ok_and(|count| count > max_strings)),
                "c" | "row" => first_bad("r", &|reference| CellReference::parse(reference).is_none()),
                "dimension" => first_bad("ref", &|range| !is_forward_range(range)),
                _ => None,
            };
            if let Some(value) = fault {
                return Err(read_error!("workbook.impossible", found = excerpt(&value)));
            }
            match tag.local_name().as_ref() {
                "workbook" => self.has_workbook = true,
                "c" => cell = Some(tag.clone()),
                // A formula that gives text may well give an empty text.
                "f" => lacks_result = cell.as_ref().is_some_and(|cell| attribute_values(cell, "t") != ["str"]),
                "v" => is_in_value = true,
                _ => {}
            }
        }
    }
}

/// Checks the archive. Returns the first cell whose formula has no result, if there is one.
pub fn check(bytes: &[u8]) -> Result<Option<String>, ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || read_error!("workbook.size", most = limits::FILE_MEGABYTES);
    let mut bytes_left = limits::FILE_BYTES as u64;
    if archive.decompressed_size().is_some_and(|announced| announced > bytes_left.into()) {
        return Err(too_large());
    }
    let (mut part, mut findings) = (Vec::new(), ArchiveContents::default());
    for index in 0..archive.len() {
        part.clear();
        // The announced sizes may be false.
        archive.by_index(index).map_err(damaged)?.take(bytes_left + 1).read_to_end(&mut part).map_err(damaged)?;
        bytes_left = bytes_left.checked_sub(part.len() as u64).ok_or_else(too_large)?;
        findings.check_part(&String::from_utf8_lossy(&part))?;
    }
    if findings.has_workbook { Ok(findings.first_uncomputed) } else { Err(read_error!("workbook.other-zip")) }
}
