//! A row for each arc, with no headings and no arrows: `1 3`, `wash,dry`, `(1, 3)`, NetworkX's `a b {}`.

use std::collections::HashSet;

use super::grid::CellGrid;
use crate::formats::foreign::names::{Names, check_length};
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::plan::{Candidate, Plan};
use crate::formats::foreign::vocabulary::meaning;
use crate::formats::input::shown_table::{HeaderRow, ImportError, ImportOptions, Setting, ShownRow};
use crate::formats::{ReadError, excerpt, push_arc, quoting, read_error};
use crate::model::limits;
use crate::text::msg;

#[derive(Clone, Copy, PartialEq)]
pub enum PairStyle {
    Bare,
    /// Each pair is in brackets. The rows are then clearly pairs, so the user is asked fewer questions.
    Bracketed,
}

/// Whether the row is a pair. A third cell is allowed if it is a weight or NetworkX's attributes.
fn is_pair(row: &ShownRow) -> bool {
    let is_data = |cell: &str| is_number(cell) || cell.starts_with('{');
    !row.cell(0).is_empty()
        && !row.cell(1).is_empty()
        && row.cells.len() <= 3
        && row.cells.iter().skip(2).all(|cell| is_data(cell))
}

/// Whether most rows are pairs and the others are lone tasks, and either all the pairs have weights or none has.
pub fn fit(grid: &CellGrid) -> bool {
    let rows = &grid.rows;
    let pairs = || rows.iter().filter(|row| is_pair(row));
    let body = rows.get(1..).unwrap_or_default();
    let arcs = if counts(rows).is_some() { body } else { rows };
    let are_weights_alike = !has_weights(arcs) || arcs.iter().all(|row| row.cells.len() != 2);
    // In rows such as `0`, `1 3` and `2 1 4`, the first number counts the others.
    let is_counted = |row: &ShownRow| row.cell(0).parse() == Ok(row.cells.len() - 1);
    let are_counted_lists = body.iter().all(is_counted) && body.iter().any(|row| row.cells.len() == 1);
    let is_row_of_numbers = |cell: &str| cell.contains(' ') && cell.split(' ').all(is_number);
    // If the first row has counts that do not match the pairs, the file is in some other format.
    let announced: Vec<usize> =
        rows.first().into_iter().flat_map(ShownRow::filled).map_while(|cell| cell.parse().ok()).collect();
    let has_other_sections = counts(rows).is_none()
        && match announced[..] {
            [_] => rows[0].cells.len() == 1,
            [tasks, arcs] if tasks > 2 => [tasks, tasks.saturating_add(arcs)].contains(&body.len()),
            _ => false,
        };
    let has_loop = body.iter().any(|row| row.cell(0) == row.cell(1));
    2 * pairs().count() > rows.len()
        && rows.iter().all(|row| is_pair(row) || row.cells.len() == 1)
        && are_weights_alike
        && !are_counted_lists
        && !has_other_sections
        && !has_loop
        && !rows.iter().any(|row| is_row_of_numbers(row.cell(0)))
}

/// A first row that gives the number of tasks, and perhaps that of the arcs, as programming exercises have it.
struct Counts {
    tasks: usize,
    first_task: usize,
    could_be_an_arc: bool,
}

fn counts(rows: &[ShownRow]) -> Option<Counts> {
    let (top, rest) = rows.split_first()?;
    let whole = |cell: &str| cell.parse::<usize>().ok();
    let tasks = whole(top.cell(0)).filter(|&count| count <= limits::TASKS)?;
    let arcs: Vec<_> = rest.iter().map(|row| whole(row.cell(0)).zip(whole(row.cell(1)))).collect::<Option<_>>()?;
    let first_task = usize::from(arcs.iter().all(|&(from, to)| from > 0 && to > 0));
    let is_within = arcs.iter().all(|&(from, to)| from.max(to) < first_task + tasks);
    let counts_arcs = top.cells.len() == 1 || (top.cells.len() == 2 && whole(top.cell(1)) == Some(arcs.len()));
    let could_be_an_arc =
        top.cells.len() == 2 && first_task == 1 && arcs.len() < tasks && arcs.iter().any(|(from, to)| from > to);
    (is_within && counts_arcs && !arcs.is_empty()).then_some(Counts { tasks, first_task, could_be_an_arc })
}

/// Returns the header's index among the rows.
pub fn header(grid: &CellGrid, options: &ImportOptions, notation: PairStyle) -> Option<usize> {
    match options.header {
        Some(HeaderRow::Row(number)) => grid.rows.iter().position(|row| row.number == number),
        Some(HeaderRow::Absent) => None,
        None => counts(&grid.rows).filter(|_| notation == PairStyle::Bare).map(|_| 0),
    }
}

pub fn read(grid: &CellGrid, options: &ImportOptions, notation: PairStyle) -> Result<Candidate, ImportError> {
    let header = header(grid, options, notation);
    let rows = &grid.rows[header.map_or(0, |index| index + 1)..];
    let counts = header.and_then(|index| counts(&grid.rows[index..]));
    let (mut names, mut arcs) = (Names::default(), Vec::new());
    for number in counts.iter().flat_map(|counts| counts.first_task..counts.first_task + counts.tasks) {
        names.index_of(&number.to_string())?;
    }
    let has_weights = has_weights(rows);
    for row in rows {
        let mut task = |column: usize| {
            let name = quoting::name_in(row.cell(column));
            check_length(&name)
                .and_then(|()| names.index_of(&name))
                .map_err(|error| grid.at_cell(row.number, column, error))
        };
        if is_pair(row) && (!has_weights || row.cells.len() == 3) {
            let (left, right) = (task(0)?, task(1)?);
            push_arc(&mut arcs, if options.is_transposed() { (right, left) } else { (left, right) })?;
        } else if row.cells.len() == 1 {
            task(0)?;
        } else {
            let error = read_error!("pairs.row", found = excerpt(&row.cells.join(" ")));
            return Err(ReadError(grid.about_row(row.number, error.0)).into());
        }
    }
    match &counts {
        Some(Counts { could_be_an_arc: true, .. }) if options.header.is_none() => return Err(about_first_row()),
        None if header.is_none() && options.header.is_none() && starts_with_headings(rows) => {
            return Err(about_first_row());
        }
        None if options.format.is_none() && options.transpose.is_none() => check_are_arcs(rows, notation)?,
        _ => {}
    }
    let mut notes = vec![if options.is_transposed() { msg!("pairs.reversed") } else { msg!("pairs.assumed") }];
    notes.extend(counts.map(|counts| msg!("pairs.counts", count = counts.tasks)));
    notes.extend(has_weights.then(|| msg!("matrix.weights")));
    Ok(Plan::of_mentioned(names, arcs).finish()?.after(notes))
}

fn about_first_row() -> ImportError {
    read_error!("pairs.first-row").settled_by(Setting::Header)
}

/// Whether the first row looks like a header. Its words must not appear again, and they must be known headings, stand
/// above numbers, or be a single cell.
fn starts_with_headings(rows: &[ShownRow]) -> bool {
    let Some((top, rest)) = rows.split_first().filter(|(_, rest)| !rest.is_empty()) else { return false };
    let comes_again = rest.iter().flat_map(ShownRow::filled).any(|cell| top.filled().any(|heading| heading == cell));
    let is_known = top.filled().any(|cell| cell.len() > 1 && meaning(cell).is_some());
    let heads_numbers = !top.filled().any(is_number) && rest.iter().flat_map(ShownRow::filled).all(is_number);
    !comes_again && (is_known || heads_numbers || top.cells.len() == 1)
}

/// Asks the user unless the rows are clearly arcs. Two columns could also be two-word names, tasks with a number each,
/// or tasks with a predecessor each.
fn check_are_arcs(rows: &[ShownRow], notation: PairStyle) -> Result<(), ImportError> {
    let lefts: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let is_linked = rows.iter().any(|row| lefts.contains(row.cell(1)));
    let has_row_for_each_task = lefts.len() == rows.len();
    let are_numbers = rows.iter().flat_map(ShownRow::filled).all(is_number);
    let is_bare = notation == PairStyle::Bare;
    let is_marked_as_arcs = !is_bare || rows.iter().all(|row| row.cell(2).starts_with('{'));

    let is_numbered_table = are_numbers && has_row_for_each_task && (has_weights(rows) || (is_bare && count_up(rows)));
    let looks_like_arcs = is_linked || is_marked_as_arcs || (are_numbers && !has_row_for_each_task);
    if is_numbered_table || !looks_like_arcs {
        Err(read_error!("pairs.or-table").settled_by(Setting::Format))
    } else if is_linked && !is_marked_as_arcs && name_no_later_row(rows, &lefts) {
        Err(read_error!("pairs.which-way").settled_by(Setting::Transpose))
    } else {
        Ok(())
    }
}

fn has_weights(rows: &[ShownRow]) -> bool {
    rows.iter().any(|row| is_number(row.cell(2)))
}

/// Whether the left column holds consecutive integers, such as 1, 2, 3.
fn count_up(rows: &[ShownRow]) -> bool {
    let number = |row: &ShownRow| row.cell(0).parse::<i64>().ok();
    rows.windows(2).all(|pair| number(&pair[0]).map(|above| above.saturating_add(1)) == number(&pair[1]))
}

/// Whether the right column never names a later row. It could then hold predecessors, which are usually listed first.
fn name_no_later_row(rows: &[ShownRow], lefts: &HashSet<&str>) -> bool {
    let mut seen = HashSet::new();
    rows.iter().all(|row| {
        let is_earlier = seen.contains(row.cell(1)) || !lefts.contains(row.cell(1));
        seen.insert(row.cell(0));
        is_earlier
    })
}
