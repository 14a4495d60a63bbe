//! Columns set apart by spaces, as people type them and as pandas, R and `column -t` print them.

use super::cuts::{Cut, Line, best_cut, distinct_meanings, has_gap, headings, words};
use super::delimited::DELIMITERS;
use super::grid::{Grid, MOST_ROWS};
use super::header::ROWS_SEARCHED;
use super::vocabulary::meaning;
use super::{ImportError, Setting, literal};
use crate::formats::number::is_number;
use crate::formats::{ReadError, refusal};

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with('%')
        || line.starts_with("//")
        || line.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_numeric))
}

fn is_ruled(line: &str) -> bool {
    literal::is_rule(line.trim())
        && !line.contains(['.', '…'])
        && (line.contains("--") || line.contains("==") || !line.is_ascii())
}

fn is_header(line: &str) -> bool {
    let cells = headings(line);
    let known = cells.iter().filter(|cell| meaning(cell).is_some()).count();
    let has_values = cells.iter().any(|cell| is_number(cell) || literal::is_dash(cell));
    distinct_meanings(cells.iter().copied()) >= 2
        && 2 * known > cells.len()
        && !has_values
        && !line.contains(DELIMITERS)
}

/// Titles, and then the table's own lines, without rules, comments and the sentences after it.
fn divide(text: &str, most_lines: usize) -> (Vec<Line<'_>>, Vec<Line<'_>>) {
    let (mut lines, mut follows_blank) = (Vec::<Line>::new(), false);
    for (number, text) in (1..).zip(text.lines().map(str::trim_end)) {
        let is_sentence = text.ends_with(['.', '?', '!']) && !has_gap(text) && text.split(' ').count() > 2;
        let is_afterword = (follows_blank && is_sentence) || (text.starts_with('[') && text.ends_with(" columns]"));
        let is_commented_header = || lines.is_empty() && text.starts_with('#') && is_header(&text[1..]);
        if !text.is_empty() && !is_ruled(text) && !is_afterword && (!is_comment(text) || is_commented_header()) {
            lines.push(Line { number, text });
        }
        follows_blank = text.is_empty() || is_afterword;
        if lines.len() > most_lines {
            break;
        }
    }
    let top = || lines.iter().take(ROWS_SEARCHED);
    let is_title = |line: &Line| !has_gap(line.text) && (line.text.contains('=') || line.text.ends_with([':', '.']));
    let is_row = |line: &Line| has_gap(line.text) && words(line.text).into_iter().any(is_number);
    let is_padded = 2 * top().filter(|line| has_gap(line.text)).count() > top().count();
    let width = top().map(|line| words(line.text).len()).max().unwrap_or(0);
    let is_short_title = |line: &Line| {
        is_padded
            && !has_gap(line.text)
            && !line.text.starts_with(' ')
            && words(line.text).len() + 1 < width
            && line.text.contains(' ')
    };
    let start = top()
        .take_while(|line| !is_row(line))
        .position(|line| is_header(line.text))
        .or_else(|| top().position(|line| !is_title(line) && !is_short_title(line)));
    let mut table = lines.split_off(start.unwrap_or(0));
    // In `# task r d` the sign starts a comment, but over the numbers of the rows it is a heading.
    if let [header, rows @ ..] = &mut table[..]
        && let Some(rest) = header.text.strip_prefix('#')
        && !(rows.iter().all(starts_with_row_number)
            && words(rows.first().map_or("", |row| row.text)).len() >= headings(rest).len())
    {
        header.text = rest.trim_start();
    }
    (lines, table)
}

/// A number before a name.
fn starts_with_row_number(line: &Line) -> bool {
    matches!(words(line.text)[..], [number, name, ..] if is_number(number) && !is_number(name))
}

pub fn has_known_headings(text: &str) -> bool {
    let (_, lines) = divide(text, ROWS_SEARCHED);
    let Some(first) = lines.first().filter(|first| !first.text.contains(DELIMITERS)) else { return false };
    (lines.len() > 1
        && is_header(first.text)
        && !lines[1].text.contains(['\t', ';', '|'])
        && words(lines[1].text).len() > 1)
        || best_cut(&lines).is_some_and(|(_, known)| known >= 2 && lines.len() > 1)
}

fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inside| !inside.contains('"'))
        .unwrap_or(cell)
}

pub fn fill(text: &str, grid: &mut Grid) -> Result<(), ImportError> {
    let (titles, lines) = divide(text, MOST_ROWS);
    titles.iter().try_for_each(|line| grid.push_row(line.number, [line.text]))?;
    let best = best_cut(&lines).map(|(cut, _)| cut);
    let is_fitted = best.is_some();
    let cut = best.unwrap_or(Cut::Words { count: 0, ends_in_list: false });
    for (index, line) in lines.iter().enumerate() {
        grid.push_row(line.number, cut.cells(line.text, index == 0).into_iter().map(unquoted))?;
    }
    // Without headings, rows of different lengths are lists that run on.
    let count = lines.first().map_or(0, |first| headings(first.text).len());
    let is_headed = lines.first().is_some_and(|first| {
        is_header(first.text)
            || cut.known_headings(&lines) >= 2 && meaning(words(first.text).first().unwrap_or(&"")).is_some()
    });
    match lines.iter().skip(1).find(|line| words(line.text).len() != count).filter(|_| is_headed && !is_fitted) {
        Some(line) => Err(refusal!("aligned.row", count).on_line(line.number).settled_by(Setting::Delimiter)),
        None => Ok(()),
    }
}

/// For rows without headings, whose cells are single words.
pub fn fill_with_words(text: &str, grid: &mut Grid) -> Result<(), ReadError> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !is_comment(line) && !is_ruled(line));
    lines.try_for_each(|(number, line)| {
        grid.push_row(number, words(line.split(" # ").next().unwrap_or(line)).into_iter().map(unquoted))
    })
}
