//! Works out the syntax of a table in a text, and splits the text into cells.

use std::ops::Range;

use super::{aligned, delimited, latex, markdown};
use crate::formats::foreign::table::grid::CellGrid;
use crate::formats::input::shown_table::{Choice, ImportError, ImportOptions, Setting};
use crate::formats::{Format, read_error};

pub struct Cells {
    /// The table's syntax, which is `Table` for delimited text.
    pub syntax: Format,
    /// The cells. After an error, the grid holds the cells before the error.
    pub grid: CellGrid,
    pub delimiter: Option<Choice<char>>,
    pub fault: Result<(), ImportError>,
}

/// Whether the first line is a CSV header. Any Markdown or LaTeX table in such a file is only the content of a cell.
fn starts_as_csv(text: &str) -> bool {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    !first_line.contains(['|', '&']) && delimited::has_known_header(first_line)
}

pub fn is_latex(text: &str) -> bool {
    latex::recognise(text) && !starts_as_csv(text)
}

pub fn is_markdown(text: &str) -> bool {
    markdown::tables(text).next().is_some() && !starts_as_csv(text)
}

fn marked_syntax(text: &str) -> Option<Format> {
    if is_latex(text) { Some(Format::Latex) } else { is_markdown(text).then_some(Format::Markdown) }
}

/// Returns the byte ranges of the first `count` LaTeX tables and the first `count` Markdown tables of a document.
pub fn marked_tables(text: &str, count: usize) -> Vec<Range<usize>> {
    latex::tables(text).take(count).chain(markdown::tables(text).take(count)).collect()
}

/// Whether spaces divide the text into columns under known headings.
pub fn is_aligned(text: &str) -> bool {
    aligned::has_known_headings(text)
}

fn syntax(text: &str, format: Format, options: &ImportOptions) -> Format {
    let wants_columns = options.transpose.is_some() || options.roles.as_ref().is_some_and(|roles| roles.len() > 1);
    match (format, options.delimiter) {
        (Format::Markdown | Format::Latex | Format::Aligned, None) => format,
        (_, Some('|')) => marked_syntax(text).filter(|&found| found == Format::Markdown).unwrap_or(Format::Table),
        (_, Some(_)) => Format::Table,
        _ => marked_syntax(text).unwrap_or_else(|| {
            let has_spaces = match format {
                // NetworkX's attributes have commas in them.
                Format::Matrix | Format::Pairs => delimited::share_divided(text) <= 0.5 || text.contains(" {'"),
                _ if delimited::has_known_header(text) => false,
                _ => is_aligned(text) || (wants_columns && delimited::share_divided(text) == 0.0),
            };
            if has_spaces { Format::Aligned } else { Format::Table }
        }),
    }
}

pub fn read(text: &str, format: Format, options: &ImportOptions) -> Cells {
    let syntax = syntax(text, format, options);
    let (mut grid, mut delimiter) = (CellGrid::default(), None);
    let fault = match syntax {
        Format::Markdown => markdown::fill(text, &mut grid).map_err(Into::into),
        Format::Latex => latex::fill(text, &mut grid).map_err(Into::into),
        Format::Aligned if matches!(format, Format::Pairs) => {
            aligned::fill_with_words(text, &mut grid).map_err(Into::into)
        }
        Format::Aligned => aligned::fill(text, &mut grid),
        _ => {
            let ch = options.delimiter.unwrap_or_else(|| delimited::likeliest_delimiter(text));
            delimiter = Some(Choice::among(ch, delimited::DELIMITERS.into_iter().rev().chain([' '])));
            fill_delimited(text, ch, options, &mut grid)
        }
    };
    if format == Format::Pairs {
        grid.rows.retain(|row| !aligned::is_comment(row.cell(0)));
    }
    Cells { syntax, grid, delimiter, fault }
}

fn fill_delimited(text: &str, ch: char, options: &ImportOptions, grid: &mut CellGrid) -> Result<(), ImportError> {
    delimited::split(text, ch, usize::MAX, grid)?;
    match delimited::undivided_row(grid).filter(|_| options.delimiter.is_none()) {
        Some(row) => Err(read_error!("table.undivided").on_line(row.number).settled_by(Setting::Delimiter)),
        None => Ok(()),
    }
}
