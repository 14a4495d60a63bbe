//! Makes a grid from a text or a workbook, and hands it to the reader for its shape: a matrix, pairs or tasks.

use super::grid::CellGrid;
use super::header;
use super::matrix::Matrix;
use super::pairs::{self, PairStyle};
use super::syntax::cells::{self, Cells};
use super::syntax::workbook::Workbook;
use super::tasks::{self, TableReading};
use crate::formats::foreign::unread;
use crate::formats::input::shown_table::{Choice, HeaderRow, ImportError, ImportOptions, Table};
use crate::formats::{Format, read_error};
use crate::text::Message;

/// The notes from splitting the source into cells, or the error from doing so.
type Notes = Result<Vec<Message>, ImportError>;

pub fn read_text(text: &str, format: Format, options: &ImportOptions) -> TableReading {
    let Cells { syntax, grid, delimiter, fault } = cells::read(text, format, options);
    let format = if matches!(format, Format::Matrix | Format::Pairs) { format } else { syntax };
    let mut reading = read_grid(&grid, format, fault.map(|()| Vec::new()), options);
    reading.table.delimiter = delimiter;
    if let (Ok(candidate), Format::Table | Format::Aligned) = (&mut reading.outcome, syntax) {
        let first_row = match reading.table.header {
            HeaderRow::Row(number) if !reading.table.is_transposed => number,
            _ => 0,
        };
        let is_read =
            |number: &usize| *number >= first_row && grid.rows.binary_search_by_key(number, |row| row.number).is_ok();
        let skipped = (1..).zip(text.lines()).filter(|(number, _)| !is_read(number));
        candidate.doubt =
            candidate.doubt.take().or_else(|| unread::in_prose(skipped, &candidate.import.document.instance));
    }
    reading
}

/// Reads one sheet of a workbook, and also returns the choice of sheets.
pub fn read_workbook(bytes: &[u8], options: &ImportOptions) -> Result<(TableReading, Choice<String>), ImportError> {
    let mut workbook = Workbook::open(bytes)?;
    let (sheet, notes) = workbook.choose_sheet(options.sheet.as_deref());
    let mut grid = CellGrid::for_sheet();
    let filled = workbook.fill(&sheet, usize::MAX, &mut grid);
    let notes = notes.and_then(|notes| Ok(filled.map(|()| notes)?));
    let format =
        options.format.filter(|format| matches!(format, Format::Matrix | Format::Pairs)).unwrap_or(Format::Table);
    let mut reading = read_grid(&grid, format, notes, options);
    if let (Ok(candidate), None) = (&mut reading.outcome, &options.sheet) {
        let instance = &candidate.import.document.instance;
        candidate.doubt = candidate.doubt.take().or_else(|| workbook.arcs_on_other_sheet(&sheet, instance));
    }
    Ok((reading, Choice::among(sheet, workbook.sheet_names())))
}

/// Reads rows that were written in brackets, in JSON or Python.
pub fn read_tuples(grid: CellGrid, format: Format, options: &ImportOptions) -> TableReading {
    let may_guess = matches!(format, Format::Json | Format::Python) && !options.describes_a_table();
    let are_pairs = || pairs::fit(&grid) && Matrix::find(&grid).is_none() && !has_headings(&grid);
    if format == Format::Pairs || (may_guess && are_pairs()) {
        return as_pairs(&grid, Ok(Vec::new()), options, PairStyle::Bracketed);
    }
    read_grid(&grid, format, Ok(Vec::new()), options)
}

/// Whether the first row has known headings, none of which is among the tasks below.
fn has_headings(grid: &CellGrid) -> bool {
    let is_first_row_repeated = || {
        let mut below = grid.rows[1..].iter().flat_map(|row| row.filled());
        below.any(|cell| grid.rows[0].filled().any(|heading| heading == cell))
    };
    header::by_vocabulary(&grid.rows).is_some_and(|found| found.index == 0 && !is_first_row_repeated())
}

pub fn is_matrix(text: &str) -> bool {
    let Cells { grid, fault, .. } = cells::read(text, Format::Matrix, &ImportOptions::default());
    fault.is_ok() && Matrix::find(&grid).is_some()
}

pub fn has_pairs(text: &str) -> bool {
    pairs::fit(&cells::read(text, Format::Pairs, &ImportOptions::default()).grid)
}

fn read_grid(grid: &CellGrid, format: Format, notes: Notes, options: &ImportOptions) -> TableReading {
    if format == Format::Pairs {
        return as_pairs(grid, notes, options, PairStyle::Bare);
    }
    let is_matrix = format == Format::Matrix;
    let matrix = if is_matrix {
        Matrix::find_declared(grid)
    } else if options.header.is_none() && options.roles.is_none() {
        Matrix::find(grid)
    } else {
        None
    };
    match matrix {
        Some(matrix) => {
            let table = Table { is_transposed: options.is_transposed(), ..grid.shown(matrix.header, matrix.rows) };
            let outcome = notes.and_then(|notes| Ok(matrix.read(grid, options)?.after(notes)));
            TableReading { has_known_headings: true, ..TableReading::new(Format::Matrix, table, outcome) }
        }
        None if is_matrix => {
            TableReading::new(format, grid.shown(None, &grid.rows), notes.and(Err(read_error!("matrix.none").into())))
        }
        None => tasks::read(grid, format, notes, options),
    }
}

fn as_pairs(grid: &CellGrid, notes: Notes, options: &ImportOptions, notation: PairStyle) -> TableReading {
    let index = pairs::header(grid, options, notation);
    let shown = grid.shown(index.map(|index| &grid.rows[index]), &grid.rows[index.map_or(0, |index| index + 1)..]);
    let outcome = notes.and_then(|notes| Ok(pairs::read(grid, options, notation)?.after(notes)));
    TableReading::new(Format::Pairs, Table { is_transposed: options.is_transposed(), ..shown }, outcome)
}
