//! Which syntax a table's text has, and its cells.

use std::ops::Range;

use super::{aligned, delimited, latex, markdown};
use crate::formats::table::grid::Grid;
use crate::formats::table::{Choice, ImportError, Options, Role, Setting};
use crate::formats::{Format, refusal};

pub struct Source {
    /// `Table` for delimited text.
    pub syntax: Format,
    /// After a fault, the cells before it.
    pub grid: Grid,
    pub delimiter: Option<Choice<char>>,
    pub fault: Result<(), ImportError>,
}

/// A cell of a CSV file may quote a table in Markdown or LaTeX.
fn starts_as_csv(text: &str) -> bool {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    !first_line.contains(['|', '&']) && delimited::has_known_header(first_line)
}

/// Markdown or LaTeX, which are told by their marks.
pub fn marked_syntax(text: &str) -> Option<Format> {
    let syntax =
        if latex::recognise(text) { Format::Latex } else { markdown::tables(text).next().map(|_| Format::Markdown)? };
    (!starts_as_csv(text)).then_some(syntax)
}

/// Where the first `most` tables of each of those syntaxes stand in a document, in bytes.
pub fn marked_tables(text: &str, most: usize) -> Vec<Range<usize>> {
    latex::tables(text).take(most).chain(markdown::tables(text).take(most)).collect()
}

/// Whether spaces divide it into columns under known headings.
pub fn is_aligned(text: &str) -> bool {
    aligned::has_known_headings(text)
}

fn syntax(text: &str, format: Format, options: &Options) -> Format {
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

pub fn read(text: &str, format: Format, options: &Options) -> Source {
    let syntax = syntax(text, format, options);
    let (mut grid, mut delimiter) = (Grid::default(), None);
    let fault = match syntax {
        Format::Markdown => {
            // Scripts that read Markdown as text divided by `|` count the empty column before the first one.
            let skips_first = options.roles.as_ref().is_some_and(|roles| roles.first() == Some(&Role::Ignored));
            markdown::fill(text, skips_first && options.format != Some(Format::Markdown), &mut grid).map_err(Into::into)
        }
        Format::Latex => latex::fill(text, &mut grid).map_err(Into::into),
        Format::Aligned if matches!(format, Format::Pairs) => {
            aligned::fill_with_words(text, &mut grid).map_err(Into::into)
        }
        Format::Aligned => aligned::fill(text, &mut grid),
        _ => {
            let sign = options.delimiter.unwrap_or_else(|| delimited::likeliest_delimiter(text));
            delimiter = Some(Choice::among(sign, delimited::DELIMITERS.into_iter().rev().chain([' '])));
            fill_delimited(text, sign, options, &mut grid)
        }
    };
    if format == Format::Pairs {
        grid.rows.retain(|row| !aligned::is_comment(row.cell(0)));
    }
    Source { syntax, grid, delimiter, fault }
}

fn fill_delimited(text: &str, sign: char, options: &Options, grid: &mut Grid) -> Result<(), ImportError> {
    delimited::split(text, sign, usize::MAX, grid)?;
    match delimited::undivided_row(grid).filter(|_| options.delimiter.is_none()) {
        Some(row) => Err(refusal!("table.undivided").on_line(row.number).settled_by(Setting::Delimiter)),
        None => Ok(()),
    }
}
