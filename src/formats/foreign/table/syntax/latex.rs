//! Reads LaTeX's `tabular` and similar environments, and the matrices of amsmath.

use std::iter;
use std::ops::Range;

use crate::formats::foreign::table::grid::{CellGrid, MAX_WIDTH};
use crate::formats::foreign::tex;
use crate::formats::{ReadError, line_at, read_error};

/// The table environments, grouped by the number of arguments before the first row.
const ENVIRONMENTS: [(usize, &str); 3] = [
    (0, "matrix pmatrix bmatrix Bmatrix vmatrix smallmatrix"),
    (1, "tabular longtable array tblr longtblr NiceTabular supertabular"),
    (2, "tabular* tabularx tabulary xltabular"),
];
const BEGIN: &str = "\\begin{";
const LINES_SEARCHED: usize = 20;

fn without_comment(line: &str) -> &str {
    let mut is_escaped = false;
    let starts_comment = |ch: char| {
        let is_plain = !is_escaped;
        is_escaped = is_plain && ch == '\\';
        is_plain && ch == '%'
    };
    &line[..line.find(starts_comment).unwrap_or(line.len())]
}

struct Environment {
    name: &'static str,
    /// The number of arguments before the first row.
    arguments: usize,
}

/// Returns the table environment that `text` starts with, if any.
fn environment(text: &str) -> Option<Environment> {
    let rest = text.strip_prefix(BEGIN)?;
    let is_next = |name: &&str| rest.strip_prefix(*name).is_some_and(|after| after.starts_with('}'));
    ENVIRONMENTS
        .iter()
        .find_map(|&(arguments, names)| Some(Environment { name: names.split(' ').find(is_next)?, arguments }))
}

/// Returns the byte range of each outermost table. A table that is not closed extends to the end of the text.
pub fn tables(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut offset = 0;
    let mut commands = text.split_inclusive('\n').flat_map(move |line| {
        let start = offset;
        offset += line.len();
        without_comment(line).match_indices('\\').map(move |(at, _)| start + at)
    });
    iter::from_fn(move || {
        let (start, name) = commands.find_map(|at| Some((at, environment(&text[at..])?.name)))?;
        let (opener, closer) = (format!("{BEGIN}{name}}}"), format!("\\end{{{name}}}"));
        let mut depth = 1;
        let end = commands.find(|&at| {
            depth += i64::from(text[at..].starts_with(&opener)) - i64::from(text[at..].starts_with(&closer));
            depth == 0
        });
        Some(start..end.map_or(text.len(), |at| at + closer.len()))
    })
}

/// Whether the text has a LaTeX table, or rows that were copied without their `\begin`.
pub fn recognise(text: &str) -> bool {
    let is_row = |line: &&str| line.contains('&') && line.contains("\\\\");
    let lines = text.lines().filter(|line| line.contains('&') || !line.trim_start().starts_with(['\\', '%']));
    let sample: Vec<&str> = lines.filter(|line| !line.trim().is_empty()).take(LINES_SEARCHED).collect();
    let has_bare_rows = sample.first().is_some_and(is_row) && sample.iter().all(|line| line.contains('&'));
    has_bare_rows || (text.contains(BEGIN) && tables(text).next().is_some())
}

/// Returns the rows of the first table, without comments, and the line that they start on.
fn body(text: &str) -> Result<(String, usize), ReadError> {
    let table = tables(text).next().unwrap_or(0..text.len());
    let first_line = line_at(text, table.start);
    let source = text[table].lines().map(without_comment).collect::<Vec<_>>().join("\n");
    let Some(Environment { name, arguments }) = environment(&source) else { return Ok((source, first_line)) };
    let closed = source.strip_suffix(&format!("\\end{{{name}}}"));
    let closed = closed.ok_or_else(|| read_error!("latex.open", name).on_line(first_line))?;
    let mut rest = closed.get(BEGIN.len() + name.len() + 1..).unwrap_or_default();
    for _ in 0..arguments {
        rest = tex::after_options(rest.trim_start(), &[('[', ']')]);
        rest = tex::split_group(rest).map_or(rest, |(_, after)| after);
    }
    Ok((rest.to_owned(), first_line + closed[..closed.len() - rest.len()].matches('\n').count()))
}

/// What ends a cell.
#[derive(PartialEq)]
enum CellEnd {
    Cell,
    Row,
    /// One of longtable's marks after its heads and feet.
    Section,
}

/// Returns the first cell, the kind of separator that ends it, and the remaining text.
fn split_cell(text: &str) -> Result<(&str, CellEnd, &str), ReadError> {
    let (mut depth, mut at) = (0i64, 0);
    while let Some(found) = text[at..].find(['\\', '{', '}', '&']) {
        let start = at + found;
        let (ch, mut rest) = text[start..].split_at(1);
        let mut name = "";
        if ch == "\\" {
            (name, rest) = tex::split_command(rest);
        }
        match (ch, name) {
            ("{", _) | (_, "begin") => depth += 1,
            ("}", _) | (_, "end") => depth -= 1,
            _ if depth > 0 => {}
            ("&", _) => return Ok((&text[..start], CellEnd::Cell, rest)),
            (_, "\\" | "tabularnewline" | "cr") => {
                return Ok((&text[..start], CellEnd::Row, tex::after_options(rest, &[('[', ']')])));
            }
            (_, "endfirsthead" | "endhead" | "endfoot" | "endlastfoot") => {
                return Ok((&text[..start], CellEnd::Section, rest));
            }
            _ => {}
        }
        at = text.len() - rest.len();
    }
    if depth > 0 { Err(read_error!("latex.brace")) } else { Ok((text, CellEnd::Row, "")) }
}

/// Returns the number of columns that a cell spans.
fn span(cell: &str) -> usize {
    let count = cell.split_once("\\multicolumn").and_then(|(_, rest)| tex::split_group(rest)?.0.trim().parse().ok());
    count.unwrap_or(1).clamp(1, MAX_WIDTH)
}

pub fn fill(text: &str, grid: &mut CellGrid) -> Result<(), ReadError> {
    let (body, mut line) = body(text)?;
    let (mut rest, mut column, mut number) = (body.as_str(), 0usize, None);
    // Of a longtable's heads and feet, only the first head counts.
    let mut rows_of_first_head = None;
    while !rest.is_empty() {
        let (cell, end, after) = split_cell(rest).map_err(|error| error.on_line(line))?;
        let shown = tex::plain(cell);
        // Rules such as `\hline` may be on earlier lines, so a row is numbered by the last line of its first cell.
        let last_line = line + if shown.is_empty() { cell } else { cell.trim_end() }.matches('\n').count();
        if column == 0 {
            grid.end_row();
        }
        grid.put(*number.get_or_insert(last_line), column, &shown)?;
        column = column.saturating_add(span(cell));
        if end != CellEnd::Cell {
            (column, number) = (0, None);
        }
        if end == CellEnd::Section {
            let kept = *rows_of_first_head.get_or_insert(grid.rows.len());
            grid.rows.truncate(kept);
        }
        line += rest[..rest.len() - after.len()].matches('\n').count();
        rest = after;
    }
    Ok(())
}
