//! Columns set apart by spaces, as people type them and as pandas, R and `column -t` print them.

mod cuts;
mod gutters;
mod words;

use super::delimited::{DELIMITERS, unquoted};
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::table::grid::{CellGrid, MAX_ROWS};
use crate::formats::foreign::table::header::ROWS_SEARCHED;
use crate::formats::foreign::vocabulary::meaning;
use crate::formats::input::shown_table::{ImportError, Setting};
use crate::formats::{ReadError, quoting, read_error};
use cuts::{best_cut, distinct_meanings};
use words::{NumberedLine, has_gap, headings, words};

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with('%')
        || line.starts_with("//")
        || line.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_numeric))
}

fn is_ruled(line: &str) -> bool {
    quoting::is_rule(line.trim())
        && !line.contains(['.', '…'])
        && (line.contains("--") || line.contains("==") || !line.is_ascii())
}

fn is_header(line: &str) -> bool {
    let cells = headings(line);
    let known = cells.iter().filter(|cell| meaning(cell).is_some()).count();
    let has_values = cells.iter().any(|cell| is_number(cell) || quoting::is_dash(cell));
    distinct_meanings(cells.iter().copied()) >= 2
        && 2 * known > cells.len()
        && !has_values
        && !line.contains(DELIMITERS)
}

/// Returns the lines of the text, without ruled lines, comments and sentences that follow an empty line.
fn content_lines(text: &str, max_lines: usize) -> Vec<NumberedLine<'_>> {
    let (mut lines, mut follows_blank) = (Vec::new(), false);
    for (number, text) in (1..).zip(text.lines().map(str::trim_end)) {
        let is_sentence = text.ends_with(['.', '?', '!']) && !has_gap(text) && text.split(' ').count() > 2;
        let is_size_of_frame = text.starts_with('[') && text.ends_with(" columns]");
        let is_prose = (follows_blank && is_sentence) || is_size_of_frame;
        let is_commented_header = || lines.is_empty() && text.strip_prefix('#').is_some_and(is_header);
        if !text.is_empty() && !is_ruled(text) && !is_prose && (!is_comment(text) || is_commented_header()) {
            lines.push(NumberedLine { number, text });
        }
        follows_blank = text.is_empty() || is_prose;
        if lines.len() > max_lines {
            break;
        }
    }
    lines
}

/// Counts the lines above the table: the lines above known headings, or else the lines that look like titles.
fn title_count(lines: &[NumberedLine]) -> usize {
    let top = || lines.iter().take(ROWS_SEARCHED).map(|line| line.text);
    let is_row = |line: &str| has_gap(line) && words(line).into_iter().any(is_number);
    let is_padded = 2 * top().filter(|line| has_gap(line)).count() > top().count();
    let width = top().map(|line| words(line).len()).max().unwrap_or(0);
    let is_title = |line: &str| {
        let is_short_phrase = line.contains(' ') && !line.starts_with(' ') && words(line).len() + 1 < width;
        !has_gap(line) && (line.contains('=') || line.ends_with([':', '.']) || (is_padded && is_short_phrase))
    };
    let header = top().take_while(|line| !is_row(line)).position(is_header);
    header.or_else(|| top().position(|line| !is_title(line))).unwrap_or(0)
}

/// Removes the `#` from a header such as `# task r d`. The `#` is kept if it is the heading of the row numbers.
fn uncomment_header(table: &mut [NumberedLine]) {
    let [header, rows @ ..] = table else { return };
    let Some(rest) = header.text.strip_prefix('#') else { return };
    let is_numbered =
        |row: &NumberedLine| matches!(words(row.text)[..], [number, name, ..] if is_number(number) && !is_number(name));
    let is_wide_enough = rows.first().is_some_and(|row| words(row.text).len() >= headings(rest).len());
    if !(is_wide_enough && rows.iter().all(is_numbered)) {
        header.text = rest.trim_start();
    }
}

/// Splits the text into the title lines and the lines of the table.
fn divide(text: &str, max_lines: usize) -> (Vec<NumberedLine<'_>>, Vec<NumberedLine<'_>>) {
    let mut titles = content_lines(text, max_lines);
    let mut table = titles.split_off(title_count(&titles));
    uncomment_header(&mut table);
    (titles, table)
}

pub fn has_known_headings(text: &str) -> bool {
    let (_, lines) = divide(text, ROWS_SEARCHED);
    let [first, second, ..] = lines[..] else { return false };
    let is_spaced = !second.text.contains(['\t', ';', '|']) && words(second.text).len() > 1;
    let has_a_cut = || best_cut(&lines).is_some_and(|best| best.known_headings >= 2);
    !first.text.contains(DELIMITERS) && ((is_header(first.text) && is_spaced) || has_a_cut())
}

pub fn fill(text: &str, grid: &mut CellGrid) -> Result<(), ImportError> {
    let (titles, lines) = divide(text, MAX_ROWS);
    titles.iter().try_for_each(|line| grid.push_row(line.number, [line.text]))?;
    let best = best_cut(&lines).map(|best| best.cut);
    for (index, line) in lines.iter().enumerate() {
        let cells = best.as_ref().map_or_else(|| words(line.text), |cut| cut.cells(index, line.text));
        grid.push_row(line.number, cells.into_iter().map(unquoted))?;
    }
    if best.is_some() { Ok(()) } else { check_ragged(&lines) }
}

/// Reports a row of the wrong length in a table with headings, where cells would land in the wrong columns. Without
/// headings, such rows are accepted as lists of different lengths.
fn check_ragged(lines: &[NumberedLine]) -> Result<(), ImportError> {
    let Some((first, rows)) = lines.split_first() else { return Ok(()) };
    let labels = || lines.iter().filter_map(|line| line.text.split_whitespace().next());
    let has_row_headings = labels().next().and_then(meaning).is_some() && distinct_meanings(labels()) >= 2;
    let count = headings(first.text).len();
    match rows.iter().find(|line| words(line.text).len() != count) {
        Some(line) if is_header(first.text) || has_row_headings => {
            Err(read_error!("aligned.row", count).on_line(line.number).settled_by(Setting::Delimiter))
        }
        _ => Ok(()),
    }
}

/// Fills the grid with one word in each cell, for rows without headings.
pub fn fill_with_words(text: &str, grid: &mut CellGrid) -> Result<(), ReadError> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !is_comment(line) && !is_ruled(line));
    lines.try_for_each(|(number, line)| {
        grid.push_row(number, words(line.split(" # ").next().unwrap_or(line)).into_iter().map(unquoted))
    })
}
