//! Whether a table has a row or a column for each task: whichever way its headings are better known.

use std::collections::HashSet;

use super::grid::{Grid, first_column, values};
use super::header::{self, Found, ROWS_SEARCHED};
use super::vocabulary::{Meaning, heads_lists, heads_names, meaning};
use super::{Role, Row, literal};
use crate::formats::number::is_number;

const CELLS_SEARCHED: usize = 60;

// Levels of `Edge::share`.
const SOME: f64 = 0.3;
const HALF: f64 = 0.5;
const MOST: f64 = 0.7;
/// More than capitals alone can reach.
const NEARLY_ALL: f64 = 0.85;

#[derive(Clone, Copy, PartialEq)]
pub enum Orientation {
    Rows,
    Columns,
    /// Some of the first column's cells look like headings, and none of the first row's.
    Doubtful,
}

/// How surely a cell is the heading of the cells after it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Heading {
    Unknown,
    /// Such as "Start" or "Cost", which are tasks as well.
    Possible,
    /// Tasks are called R and D more often than r and d.
    Capital,
    Letter,
    Word,
}

impl Heading {
    fn of<'a>(cell: &str, following: impl Iterator<Item = &'a str>, has_numbered_tasks: bool) -> Self {
        let meaning = meaning(cell);
        if meaning.is_none() {
            return if matches!(cell, "p" | "w" | "q") { Self::Possible } else { Self::Unknown };
        }
        let filled: Vec<&str> = following.take(CELLS_SEARCHED).filter(|cell| !literal::means_none(cell)).collect();
        let is_amount = |cell: &&&str| is_number(cell) || cell.starts_with(|sign: char| sign.is_ascii_digit());
        let heads_numbers = 2 * filled.iter().filter(is_amount).count() > filled.len();
        let is_letter = cell.chars().count() == 1;
        match meaning {
            Some(Meaning::Is(Role::Release | Role::Due)) if is_letter && heads_numbers => {
                if cell.starts_with(char::is_lowercase) { Self::Letter } else { Self::Capital }
            }
            _ if is_letter => Self::Unknown,
            Some(Meaning::Is(Role::Release | Role::Due) | Meaning::Duration) if !heads_numbers => Self::Possible,
            // A task may be called "next" or "dependencies".
            Some(Meaning::Is(role)) if role.is_list() && heads_numbers && !has_numbered_tasks => Self::Possible,
            Some(Meaning::Is(_) | Meaning::Duration) => Self::Word,
            _ => Self::Possible,
        }
    }

    fn weight(self) -> f64 {
        match self {
            Self::Unknown => 0.0,
            Self::Possible => 0.5,
            Self::Capital => 0.8,
            Self::Letter => 0.9,
            Self::Word => 1.0,
        }
    }
}

/// The cells of the first row or of the first column, without the corner that they share.
struct Edge(Vec<Heading>);

impl Edge {
    fn across(header: &Row, body: &[Row], first: usize) -> Self {
        let body = &body[..body.len().min(ROWS_SEARCHED)];
        let is_name = |column| column == first || heads_names(header.cell(column));
        let is_numbered = (first..header.cells.len())
            .take(CELLS_SEARCHED)
            .any(|column| is_name(column) && values(body, column).any(is_number));
        let columns = (first + 1..header.cells.len()).filter(|&column| !header.cell(column).is_empty());
        Self(
            columns
                .take(CELLS_SEARCHED)
                .map(|column| Heading::of(header.cell(column), values(body, column), is_numbered))
                .collect(),
        )
    }

    fn down(body: &[Row], first: usize) -> Self {
        let is_footnote = |row: &Row| {
            row.filled().count() == 1 && row.cell(first).contains(' ') && meaning(row.cell(first)).is_none()
        };
        let heading =
            |row: &Row| Heading::of(row.cell(first), row.cells.iter().skip(first + 1).map(String::as_str), true);
        Self(body.iter().take(ROWS_SEARCHED).filter(|row| !is_footnote(row)).map(heading).collect())
    }

    /// Of the cells that are at least this sure to be headings.
    fn count(&self, least: Heading) -> usize {
        self.0.iter().filter(|&&heading| heading >= least).count()
    }

    fn words(&self) -> usize {
        self.count(Heading::Word)
    }

    /// From 0 if none is a heading to 1 if all surely are.
    fn share(&self) -> f64 {
        self.0.iter().map(|heading| heading.weight()).sum::<f64>() / self.0.len().max(1) as f64
    }
}

/// Whether the headings say what the columns hold, and are not tasks that happen to be called D or r.
pub fn is_clear_header(header: &Row, body: &[Row]) -> bool {
    let across = Edge::across(header, body, first_column(std::slice::from_ref(header)).min(first_column(body)));
    across.words() > 0 || across.share() > NEARLY_ALL || across.count(Heading::Letter) > 1
}

/// The index of the first row that is no title.
pub fn top_row(grid: &Grid) -> usize {
    let sample = &grid.rows[..grid.rows.len().min(ROWS_SEARCHED)];
    let most = sample.iter().map(|row| row.filled().count()).max().unwrap_or(0);
    let is_wide = |row: &Row| row.filled().count() > 2 || (row.filled().count() + 1 >= most && row.cells.len() >= most);
    sample.iter().position(is_wide).unwrap_or(0)
}

pub fn of(grid: &Grid) -> Orientation {
    match Edges::of(grid) {
        Some(edges) if edges.is_headed_across() => Orientation::Rows,
        Some(edges) if edges.is_headed_down() || edges.has_row_of_lists() => Orientation::Columns,
        Some(edges) if edges.is_doubtful() => Orientation::Doubtful,
        _ => Orientation::Rows,
    }
}

/// A table's first row and first column, either of which may hold its headings.
struct Edges<'a> {
    top: &'a Row,
    body: &'a [Row],
    /// The first column with anything in it.
    first: usize,
    across: Edge,
    down: Edge,
}

impl<'a> Edges<'a> {
    /// `None` without two rows and two columns.
    fn of(grid: &'a Grid) -> Option<Self> {
        let rows = &grid.rows[top_row(grid)..];
        let first = first_column(rows);
        let (top, body) = rows.split_first().filter(|(top, body)| !body.is_empty() && top.cells.len() >= first + 2)?;
        let across = best_header(grid, Edge::across(top, body, first), first);
        Some(Self { top, body, first, across, down: Edge::down(body, first) })
    }

    fn is_headed_across(&self) -> bool {
        let words = self.across.words();
        let has_enough_words = words >= 2 || (words > 0 && words >= self.down.words());
        (has_enough_words && self.across.share() > HALF) || lists_name_rows(self.top, self.body, self.first)
    }

    fn is_headed_down(&self) -> bool {
        let Self { across, down, .. } = self;
        let is_ahead =
            down.share() > across.share() || (down.words() >= 2 && across.words() == 0 && down.share() > MOST);
        let is_convincing = down.share() > HALF || (self.is_wide() && down.words() > 1);
        is_ahead && is_convincing && self.has_headings_down()
    }

    /// Whether a row lists the cells of the first, which are then the tasks.
    fn has_row_of_lists(&self) -> bool {
        self.is_wide()
            && self.across.words() == 0
            && (self.has_corner() || self.down.words() > 0)
            && lists_name_columns(self.top, self.body, self.first)
    }

    fn is_doubtful(&self) -> bool {
        let is_top_unknown = self.is_wide() && self.across.words() == 0 && self.across.share() < SOME;
        let has_hint = self.down.words() > 0
            || (self.has_headings_down() && self.down.share() > SOME)
            || (self.has_corner() && is_series(self.top, self.first));
        is_top_unknown && has_hint
    }

    /// One letter alone proves little.
    fn has_headings_down(&self) -> bool {
        let enough = if is_series(self.top, self.first) { Heading::Capital } else { Heading::Letter };
        self.down.words() > 0
            || self.down.count(Heading::Capital) > 1
            || (self.has_corner() && self.down.count(enough) > 0)
    }

    /// Whether the cell that the edges share is empty, or a word such as "Task".
    fn has_corner(&self) -> bool {
        let corner = self.top.cell(self.first);
        corner.is_empty() || heads_names(corner)
    }

    /// Whether it would hold several tasks if it were turned.
    fn is_wide(&self) -> bool {
        self.top.cells.len() > self.first + 2
    }
}

/// Whether the cells go A, B, C or T1, T2, T3, as tasks do and headings do not.
fn is_series(top: &Row, first: usize) -> bool {
    let names = &top.cells[first + 1..top.cells.len().min(first + 4)];
    let Some(start) = names[0].chars().next_back().filter(|last| matches!(last, 'A' | 'a' | '1')) else { return false };
    let stem = &names[0][..names[0].len() - 1];
    names.len() == 3 && names.iter().zip(start..).all(|(name, last)| *name == format!("{stem}{last}"))
}

/// The header may stand lower, under rows such as `Deadline,12,weeks`.
fn best_header(grid: &Grid, top: Edge, first: usize) -> Edge {
    let found = header::by_vocabulary(&grid.rows);
    let lower = found.map(|Found { index, .. }| Edge::across(&grid.rows[index], &grid.rows[index + 1..], first));
    lower.filter(|lower| lower.words() > top.words() && lower.share() > HALF).unwrap_or(top)
}

fn listed_names(row: &Row, first: usize) -> impl Iterator<Item = &str> {
    let cells = row.cells.iter().skip(first + 1).take(CELLS_SEARCHED);
    cells.flat_map(|cell| cell.split([',', ';'])).map(str::trim).filter(|word| !literal::means_none(word))
}

/// Whether cells refer to the first column, which makes it the tasks' names.
fn lists_name_rows(top: &Row, body: &[Row], first: usize) -> bool {
    let body = &body[..body.len().min(ROWS_SEARCHED)];
    let mut names: HashSet<&str> = body.iter().chain([top]).map(|row| row.cell(first)).collect();
    top.cells.iter().skip(first + 1).for_each(|cell| _ = names.remove(cell.as_str()));
    body.iter().flat_map(|row| listed_names(row, first)).any(|word| names.contains(word) && !is_number(word))
}

/// Whether some row lists the cells of the first, as one of predecessors would.
fn lists_name_columns(top: &Row, body: &[Row], first: usize) -> bool {
    let names: HashSet<&str> = top.cells[first + 1..].iter().map(String::as_str).collect();
    let is_name = |word: &str| names.contains(word) || word.split(' ').all(|part| names.contains(part));
    let is_list = |row: &Row| {
        let is_headed = heads_lists(row.cell(first));
        let has_words = listed_names(row, first).any(|word| is_name(word) && (is_headed || !is_number(word)));
        has_words && (is_headed || listed_names(row, first).all(is_name))
    };
    body.iter().take(ROWS_SEARCHED).any(is_list)
}
