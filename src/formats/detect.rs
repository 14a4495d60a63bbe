//! Recognising the formats that every build reads.

use super::{Format, Import, link, patterson, stg};

pub const ZIP_SIGNATURE: &str = "PK\x03\x04";

/// `Stg` stands for Patterson too, since only reading tells them apart.
pub fn light_format(text: &str) -> Option<Format> {
    let content = text.trim_start();
    let first_line = content.lines().next().unwrap_or_default();
    let starts_with_a_set = (first_line.contains("->") || first_line.contains('→')) && !first_line.contains('"');
    if stg::recognise(content) {
        // A table's title may be a bare number.
        let is_delimited = stg::data_lines(content).nth(1).is_some_and(|(_, line)| line.contains([',', ';']));
        (!is_delimited).then_some(Format::Stg)
    } else if !content.starts_with('{') && !may_quote_a_link(content) && link::recognise(content) {
        Some(Format::Link)
    } else {
        ((content.starts_with(['{', '[']) && !starts_with_a_set) || is_commented_json(content)).then_some(Format::Json)
    }
}

/// JSON allows no comments, but its commas must not make it a table.
fn is_commented_json(content: &str) -> bool {
    let content = content.strip_prefix("/*").and_then(|rest| rest.split_once("*/")).map_or(content, |(_, rest)| rest);
    let mut lines = content.lines().map(str::trim).filter(|line| !line.starts_with("//") && !line.starts_with('#'));
    lines
        .find(|line| !line.is_empty())
        .is_some_and(|line| line == "{" || (line.starts_with('{') && line.contains("\":")))
}

/// A graph or a table may carry a link in a comment or a cell without being one.
fn may_quote_a_link(content: &str) -> bool {
    let mut lines = content.lines();
    let (first, second) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    let is_delimited = |delimiter: char| {
        !first.contains('=')
            && first.trim_end().trim_end_matches(delimiter).contains(delimiter)
            && second.contains(delimiter)
    };
    content.starts_with(ZIP_SIGNATURE)
        || super::dot::recognise(content)
        || (content.contains("-->") && !content.contains("<!--"))
        || [',', ';', '\t'].into_iter().any(is_delimited)
}

/// An STG graph or a Patterson project, if the numbers can be nothing else.
pub fn read_plain_numbers(text: &str) -> Option<Import> {
    let mut lengths = stg::data_lines(text).map(|(_, line)| line.split_whitespace().count());
    // Patterson's format ignores line breaks, so a list of pairs or a matrix can fit it by chance.
    let starts_with_two = lengths.next() == Some(2);
    if starts_with_two && lengths.all(|length| length == 2) {
        return None;
    }
    match (stg::read(text), patterson::read(text)) {
        (Ok(import), Err(_)) => Some(import),
        (Err(_), Ok(import)) if starts_with_two => Some(import),
        _ => None,
    }
}
