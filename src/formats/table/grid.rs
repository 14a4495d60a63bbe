//! The cells of a table, whatever their source, and the naming of places in it.

use super::{ImportError, Row, literal};
use crate::formats::{ReadError, refusal};
use crate::model::limits;
use crate::text::{Message, msg};

pub const MOST_COLUMNS: usize = 1000;
const MOST_ROWS: usize = 1_000_000;
const MOST_CELLS: usize = 4_000_000;

/// Only rows with something in them, each ending at its last filled cell.
#[derive(Default)]
pub struct Grid {
    pub rows: Vec<Row>,
    pub width: usize,
    pub is_sheet: bool,
    bytes: usize,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }
}

/// The cells of a column that say something.
pub fn values(rows: &[Row], column: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().map(move |row| row.cell(column)).filter(|cell| !literal::means_none(cell))
}

fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}

impl Grid {
    pub fn for_sheet() -> Self {
        Self { is_sheet: true, ..Self::default() }
    }

    /// Cells must come row by row. Empty ones cost nothing, however far out they lie.
    pub fn put(&mut self, number: usize, column: usize, text: &str) -> Result<(), ReadError> {
        let text =
            text.trim_matches(|sign: char| sign.is_whitespace() || matches!(sign, '\0' | '\u{FEFF}' | '\u{200B}'));
        if text.is_empty() {
            return Ok(());
        }
        let is_new_row = self.rows.last().is_none_or(|row| row.number != number);
        let (height, width) = (self.rows.len() + usize::from(is_new_row), self.width.max(column.saturating_add(1)));
        // A workbook's cells may all share one long string.
        self.bytes += text.len();
        if width > MOST_COLUMNS || height > MOST_ROWS || height * width > MOST_CELLS {
            let error = refusal!("table.size", columns = MOST_COLUMNS, rows = MOST_ROWS, cells = MOST_CELLS);
            return Err(self.at_cell(number, column, error).cause);
        } else if self.bytes > limits::FILE_BYTES {
            return Err(refusal!("table.bytes", most = limits::FILE_MEGABYTES));
        }
        self.width = width;
        if is_new_row {
            self.rows.push(Row { number, cells: Vec::new() });
        }
        if let Some(Row { cells, .. }) = self.rows.last_mut() {
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text.to_owned();
        }
        Ok(())
    }

    pub fn column_name(&self, column: usize) -> Message {
        msg!("table.column", name = if self.is_sheet { column_letters(column) } else { (column + 1).to_string() })
    }

    pub fn about_row(&self, number: usize, cause: Message) -> Message {
        if self.is_sheet { msg!("table.row", line = number, cause) } else { msg!("error.line", line = number, cause) }
    }

    pub fn at_cell(&self, number: usize, column: usize, error: impl Into<ImportError>) -> ImportError {
        let ImportError { cause: ReadError(cause), setting } = error.into();
        let located = match self.is_sheet {
            true => refusal!("table.cell", name = format!("{}{number}", column_letters(column)), cause),
            false => refusal!("table.field", line = number, column = column + 1, cause),
        };
        ImportError { cause: located, setting }
    }
}
