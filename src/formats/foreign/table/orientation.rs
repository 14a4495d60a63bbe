//! Decides whether a table has a row or a column for each task, by looking for headings in its first row and column.

use std::collections::HashSet;

use super::grid::{CellGrid, first_column, values};
use super::header::{self, HeaderMatch, ROWS_SEARCHED};
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::vocabulary::{Meaning, heads_lists, heads_names, meaning};
use crate::formats::input::shown_table::{ColumnRole, ShownRow};
use crate::formats::quoting;

const CELLS_SEARCHED: usize = 60;

#[derive(Clone, Copy, PartialEq)]
pub enum Orientation {
    Rows,
    Columns,
    /// Some of the first column's cells look like headings, and none of the first row's.
    Doubtful,
}

/// How likely a cell is to be the heading of the cells after it, from least to most likely.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum HeadingLikelihood {
    Unknown,
    /// A word such as "Start" or "Cost", which may also be a task's name.
    Possible,
    /// R or D. These are weaker evidence than r and d, because tasks are more often named with capitals.
    Capital,
    Letter,
    Word,
}

impl HeadingLikelihood {
    fn of<'a>(cell: &str, following: impl Iterator<Item = &'a str>, has_numbered_tasks: bool) -> Self {
        let meaning = meaning(cell);
        if meaning.is_none() {
            return if matches!(cell, "p" | "w" | "q") { Self::Possible } else { Self::Unknown };
        }
        let filled: Vec<&str> = following.take(CELLS_SEARCHED).filter(|cell| !quoting::means_none(cell)).collect();
        let is_amount = |cell: &&&str| is_number(cell) || cell.starts_with(|ch: char| ch.is_ascii_digit());
        let heads_numbers = 2 * filled.iter().filter(is_amount).count() > filled.len();
        let is_letter = cell.chars().count() == 1;
        match meaning {
            Some(Meaning::Is(ColumnRole::Release | ColumnRole::Due)) if is_letter && heads_numbers => {
                if cell.starts_with(char::is_lowercase) { Self::Letter } else { Self::Capital }
            }
            _ if is_letter => Self::Unknown,
            Some(Meaning::Is(ColumnRole::Release | ColumnRole::Due) | Meaning::Duration) if !heads_numbers => {
                Self::Possible
            }
            // A task may be called "next" or "dependencies".
            Some(Meaning::Is(role)) if role.is_list() && heads_numbers && !has_numbered_tasks => Self::Possible,
            Some(Meaning::Is(_) | Meaning::Duration) => Self::Word,
            _ => Self::Possible,
        }
    }
}

/// The cells of the first row or of the first column, without the corner that they share.
struct Edge(Vec<HeadingLikelihood>);

impl Edge {
    fn across(header: &ShownRow, body: &[ShownRow], first: usize) -> Self {
        let body = &body[..body.len().min(ROWS_SEARCHED)];
        let is_name = |column| column == first || heads_names(header.cell(column));
        let is_numbered = (first..header.cells.len())
            .take(CELLS_SEARCHED)
            .any(|column| is_name(column) && values(body, column).any(is_number));
        let columns = (first + 1..header.cells.len()).filter(|&column| !header.cell(column).is_empty());
        Self(
            columns
                .take(CELLS_SEARCHED)
                .map(|column| HeadingLikelihood::of(header.cell(column), values(body, column), is_numbered))
                .collect(),
        )
    }

    fn down(body: &[ShownRow], first: usize) -> Self {
        let is_footnote = |row: &ShownRow| {
            row.filled().count() == 1 && row.cell(first).contains(' ') && meaning(row.cell(first)).is_none()
        };
        let heading = |row: &ShownRow| {
            HeadingLikelihood::of(row.cell(first), row.cells.iter().skip(first + 1).map(String::as_str), true)
        };
        Self(body.iter().take(ROWS_SEARCHED).filter(|row| !is_footnote(row)).map(heading).collect())
    }

    /// Counts the cells that are at least as likely as `min` to be headings.
    fn count(&self, min: HeadingLikelihood) -> usize {
        self.0.iter().filter(|&&heading| heading >= min).count()
    }

    fn words(&self) -> usize {
        self.count(HeadingLikelihood::Word)
    }

    /// Whether more than half of the cells are known, and one of them is a heading for dates, durations or lists.
    fn is_headed(&self) -> bool {
        2 * self.count(HeadingLikelihood::Possible) > self.0.len() && self.count(HeadingLikelihood::Capital) > 0
    }

    fn is_all_known(&self) -> bool {
        self.count(HeadingLikelihood::Possible) == self.0.len()
    }

    /// Whether this edge looks more like a header than `other`. The number of heading words decides first, then
    /// [`Self::is_headed`], and then [`Self::is_all_known`].
    fn is_better_than(&self, other: &Self) -> bool {
        (self.words(), self.is_headed(), self.is_all_known()) > (other.words(), other.is_headed(), other.is_all_known())
    }
}

/// Whether the headings say what the columns hold, and are not tasks that happen to be called D or r.
pub fn is_clear_header(header: &ShownRow, body: &[ShownRow]) -> bool {
    let across = Edge::across(header, body, first_column(std::slice::from_ref(header)).min(first_column(body)));
    let letters = across.count(HeadingLikelihood::Letter);
    across.words() > 0 || letters > 1 || (letters == 1 && across.count(HeadingLikelihood::Capital) == across.0.len())
}

/// Returns the index of the first row that is not a title.
pub fn top_row(grid: &CellGrid) -> usize {
    let sample = &grid.rows[..grid.rows.len().min(ROWS_SEARCHED)];
    let max_filled = sample.iter().map(|row| row.filled().count()).max().unwrap_or(0);
    let is_wide = |row: &ShownRow| {
        row.filled().count() > 2 || (row.filled().count() + 1 >= max_filled && row.cells.len() >= max_filled)
    };
    sample.iter().position(is_wide).unwrap_or(0)
}

pub fn of(grid: &CellGrid) -> Orientation {
    let rows = &grid.rows[top_row(grid)..];
    let first = first_column(rows);
    let Some((top, body)) = rows.split_first().filter(|(top, body)| !body.is_empty() && top.cells.len() >= first + 2)
    else {
        return Orientation::Rows;
    };
    if lists_name_rows(top, body, first) {
        return Orientation::Rows;
    }
    let (across, down) = (best_header(grid, Edge::across(top, body, first), first), Edge::down(body, first));
    let has_corner = top.cell(first).is_empty() || heads_names(top.cell(first));
    let has_series = has_corner && is_series(top, first);
    // A single capital letter is weak evidence, so it counts only if the first row looks like task names.
    let min_lone_letter = if has_series { HeadingLikelihood::Capital } else { HeadingLikelihood::Letter };
    let has_headings_down = down.words() > 0
        || down.count(HeadingLikelihood::Capital) > 1
        || (has_corner && down.count(min_lone_letter) > 0);
    let could_be_names = top.cells.len() > first + 2 && across.words() == 0;
    let has_row_of_lists = || (has_corner || down.words() > 0) && lists_name_columns(top, body, first);

    let has_hint = has_series
        || down.words() > 0
        || (down.count(HeadingLikelihood::Letter) > 1 && across.count(HeadingLikelihood::Possible) == 0);
    let is_headed_down = has_headings_down && down.is_headed() && down.is_better_than(&across);
    if is_headed_down || (could_be_names && (down.words() > 1 || has_row_of_lists())) {
        Orientation::Columns
    } else if could_be_names && !across.is_headed() && has_hint {
        Orientation::Doubtful
    } else {
        Orientation::Rows
    }
}

/// Whether the cells go A, B, C or T1, T2, T3, as tasks do and headings do not.
fn is_series(top: &ShownRow, first: usize) -> bool {
    let names = &top.cells[first + 1..top.cells.len().min(first + 4)];
    let Some(start) = names[0].chars().next_back().filter(|last| matches!(last, 'A' | 'a' | '1')) else { return false };
    let stem = &names[0][..names[0].len() - 1];
    names.len() == 3 && names.iter().zip(start..).all(|(name, last)| *name == format!("{stem}{last}"))
}

/// Returns `top`, or a better header further down. A header may be below rows such as `Deadline,12,weeks`.
fn best_header(grid: &CellGrid, top: Edge, first: usize) -> Edge {
    let found = header::by_vocabulary(&grid.rows);
    let lower = found.map(|HeaderMatch { index, .. }| Edge::across(&grid.rows[index], &grid.rows[index + 1..], first));
    lower.filter(|lower| lower.words() > top.words() && lower.is_headed()).unwrap_or(top)
}

fn listed_names(row: &ShownRow, first: usize) -> impl Iterator<Item = &str> {
    let cells = row.cells.iter().skip(first + 1).take(CELLS_SEARCHED);
    cells.flat_map(|cell| cell.split([',', ';'])).map(str::trim).filter(|word| !quoting::means_none(word))
}

/// Whether other cells refer to the values in the first column, which shows that the column holds the tasks' names.
fn lists_name_rows(top: &ShownRow, body: &[ShownRow], first: usize) -> bool {
    let body = &body[..body.len().min(ROWS_SEARCHED)];
    let mut names: HashSet<&str> = body.iter().chain([top]).map(|row| row.cell(first)).collect();
    top.cells.iter().skip(first + 1).for_each(|cell| _ = names.remove(cell.as_str()));
    body.iter().flat_map(|row| listed_names(row, first)).any(|word| names.contains(word) && !is_number(word))
}

/// Whether some row refers to the cells of the first row, as a row of predecessors would.
fn lists_name_columns(top: &ShownRow, body: &[ShownRow], first: usize) -> bool {
    let names: HashSet<&str> = top.cells[first + 1..].iter().map(String::as_str).collect();
    let is_name = |word: &str| names.contains(word) || word.split(' ').all(|part| names.contains(part));
    let is_list = |row: &ShownRow| {
        let is_headed = heads_lists(row.cell(first));
        let has_words = listed_names(row, first).any(|word| is_name(word) && (is_headed || !is_number(word)));
        has_words && (is_headed || listed_names(row, first).all(is_name))
    };
    body.iter().take(ROWS_SEARCHED).any(is_list)
}
