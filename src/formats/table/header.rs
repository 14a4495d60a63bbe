//! Finding the header among a table's first rows.

use super::grid::values;
use super::vocabulary::{Meaning, are_paired_words, meaning};
use super::{Role, Row, literal};
use crate::formats::number::is_number;

pub const ROWS_SEARCHED: usize = 60;
const CELLS_SEARCHED: usize = 1000;
/// What one known word scores. One that is also a likely name for a task scores 1.
pub const SCORE_OF_WORD: usize = 2;

/// Whether a column holds numbers and nothing else.
pub fn is_numeric(rows: &[Row], column: usize) -> bool {
    let mut cells = values(rows, column).peekable();
    cells.peek().is_some() && cells.all(is_number)
}

fn score(row: &Row, below: &[Row]) -> usize {
    let below = &below[..below.len().min(ROWS_SEARCHED)];
    let of_cell = |(column, cell): (usize, &String)| match meaning(cell) {
        None => 0,
        // Tasks are named R and D too, but do not stand above numbers.
        Some(Meaning::Is(_)) if cell.len() == 1 => usize::from(values(below, column).take(3).any(is_number)),
        Some(_) if cell.len() == 1 => 0,
        // And they are named Start and End.
        Some(Meaning::Perhaps(_) | Meaning::Other | Meaning::Is(Role::From | Role::To)) => 1,
        Some(_) => SCORE_OF_WORD,
    };
    let is_task = |name: &String| below.iter().any(|row| row.cells.contains(name));
    let heads_arcs = row.cells.windows(2).any(|pair| are_paired_words(&pair[0], &pair[1]) && !pair.iter().any(is_task));
    row.cells.iter().enumerate().take(CELLS_SEARCHED).map(of_cell).sum::<usize>()
        + SCORE_OF_WORD * usize::from(heads_arcs)
}

/// A row that holds known headings.
#[derive(Clone, Copy)]
pub struct Found {
    pub index: usize,
    pub score: usize,
}

/// The row with the most known headings.
pub fn by_vocabulary(rows: &[Row]) -> Option<Found> {
    let is_single_column = rows.iter().take(ROWS_SEARCHED).all(|row| row.filled().count() == 1);
    let mut best: Option<Found> = None;
    for (index, row) in rows.iter().enumerate().take(ROWS_SEARCHED) {
        let score = score(row, &rows[index + 1..]);
        if score < SCORE_OF_WORD {
            continue;
        }
        let known = row.filled().filter(|cell| meaning(cell).is_some()).count();
        // One known word may be a task's name. It heads only the first full row, and only one of words.
        let is_first_full = rows[..index].iter().all(|above| above.filled().count() < row.filled().count().min(2));
        let is_clear = score > SCORE_OF_WORD && known > row.filled().filter(|cell| is_number(cell)).count() + 1;
        let is_plausible = (is_first_full || index == 0)
            && (is_single_column || row.filled().count() > 1)
            && !row.filled().any(|cell| is_number(cell) || literal::is_dash(cell));
        // Skipping every row would turn any text with such a line into an empty instance.
        let leaves_tasks = index == 0 || index + 1 < rows.len();
        if (is_clear || is_plausible) && leaves_tasks && best.is_none_or(|best| score > best.score) {
            best = Some(Found { index, score });
        }
    }
    best
}

/// The first row of several cells, if it has words where the rows below have only numbers.
pub fn by_contrast(rows: &[Row]) -> Option<usize> {
    let widest = rows.iter().take(ROWS_SEARCHED).map(|row| row.filled().count()).max()?;
    let index = rows.iter().position(|row| row.filled().count() >= widest.min(2))?;
    let (row, below) = (&rows[index], &rows[index + 1..]);
    let heads_numbers = |column| !literal::means_none(row.cell(column)) && is_numeric(below, column);
    (!row.filled().any(is_number) && (0..row.cells.len()).any(heads_numbers)).then_some(index)
}

/// How many rows of a table without a header are its title: lone cells that no task mentions, above
/// rows that all hold a number.
pub fn title_rows(rows: &[Row]) -> usize {
    let count = rows.iter().take(ROWS_SEARCHED).take_while(|row| row.filled().count() == 1).count();
    let (titles, tasks) = rows.split_at(count);
    let is_mentioned = |title: &str| tasks.iter().flat_map(Row::filled).any(|cell| cell.contains(title));
    let is_full = |row: &Row| row.filled().count() > 1 && row.filled().any(is_number);
    let is_title = |row: &Row| !row.filled().any(|cell| is_number(cell) || is_mentioned(cell));
    if tasks.len() > 1 && titles.iter().all(is_title) && tasks.iter().all(is_full) { count } else { 0 }
}
