//! Reads delimited text. Spaces around a quoted cell are allowed. An unclosed quote is an error, because it would
//! swallow the following rows.

use std::borrow::Cow;

use crate::formats::foreign::table::grid::CellGrid;
use crate::formats::foreign::table::header;
use crate::formats::foreign::vocabulary::{Meaning, meaning};
use crate::formats::input::shown_table::ShownRow;
use crate::formats::{ReadError, quoting, read_error};

/// The usual delimiters. An earlier one wins a tie, because commas are the likeliest to stand inside a cell.
pub const DELIMITERS: [char; 4] = ['\t', ';', '|', ','];

/// Reads Excel's declaration of a delimiter, a first line such as `sep=;`. Returns the delimiter and the remaining
/// text.
fn declared(text: &str) -> Option<(char, &str)> {
    let (first, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    let (key, value) = first.trim_start_matches('"').split_once('=')?;
    value.chars().next().filter(|_| key.eq_ignore_ascii_case("sep")).map(|delimiter| (delimiter, rest))
}

/// Returns the cell at the start of `text`, and the rest from its delimiter or line end on.
fn take_cell(text: &str, delimiter: char) -> Result<(Cow<'_, str>, &str), ReadError> {
    let is_padding = |ch: char| matches!(ch, ' ' | '\t') && ch != delimiter;
    let end_of = |text: &str| text.find([delimiter, '\n']).unwrap_or(text.len());
    let Some(inside) = text.trim_start_matches(is_padding).strip_prefix('"') else {
        let (cell, rest) = text.split_at(end_of(text));
        return Ok((cell.into(), rest));
    };
    let mut end = 0;
    loop {
        end += inside[end..].find('"').ok_or_else(|| read_error!("import.open-quote"))?;
        if !inside[end + 1..].starts_with('"') {
            break;
        }
        end += 2;
    }
    let (cell, rest) = (&inside[..end], inside[end + 1..].trim_start_matches(is_padding));
    match end_of(rest) {
        0 => Ok((cell.replace("\"\"", "\"").into(), rest)),
        _ if cell.contains(['\n', delimiter]) => Err(read_error!("import.open-quote")),
        // The quotes are part of the text, as in `"Big" lift`.
        _ => Ok((text[..end_of(text)].into(), &text[end_of(text)..])),
    }
}

/// Removes the double quotes that spreadsheets and converters leave around a cell in other table syntaxes.
pub fn unquoted(cell: &str) -> &str {
    let inside = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.contains('"')).unwrap_or(cell)
}

/// Whether the row is a comment or a ruled line.
fn is_decoration(row: &ShownRow) -> bool {
    let is_rule = |cell: &str| quoting::is_rule(cell) && !cell.contains(['.', '…', '⋮', '⋯']);
    let is_ruled = row.filled().all(is_rule) && row.filled().any(|cell| cell.chars().count() > 1);
    (row.cells.len() == 1 && row.cell(0).starts_with("# ")) || is_ruled
}

/// Fills `grid` until it has `max_rows`. After an error it holds the rows before the fault.
pub fn split(text: &str, delimiter: char, max_rows: usize, grid: &mut CellGrid) -> Result<(), ReadError> {
    let mut rest = declared(text).map_or(text, |(_, rest)| rest);
    let mut line = 1;
    while !rest.is_empty() && grid.rows.len() < max_rows {
        let number = line;
        for column in 0.. {
            let start = if delimiter == ' ' { rest.trim_start_matches(' ') } else { rest };
            let (cell, after) = take_cell(start, delimiter).map_err(|error| error.on_line(line))?;
            grid.put(number, column, &cell)?;
            line += cell.matches('\n').count();
            let mut chars = after.chars();
            let row_goes_on = chars.next().is_some_and(|ch| ch != '\n');
            rest = chars.as_str();
            if !row_goes_on {
                break;
            }
        }
        grid.rows.pop_if(|row| row.number == number && is_decoration(row));
        line += 1;
    }
    Ok(())
}

/// Splits the first rows into cells. Fewer rows are taken if they are very long.
fn sample(text: &str, delimiter: char) -> CellGrid {
    const ENOUGH_BYTES: usize = 1 << 15;
    // Take at least three lines: a title, a header and a row.
    let mut line_ends = text.match_indices('\n').map(|(at, _)| at).skip(2);
    let end = line_ends.find(|&at| at > ENOUGH_BYTES).unwrap_or(text.len());
    let mut grid = CellGrid::default();
    // An error is ignored here, because the full reading will report it.
    let _ = split(&text[..end], delimiter, header::ROWS_SEARCHED, &mut grid);
    grid
}

/// How well a delimiter suits the first rows. The one that gives the most known headings wins, and of those the one
/// that divides the most rows.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct DelimiterFit {
    headings: Option<header::Headings>,
    divided_rows: usize,
}

fn fit(text: &str, delimiter: char) -> DelimiterFit {
    let grid = sample(text, delimiter);
    DelimiterFit {
        headings: header::by_vocabulary(&grid.rows).map(|found| found.headings),
        divided_rows: divided_rows(&grid),
    }
}

fn divided_rows(grid: &CellGrid) -> usize {
    grid.rows.iter().filter(|row| row.cells.len() > 1).count()
}

pub fn likeliest_delimiter(text: &str) -> char {
    let best = || DELIMITERS.into_iter().rev().max_by_key(|&delimiter| fit(text, delimiter));
    declared(text).map(|(delimiter, _)| delimiter).or_else(best).unwrap_or(',')
}

pub fn has_known_header(text: &str) -> bool {
    let fit = fit(text, likeliest_delimiter(text));
    fit.headings.is_some_and(header::Headings::are_clear) && fit.divided_rows > 0
}

pub fn is_delimited(text: &str) -> bool {
    declared(text).is_some() || fit(text, likeliest_delimiter(text)) != DelimiterFit::default()
}

/// Returns the share of the first rows that the likeliest delimiter divides.
pub fn share_divided(text: &str) -> f64 {
    let grid = sample(text, likeliest_delimiter(text));
    divided_rows(&grid) as f64 / grid.rows.len().max(1) as f64
}

/// In a table of one column, finds a row that looks like several cells.
pub fn undivided_row(grid: &CellGrid) -> Option<&ShownRow> {
    let top = grid.rows.first().filter(|_| grid.width == 1)?;
    let mut words = top.cell(0).split(' ');
    let names_columns = top.cell(0).contains(' ') && words.any(|word| matches!(meaning(word), Some(Meaning::Is(_))));
    names_columns.then_some(top).or_else(|| grid.rows.iter().find(|row| row.cell(0).contains(DELIMITERS)))
}
