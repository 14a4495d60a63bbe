//! The cells of a table, whatever their source, and the names of its rows and cells in messages.

use std::collections::HashMap;

use crate::formats::input::shown_table::{ColumnRole, HeaderRow, ImportError, ShownRow, Table};
use crate::formats::{ReadError, excerpt, quoting, read_error};
use crate::model::limits;
use crate::text::{Message, msg};

const MAX_COLUMNS: usize = 1000;
/// The maximum width of a grid. A matrix or a transposed table needs a column for each task.
pub const MAX_WIDTH: usize = limits::TASKS + MAX_COLUMNS;
pub const MAX_ROWS: usize = 1_000_000;
const MAX_CELLS: usize = 4_000_000;
const ROWS_SHOWN: usize = 12;
const COLUMNS_SHOWN: usize = 30;

/// The rows that are not empty. Each row ends at its last filled cell.
#[derive(Default)]
pub struct CellGrid {
    pub rows: Vec<ShownRow>,
    pub width: usize,
    pub is_sheet: bool,
    /// If the table has been transposed, the rows that stood above it in the source.
    pub preamble: Vec<ShownRow>,
    /// The source location of each part of a transposed table. It is empty for any other table.
    origins: Vec<RowsOrigin>,
    /// The indentation of each indented word, by its row number and column.
    indents: HashMap<(usize, usize), usize>,
    is_row_over: bool,
    bytes: usize,
}

/// The source location of some rows of a transposed table. A wide table may be printed in several such parts.
struct RowsOrigin {
    /// The row with a given `number` was column `number - offset` in the source, counted from 1.
    offset: usize,
    /// The source's row for each column.
    lines: Vec<usize>,
}

impl ShownRow {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }
}

/// Returns the index of the first column that is not empty.
pub fn first_column(rows: &[ShownRow]) -> usize {
    rows.iter().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0)
}

fn too_large() -> ReadError {
    read_error!("table.size", columns = MAX_COLUMNS, rows = MAX_ROWS, cells = MAX_CELLS)
}

/// Returns the cells of a column, without those that are empty or mean "none".
pub fn values(rows: &[ShownRow], column: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().map(move |row| row.cell(column)).filter(|cell| !quoting::means_none(cell))
}

fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}

impl CellGrid {
    pub fn for_sheet() -> Self {
        Self { is_sheet: true, ..Self::default() }
    }

    /// Stores a cell. Cells must be added row by row. Empty cells are skipped, so they do not count towards the limits.
    pub fn put(&mut self, number: usize, column: usize, text: &str) -> Result<(), ReadError> {
        let indent = text.chars().take_while(|ch| ch.is_whitespace()).count();
        let text = text.trim_matches(|ch: char| ch.is_whitespace() || matches!(ch, '\0' | '\u{FEFF}' | '\u{200B}'));
        if text.is_empty() {
            return Ok(());
        }
        let is_new_row =
            std::mem::take(&mut self.is_row_over) || self.rows.last().is_none_or(|row| row.number != number);
        let (height, width) = (self.rows.len() + usize::from(is_new_row), self.width.max(column.saturating_add(1)));
        // The total size is limited too, because all the cells of a small workbook may share one long string.
        self.bytes += text.len();
        if width > MAX_WIDTH || height > MAX_ROWS || height.saturating_mul(width) > MAX_CELLS {
            return Err(self.at_cell(number, column, too_large()).cause);
        } else if self.bytes > limits::FILE_BYTES {
            return Err(read_error!("table.bytes", most = limits::FILE_MEGABYTES));
        }
        self.width = width;
        // One space is only padding after a separator.
        if indent > 1 && self.rows.len() <= limits::TASKS && text.starts_with(char::is_alphabetic) {
            self.indents.insert((number, column), indent);
        }
        if is_new_row {
            self.rows.push(ShownRow { number, cells: Vec::new() });
        }
        if let Some(ShownRow { cells, .. }) = self.rows.last_mut() {
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text.to_owned();
        }
        Ok(())
    }

    pub fn indent(&self, row: &ShownRow, column: usize) -> usize {
        self.indents.get(&(row.number, column)).copied().unwrap_or(0)
    }

    /// Ends the current row, so that the next cell starts a new row even if it has the same line number.
    pub fn end_row(&mut self) {
        self.is_row_over = true;
    }

    pub fn push_row(
        &mut self,
        number: usize,
        cells: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<(), ReadError> {
        self.end_row();
        cells.into_iter().enumerate().try_for_each(|(column, cell)| self.put(number, column, cell.as_ref()))
    }

    /// Checks the limit on columns that applies to a table with a row for each task.
    pub fn check_width(&self) -> Result<(), ImportError> {
        match self.rows.iter().find(|row| row.cells.len() > MAX_COLUMNS) {
            Some(row) => Err(self.at_cell(row.number, row.cells.len() - 1, too_large())),
            None => Ok(()),
        }
    }

    /// Transposes the rows from `top` on. If the headings repeat, the table is printed in several parts, which are
    /// joined.
    pub fn transposed(&self, top: usize) -> Self {
        let (preamble, rows) = self.rows.split_at(top);
        let first = first_column(rows);
        let repeats_after = |&height: &usize| {
            rows.len() % height == 0
                && rows.iter().zip(&rows[height..]).all(|(one, other)| one.cell(first) == other.cell(first))
        };
        let restart = (2..rows.len()).find(|&height| rows[height].cell(first) == rows[0].cell(first));
        let height = restart.filter(repeats_after).unwrap_or(rows.len()).max(1);
        let mut transposed =
            Self { width: height, is_sheet: self.is_sheet, preamble: preamble.to_vec(), ..Self::default() };
        let mut offset = 0;
        for part in rows.chunks(height) {
            let width = part.iter().map(|row| row.cells.len()).max().unwrap_or(0);
            for column in first + usize::from(offset > 0)..width {
                let length = part.iter().rposition(|row| !row.cell(column).is_empty()).map_or(0, |last| last + 1);
                let cells = part[..length].iter().map(|row| row.cell(column).to_owned()).collect();
                transposed.rows.extend((length > 0).then_some(ShownRow { number: offset + column + 1, cells }));
            }
            transposed.origins.push(RowsOrigin { offset, lines: part.iter().map(|row| row.number).collect() });
            offset += width;
        }
        transposed
    }

    /// Returns the preview of a matrix or of pairs, whose columns have no roles.
    pub fn shown(&self, header: Option<&ShownRow>, body: &[ShownRow]) -> Table {
        self.shown_with_roles(header, body, Vec::new())
    }

    pub fn shown_with_roles(&self, header: Option<&ShownRow>, body: &[ShownRow], roles: Vec<ColumnRole>) -> Table {
        let width = if roles.is_empty() { self.width.min(COLUMNS_SHOWN) } else { roles.len() };
        let cells = |row: &ShownRow| (0..width).map(|column| excerpt(&row.cell(column).replace('\n', " "))).collect();
        let first = |rows: &[ShownRow]| {
            rows.iter().take(ROWS_SHOWN).map(|row| ShownRow { number: row.number, cells: cells(row) }).collect()
        };
        Table {
            header: header.map_or(HeaderRow::Absent, |row| HeaderRow::Row(row.number)),
            top_rows: first(&self.rows),
            headings: (0..width).map(|column| self.heading(header, column)).collect(),
            roles,
            rows: first(body),
            row_count: body.len(),
            delimiter: None,
            is_transposed: false,
        }
    }

    /// Returns the column's heading, or a name such as "Column 3" if it has none.
    pub fn heading(&self, header: Option<&ShownRow>, column: usize) -> Message {
        match header.map_or("", |row| row.cell(column)) {
            "" => self.column_name(column),
            heading => excerpt(&heading.replace('\n', " ")).into(),
        }
    }

    fn origin(&self, number: usize) -> Option<&RowsOrigin> {
        self.origins.iter().rfind(|origin| origin.offset < number)
    }

    fn source_column_name(&self, column: usize) -> Message {
        msg!("table.column", name = if self.is_sheet { column_letters(column) } else { (column + 1).to_string() })
    }

    fn column_name(&self, column: usize) -> Message {
        match self.origins.first().and_then(|origin| origin.lines.get(column)) {
            Some(&number) => msg!("table.row-name", number),
            None => self.source_column_name(column),
        }
    }

    pub fn about_row(&self, number: usize, cause: Message) -> Message {
        match self.origin(number) {
            Some(origin) => msg!("table.in-column", name = self.source_column_name(number - origin.offset - 1), cause),
            None if self.is_sheet => msg!("table.row", line = number, cause),
            None => msg!("error.line", line = number, cause),
        }
    }

    pub fn at_cell(&self, number: usize, column: usize, error: impl Into<ImportError>) -> ImportError {
        let ImportError { cause: ReadError(cause), setting } = error.into();
        let in_source =
            self.origin(number).and_then(|origin| Some((*origin.lines.get(column)?, number - origin.offset - 1)));
        let (number, column) = in_source.unwrap_or((number, column));
        let located = match self.is_sheet {
            true => read_error!("table.cell", name = format!("{}{number}", column_letters(column)), cause),
            false => read_error!("table.field", line = number, column = column + 1, cause),
        };
        ImportError { cause: located, setting }
    }
}
