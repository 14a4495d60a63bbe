//! Finding the header among a table's first rows.

use super::grid::values;
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::vocabulary::{Meaning, are_paired_words, meaning};
use crate::formats::input::shown_table::{ColumnRole, ShownRow};
use crate::formats::quoting;

pub const ROWS_SEARCHED: usize = 60;
const CELLS_SEARCHED: usize = 1000;

/// Whether a column holds numbers and nothing else.
pub fn is_numeric(rows: &[ShownRow], column: usize) -> bool {
    let mut cells = values(rows, column).peekable();
    cells.peek().is_some() && cells.all(is_number)
}

/// The known headings in a row.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Headings {
    known: usize,
    /// The known headings that no task is likely to be named, such as "Predecessors" but not "Start" or "D".
    sure: usize,
}

impl Headings {
    fn of(row: &ShownRow, below: &[ShownRow]) -> Self {
        let below = &below[..below.len().min(ROWS_SEARCHED)];
        let mut headings = Self::default();
        for (column, cell) in row.cells.iter().enumerate().take(CELLS_SEARCHED) {
            match meaning(cell) {
                // R and D may also be task names, so a single letter counts as a heading only above numbers.
                Some(Meaning::Is(_)) if cell.len() == 1 && values(below, column).take(3).any(is_number) => {
                    headings.known += 1
                }
                Some(_) if cell.len() == 1 => {}
                Some(Meaning::Perhaps(_) | Meaning::Other | Meaning::Is(ColumnRole::From | ColumnRole::To)) => {
                    headings.known += 1
                }
                Some(_) => headings = Self { known: headings.known + 1, sure: headings.sure + 1 },
                None => {}
            }
        }
        let is_task = |name: &String| below.iter().any(|row| row.cells.contains(name));
        let are_arc_ends = |pair: &[String]| are_paired_words(&pair[0], &pair[1]) && !pair.iter().any(is_task);
        if row.cells.windows(2).take(CELLS_SEARCHED).any(are_arc_ends) {
            // The two ends of an arc are sure headings when they stand together.
            headings = Self { known: (headings.known + 1).min(2).max(headings.known), sure: headings.sure.max(1) };
        }
        headings
    }

    /// Whether the row may be a header: it has a sure heading, or two known headings.
    fn are_enough(self) -> bool {
        self.sure > 0 || self.known > 1
    }

    /// Whether the row is a header beyond doubt: it has a sure heading and another, or three known headings.
    pub fn are_clear(self) -> bool {
        (self.sure > 0 && self.known > 1) || self.known > 2
    }
}

/// A row that holds known headings.
#[derive(Clone, Copy)]
pub struct HeaderMatch {
    pub index: usize,
    pub headings: Headings,
}

/// Finds the first of the rows with the most known headings.
pub fn by_vocabulary(rows: &[ShownRow]) -> Option<HeaderMatch> {
    let is_single_column = rows.iter().take(ROWS_SEARCHED).all(|row| row.filled().count() == 1);
    let mut best: Option<HeaderMatch> = None;
    for (index, row) in rows.iter().enumerate().take(ROWS_SEARCHED) {
        let headings = Headings::of(row, &rows[index + 1..]);
        if !headings.are_enough() {
            continue;
        }
        let known = row.filled().filter(|cell| meaning(cell).is_some()).count();
        let is_clear = headings.are_clear() && known > row.filled().filter(|cell| is_number(cell)).count() + 1;
        // One known word may be a task's name, so it counts only in the first full row, and only among other words.
        let is_first_full = rows[..index].iter().all(|above| above.filled().count() < row.filled().count().min(2));
        let is_plausible = (is_first_full || index == 0)
            && (is_single_column || row.filled().count() > 1)
            && !row.filled().any(|cell| is_number(cell) || quoting::is_dash(cell));
        // Skipping every row would turn any text with such a line into an empty instance.
        let leaves_tasks = index == 0 || index + 1 < rows.len();
        if (is_clear || is_plausible) && leaves_tasks && best.is_none_or(|best| headings > best.headings) {
            best = Some(HeaderMatch { index, headings });
        }
    }
    best
}

/// Finds a header with unknown headings: the first row of several cells, if it has a word above a column of numbers.
pub fn by_contrast(rows: &[ShownRow]) -> Option<usize> {
    let widest = rows.iter().take(ROWS_SEARCHED).map(|row| row.filled().count()).max()?;
    let index = rows.iter().position(|row| row.filled().count() >= widest.min(2))?;
    let (row, below) = (&rows[index], &rows[index + 1..]);
    let heads_numbers = |column| !quoting::means_none(row.cell(column)) && is_numeric(below, column);
    (!row.filled().any(is_number) && (0..row.cells.len()).any(heads_numbers)).then_some(index)
}

/// Counts the title rows of a table without a header. A title is a single cell that no task mentions, above rows that
/// all hold a number.
pub fn title_rows(rows: &[ShownRow]) -> usize {
    let count = rows.iter().take(ROWS_SEARCHED).take_while(|row| row.filled().count() == 1).count();
    let (titles, tasks) = rows.split_at(count);
    let is_mentioned = |title: &str| tasks.iter().flat_map(ShownRow::filled).any(|cell| cell.contains(title));
    let is_full = |row: &ShownRow| row.filled().count() > 1 && row.filled().any(is_number);
    let is_title = |row: &ShownRow| !row.filled().any(|cell| is_number(cell) || is_mentioned(cell));
    if tasks.len() > 1 && titles.iter().all(is_title) && tasks.iter().all(is_full) { count } else { 0 }
}
