//! Tables drawn with `|` and a ruled line: Markdown's, Org's, and the boxes that databases and `tabulate` print.

use std::iter;
use std::ops::Range;

use super::delimited::unquoted;
use crate::formats::foreign::markup;
use crate::formats::foreign::table::grid::CellGrid;
use crate::formats::quoting;
use crate::formats::{ReadError, line_at, read_error};

const BARS: [char; 4] = ['|', '│', '┃', '║'];

/// Returns the line without its indentation and any `>` that marks a quotation.
fn content(line: &str) -> &str {
    line.trim_start_matches(|ch: char| ch == '>' || ch.is_whitespace()).trim_end()
}

fn is_rule(line: &str) -> bool {
    let has_joint = line.contains(|ch| matches!(ch, '|' | '+' | '\u{2502}'..='\u{257F}'));
    has_joint && quoting::is_rule(line) && !line.contains(['.', '…', '⋮'])
}

struct MarkdownLine<'a> {
    bytes: Range<usize>,
    text: &'a str,
    follows_blank: bool,
}

fn lines(text: &str) -> impl Iterator<Item = MarkdownLine<'_>> + Clone {
    let (mut offset, mut is_after_blank) = (0, false);
    text.split_inclusive('\n').filter_map(move |line| {
        let bytes = offset..offset + line.len();
        offset = bytes.end;
        let text = content(line);
        let follows_blank = std::mem::replace(&mut is_after_blank, text.is_empty());
        (!text.is_empty()).then_some(MarkdownLine { bytes, text, follows_blank })
    })
}

fn is_row(line: &str) -> bool {
    line.contains(BARS) && !is_rule(line)
}

/// Whether `line`, which is followed by `next`, belongs to the table under `header`.
fn continues_table(header: &str, line: &MarkdownLine, next: Option<MarkdownLine>) -> bool {
    if !line.follows_blank {
        return is_row(line.text) || is_rule(line.text);
    }
    // After an empty line, a sentence may have bars in it too, as in P|prec|Lmax.
    let bars = |text: &str| text.matches(BARS).count();
    let is_alike = if header.starts_with(BARS) { line.text.starts_with(BARS) } else { bars(line.text) == bars(header) };
    let starts_another = next.is_some_and(|next| is_rule(next.text));
    is_row(line.text) && is_alike && !starts_another
}

/// Returns the byte range of each table. A table starts with a header above a rule, or with the top of a box.
pub fn tables(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut lines = lines(text);
    iter::from_fn(move || {
        let (mut first, mut second) = (lines.next()?, lines.next()?);
        while !(is_row(first.text) && is_rule(second.text) || is_rule(first.text) && is_row(second.text)) {
            (first, second) = (second, lines.next()?);
        }
        let header = if is_row(first.text) { first.text } else { second.text };
        let mut end = second.bytes.end;
        loop {
            let mut ahead = lines.clone();
            match ahead.next() {
                Some(line) if continues_table(header, &line, ahead.clone().next()) => {
                    (end, lines) = (line.bytes.end, ahead)
                }
                _ => return Some(first.bytes.start..end),
            }
        }
    })
}

/// Splits at each bar that is not escaped.
fn cells(row: &str) -> impl Iterator<Item = &str> {
    let mut is_escaped = false;
    row.split(move |ch: char| !std::mem::replace(&mut is_escaped, ch == '\\') && BARS.contains(&ch))
}

fn cell_text(cell: &str) -> String {
    markup::plain(&unquoted(cell.trim()).replace("\\|", "|"))
}

/// Reads the first table.
pub fn fill(text: &str, grid: &mut CellGrid) -> Result<(), ReadError> {
    let table = tables(text).next().ok_or_else(|| read_error!("markdown.none"))?;
    let first_line = line_at(text, table.start);
    for (number, line) in (first_line..).zip(text[table].lines().map(content)).filter(|(_, line)| !is_rule(line)) {
        let row = line.strip_prefix(BARS).unwrap_or(line);
        grid.push_row(number, cells(row).map(cell_text))?;
    }
    Ok(())
}
