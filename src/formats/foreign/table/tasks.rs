//! Reads a grid as a table of tasks.

use super::columns::{Columns, proposals};
use super::grid::CellGrid;
use super::orientation::{self, Orientation};
use super::{build, header};
use crate::formats::foreign::plan::Candidate;
use crate::formats::foreign::vocabulary::{Meaning, heads_names, meaning};
use crate::formats::input::shown_table::{ColumnRole, HeaderRow, ImportError, ImportOptions, Setting, ShownRow, Table};
use crate::formats::{Format, ReadError, read_error};
use crate::text::{Message, msg};

/// The outcome of reading a grid, with the table to preview.
pub struct TableReading {
    pub format: Format,
    pub table: Table,
    pub outcome: Result<Candidate, ImportError>,
    /// Whether the headings say what the table holds.
    pub has_known_headings: bool,
    /// Whether the grid was refused and shows no sign of being a table of tasks at all.
    pub is_unrecognised: bool,
    /// Other roles for the columns, if the table was refused.
    pub proposals: Vec<Vec<ColumnRole>>,
}

impl TableReading {
    pub fn new(format: Format, table: Table, outcome: Result<Candidate, ImportError>) -> Self {
        Self { format, table, outcome, has_known_headings: false, is_unrecognised: false, proposals: Vec::new() }
    }
}

/// A grid's rows, divided at the header.
struct TableSections<'a> {
    above: &'a [ShownRow],
    header: Option<&'a ShownRow>,
    body: &'a [ShownRow],
}

impl<'a> TableSections<'a> {
    fn with_header(grid: &'a CellGrid, index: usize) -> Self {
        let (header, body) = (&grid.rows[index], &grid.rows[index + 1..]);
        // pandas prints the name of its index on a line of its own, under the empty corner.
        let names_index = |row: &ShownRow| row.cells.len() == 1 && heads_names(row.cell(0));
        let skipped = usize::from(header.cell(0).is_empty() && body.first().is_some_and(names_index));
        Self { above: &grid.rows[..index], header: Some(header), body: &body[skipped..] }
    }

    fn without_header(grid: &'a CellGrid, skipped: usize) -> Self {
        Self { above: &grid.rows[..skipped], header: None, body: &grid.rows[skipped..] }
    }
}

/// Divides the rows at the header. Also returns a note if finding the header took a guess.
fn divide(grid: &CellGrid, chosen: Option<HeaderRow>) -> (TableSections<'_>, Result<Option<Message>, ImportError>) {
    match chosen {
        Some(HeaderRow::Absent) => (TableSections::without_header(grid, 0), Ok(None)),
        Some(HeaderRow::Row(number)) => match grid.rows.iter().position(|row| row.number == number) {
            Some(index) => (TableSections::with_header(grid, index), Ok(None)),
            None => (
                TableSections::without_header(grid, 0),
                Err(read_error!("table.no-such-row", number).settled_by(Setting::Header)),
            ),
        },
        None => {
            let (parts, note) = divide_by_guess(grid);
            (parts, Ok(note))
        }
    }
}

fn divide_by_guess(grid: &CellGrid) -> (TableSections<'_>, Option<Message>) {
    let about = |index: usize, note| Some(grid.about_row(grid.rows[index].number, note));
    let known = header::by_vocabulary(&grid.rows);
    if known.is_some_and(|found| found.index == 0 && found.headings.are_clear()) {
        return (TableSections::with_header(grid, 0), None);
    }
    match known.map(|found| found.index).or_else(|| header::by_contrast(&grid.rows)) {
        Some(0) => (TableSections::with_header(grid, 0), about(0, msg!("table.assumed-header"))),
        Some(index) => (TableSections::with_header(grid, index), about(index, msg!("table.skipped"))),
        None => match header::title_rows(&grid.rows) {
            0 => (TableSections::without_header(grid, 0), Some(msg!("table.no-header"))),
            count => (TableSections::without_header(grid, count), about(count, msg!("table.title"))),
        },
    }
}

fn has_roles(row: &ShownRow) -> bool {
    row.filled().any(|cell| matches!(meaning(cell), Some(Meaning::Is(_))))
}

/// Counts the rows before a second table, such as GanttProject's list of resources. A second table starts after an
/// empty line, with headings that are all known or that start like those of the first table.
fn rows_before_next_table(header: &ShownRow, body: &[ShownRow]) -> usize {
    let starts_table = |pair: &[ShownRow]| {
        let (last, row) = (&pair[0], &pair[1]);
        let starts_alike = row.cells.len() > 2 && row.cells.get(..2) == header.cells.get(..2);
        let is_header =
            || row.filled().count() > 1 && row.filled().all(|cell| cell.len() > 1 && meaning(cell).is_some());
        row.number > last.number + 1 && row.cells != header.cells && (starts_alike || is_header())
    };
    body.windows(2).position(starts_table).map_or(body.len(), |index| index + 1)
}

/// Reads a table of tasks. `source` holds the notes from splitting the text into cells, or the error from doing so.
pub fn read(
    grid: &CellGrid,
    format: Format,
    source: Result<Vec<Message>, ImportError>,
    options: &ImportOptions,
) -> TableReading {
    let orientation = match options.transpose {
        Some(true) => Orientation::Columns,
        // A chosen header or chosen roles refer to the table as written, so the orientation is then not guessed.
        None if options.header.is_none() && options.roles.is_none() => orientation::of(grid),
        _ => Orientation::Rows,
    };
    match orientation {
        Orientation::Rows => read_rows(grid, format, source, options.header, options),
        Orientation::Doubtful => {
            let question = source.and(Err(read_error!("table.which-orientation").settled_by(Setting::Transpose)));
            read_rows(grid, format, question, options.header, options)
        }
        Orientation::Columns => {
            let transposed = grid.transposed(orientation::top_row(grid));
            let has_headings = transposed.rows.first().filter(|row| row.filled().any(|cell| meaning(cell).is_some()));
            let header = options.header.or(has_headings.map(|row| HeaderRow::Row(row.number)));
            let note = options.transpose.is_none().then(|| msg!("table.transposed"));
            let source = source.map(|notes| notes.into_iter().chain(note).collect());
            let mut reading = read_rows(&transposed, format, source, header, options);
            reading.table.is_transposed = true;
            reading.has_known_headings |= options.transpose.is_none();
            reading
        }
    }
}

fn read_rows(
    grid: &CellGrid,
    format: Format,
    source: Result<Vec<Message>, ImportError>,
    header: Option<HeaderRow>,
    options: &ImportOptions,
) -> TableReading {
    if let Err(error) = grid.check_width() {
        let reading = TableReading::new(format, grid.shown(None, &grid.rows), source.and(Err(error)));
        return TableReading { has_known_headings: true, ..reading };
    }
    let (TableSections { above, header, body }, header_note) = divide(grid, header);
    let (body, other_table) = body.split_at(header.map_or(body.len(), |header| rows_before_next_table(header, body)));
    let columns = Columns::new(grid, header, body, options.roles.as_deref());
    let are_cells_sound = source.is_ok();
    let is_undivided = source.as_ref().is_err_and(|error| error.setting == Some(Setting::Delimiter));
    let outcome = source.and_then(|notes| {
        let header_note = header_note?;
        if grid.rows.is_empty() {
            return Err(read_error!("table.empty").into());
        } else if let Some(question) = &columns.question {
            return Err(question.clone());
        }
        let notes = notes.into_iter().chain(header_note).collect();
        let mut candidate = build::build(&columns, above, options.decimal)?.after(notes);
        match other_table.first() {
            Some(row) if has_roles(row) => {
                candidate.doubt = Some(ReadError(grid.about_row(row.number, msg!("unread.table"))))
            }
            row => candidate.import.notes.extend(row.map(|row| grid.about_row(row.number, msg!("table.other-table")))),
        }
        Ok(candidate)
    });
    let needs_proposals = outcome.is_err() && are_cells_sound && options.roles.is_none();
    let has_arc_headings = columns.meanings.contains(&Some(Meaning::Is(ColumnRole::From)));
    let has_known_headings =
        has_arc_headings || header.is_some_and(|header| orientation::is_clear_header(header, body));
    let has_any_sign = has_known_headings
        || columns.meanings.iter().any(Option::is_some)
        || columns.roles.iter().any(|role| role.is_list() || role.is_date());
    TableReading {
        format,
        is_unrecognised: outcome.is_err() && !has_any_sign && (are_cells_sound || is_undivided),
        outcome,
        has_known_headings,
        proposals: if needs_proposals { proposals::of(&columns) } else { Vec::new() },
        table: grid.shown_with_roles(header, body, columns.roles.clone()),
    }
}
