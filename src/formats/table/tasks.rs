//! A grid as a table of tasks, under the user's options.

use super::columns::{Columns, proposals};
use super::grid::Grid;
use super::orientation::{self, Orientation};
use super::shown::TableReading;
use super::vocabulary::{Meaning, heads_names, meaning};
use super::{Header, ImportError, Options, Role, Row, Setting, build, header};
use crate::formats::{Format, refusal};
use crate::text::{Message, msg};

/// A grid's rows, divided at the header.
struct Parts<'a> {
    above: &'a [Row],
    header: Option<&'a Row>,
    body: &'a [Row],
}

impl<'a> Parts<'a> {
    fn with_header(grid: &'a Grid, index: usize) -> Self {
        let (header, body) = (&grid.rows[index], &grid.rows[index + 1..]);
        // pandas prints the name of its index on a line of its own, under the empty corner.
        let names_index = |row: &Row| row.cells.len() == 1 && heads_names(row.cell(0));
        let skipped = usize::from(header.cell(0).is_empty() && body.first().is_some_and(names_index));
        Self { above: &grid.rows[..index], header: Some(header), body: &body[skipped..] }
    }

    fn without_header(grid: &'a Grid, skipped: usize) -> Self {
        Self { above: &grid.rows[..skipped], header: None, body: &grid.rows[skipped..] }
    }
}

/// With a note if finding the header took a guess.
fn divide(grid: &Grid, chosen: Option<Header>) -> (Parts<'_>, Result<Option<Message>, ImportError>) {
    match chosen {
        Some(Header::Absent) => (Parts::without_header(grid, 0), Ok(None)),
        Some(Header::Row(number)) => match grid.rows.iter().position(|row| row.number == number) {
            Some(index) => (Parts::with_header(grid, index), Ok(None)),
            None => {
                (Parts::without_header(grid, 0), Err(refusal!("table.no-such-row", number).settled_by(Setting::Header)))
            }
        },
        None => {
            let (parts, note) = divide_by_guess(grid);
            (parts, Ok(note))
        }
    }
}

fn divide_by_guess(grid: &Grid) -> (Parts<'_>, Option<Message>) {
    let about = |index: usize, note| Some(grid.about_row(grid.rows[index].number, note));
    let known = header::by_vocabulary(&grid.rows);
    if known.is_some_and(|found| found.index == 0 && found.score > header::SCORE_OF_WORD) {
        return (Parts::with_header(grid, 0), None);
    }
    match known.map(|found| found.index).or_else(|| header::by_contrast(&grid.rows)) {
        Some(0) => (Parts::with_header(grid, 0), about(0, msg!("table.assumed-header"))),
        Some(index) => (Parts::with_header(grid, index), about(index, msg!("table.skipped"))),
        None => match header::title_rows(&grid.rows) {
            0 => (Parts::without_header(grid, 0), Some(msg!("table.no-header"))),
            count => (Parts::without_header(grid, count), about(count, msg!("table.title"))),
        },
    }
}

/// GanttProject lists its resources below the tasks, after an empty line and under the same first two headings.
fn rows_before_next_table(header: &Row, body: &[Row]) -> usize {
    let starts_table = |pair: &[Row]| {
        let (last, row) = (&pair[0], &pair[1]);
        let starts_alike =
            row.cells.len() > 2 && row.cells.get(..2) == header.cells.get(..2) && row.cells != header.cells;
        let has_roles = || row.filled().any(|cell| matches!(meaning(cell), Some(Meaning::Is(_))));
        row.number > last.number + 1 && starts_alike && !has_roles()
    };
    body.windows(2).position(starts_table).map_or(body.len(), |index| index + 1)
}

/// `source` holds the notes from reading the cells, or what went wrong with that.
pub fn read(grid: &Grid, format: Format, source: Result<Vec<Message>, ImportError>, options: &Options) -> TableReading {
    let orientation = match options.transpose {
        Some(true) => Orientation::Columns,
        // A header's number and roles are counted along the table as it stands.
        None if options.header.is_none() && options.roles.is_none() => orientation::of(grid),
        _ => Orientation::Rows,
    };
    match orientation {
        Orientation::Rows => read_rows(grid, format, source, options.header, options),
        Orientation::Doubtful => {
            let question = source.and(Err(refusal!("table.which-orientation").settled_by(Setting::Transpose)));
            read_rows(grid, format, question, options.header, options)
        }
        Orientation::Columns => {
            let turned = grid.transposed(orientation::top_row(grid));
            let has_headings = turned.rows.first().filter(|row| row.filled().any(|cell| meaning(cell).is_some()));
            let header = options.header.or(has_headings.map(|row| Header::Row(row.number)));
            let note = options.transpose.is_none().then(|| msg!("table.transposed"));
            let source = source.map(|notes| notes.into_iter().chain(note).collect());
            let mut reading = read_rows(&turned, format, source, header, options);
            reading.table.is_transposed = true;
            reading.has_known_headings |= options.transpose.is_none();
            reading
        }
    }
}

fn read_rows(
    grid: &Grid,
    format: Format,
    source: Result<Vec<Message>, ImportError>,
    header: Option<Header>,
    options: &Options,
) -> TableReading {
    if let Err(error) = grid.check_width() {
        let table = grid.shown(None, &grid.rows);
        return TableReading {
            format,
            table,
            outcome: source.and(Err(error)),
            has_known_headings: true,
            proposals: Vec::new(),
        };
    }
    let (Parts { above, header, body }, header_note) = divide(grid, header);
    let (body, other_table) = body.split_at(header.map_or(body.len(), |header| rows_before_next_table(header, body)));
    let columns = Columns::new(grid, header, body, options.roles.as_deref());
    let are_cells_sound = source.is_ok();
    let outcome = source.and_then(|notes| {
        let header_note = header_note?;
        if grid.rows.is_empty() {
            return Err(refusal!("table.empty").into());
        } else if let Some(question) = &columns.question {
            return Err(question.clone());
        }
        let mut import = build::build(&columns, above, options.decimal)?;
        import.notes.splice(..0, notes.into_iter().chain(header_note));
        import.notes.extend(other_table.first().map(|row| grid.about_row(row.number, msg!("table.other-table"))));
        Ok(import)
    });
    let needs_proposals = outcome.is_err() && are_cells_sound && options.roles.is_none();
    let has_arc_headings = columns.meanings.contains(&Some(Meaning::Is(Role::From)));
    TableReading {
        format,
        outcome,
        has_known_headings: has_arc_headings || header.is_some_and(|header| orientation::is_clear_header(header, body)),
        proposals: if needs_proposals { proposals::of(&columns) } else { Vec::new() },
        table: grid.shown_with_roles(header, body, columns.roles.clone()),
    }
}
