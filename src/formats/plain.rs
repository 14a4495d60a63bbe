//! Recognises and reads the project's own formats, which need no guessing and so no larger worker.

use super::class_file::is_markdown_lesson;
use super::{ReadError, Reading, link, read_error};
use crate::model::limits;

pub(super) const ZIP_SIGNATURE: &str = "PK\x03\x04";

/// Refuses a file that is too large, for callers that learn its size before they read it.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > limits::FILE_BYTES as u64 {
        return Err(read_error!("error.file-size", most = limits::FILE_MEGABYTES));
    }
    Ok(())
}

/// Reads a link, an exported figure, or one of the project's own JSON files in UTF-8.
///
/// `None` leaves the bytes to [`inspect`](super::inspect), which may also make sense of a file that is refused here.
pub fn read_plain(bytes: &[u8]) -> Result<Option<Reading>, ReadError> {
    check_size(bytes.len() as u64)?;
    if let Some(link) = link::carried_by(bytes) {
        return link::inspect(&link).map(Some);
    }
    let Ok(text) = str::from_utf8(bytes) else { return Ok(None) };
    let text = text.trim_start_matches('\u{FEFF}');
    if text.trim().is_empty() {
        Err(read_error!("error.empty"))
    } else if starts_like_json(text) || is_markdown_lesson(text) {
        Ok(match Reading::of_json(text)? {
            // The only possible notes are about unknown keys. These may hold dates or arcs, so `inspect` should read
            // the file.
            Reading::Ready(import) if !import.notes.is_empty() => None,
            reading => Some(reading),
        })
    } else if is_link(text) && !text.contains("```") {
        link::inspect(text).map(Some)
    } else {
        Ok(None)
    }
}

/// Whether the text opens with a bracket, perhaps below comments. A set such as `{a b} -> c` is not JSON.
pub(super) fn starts_like_json(text: &str) -> bool {
    let text = text.trim_start();
    if text.starts_with(['{', '[']) {
        let first_line = text.lines().next().unwrap_or_default();
        let has_arrow = first_line.contains("->") || first_line.contains('→');
        return (!has_arrow || first_line.contains('"')) && !is_link(text);
    }
    let text = text.strip_prefix("/*").and_then(|rest| rest.split_once("*/")).map_or(text, |(_, rest)| rest);
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with("//") && !line.starts_with('#');
    let first_code = text.lines().map(str::trim).find(is_code);
    first_code.is_some_and(|line| line == "{" || (line.starts_with('{') && line.contains("\":")))
}

/// Whether the text is a link. A table, a graph or a lesson may quote a link without being one.
pub(super) fn is_link(text: &str) -> bool {
    let text = text.trim_start();
    let mut lines = text.lines();
    let (first, second) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    let is_delimited_by = |delimiter: char| {
        !first.contains('=')
            && first.trim_end().trim_end_matches(delimiter).contains(delimiter)
            && second.contains(delimiter)
    };
    let is_table = text.starts_with(ZIP_SIGNATURE) || [',', ';', '\t'].into_iter().any(is_delimited_by);
    let is_flowchart = text.contains("-->") && !text.contains("<!--");
    // The only curly brackets in a link are those of its parameter `json`.
    let is_dot_or_json = text.split_once('{').is_some_and(|(before, _)| {
        before.contains("digraph") || !(before.contains("json=") || before.contains("json%3"))
    });
    !is_table && !is_flowchart && !is_dot_or_json && link::recognise(text)
}
