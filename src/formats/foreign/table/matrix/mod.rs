//! Adjacency matrices, with or without labels. A mark means that the row's task precedes the column's task.
//!
//! This file finds a matrix in a grid.

mod mark;
mod read;

use std::collections::{HashMap, HashSet};

use super::grid::{CellGrid, first_column};
use super::orientation;
use crate::formats::foreign::names::folded;
use crate::formats::foreign::number;
use crate::formats::foreign::vocabulary::{Meaning, meaning};
use crate::formats::input::shown_table::ShownRow;
use crate::formats::quoting;
use mark::{MatrixMark, mark};

// With matching row and column labels, a grid is a matrix if at least 25% of its cells are blank, and more than 70% are
// blanks or marks.
const MIN_SHARE_OF_BLANKS: f64 = 0.25;
const MIN_SHARE_OF_MARKS: f64 = 0.7;

pub struct Matrix<'a> {
    pub header: Option<&'a ShownRow>,
    /// The row of each task.
    pub rows: &'a [ShownRow],
    names: Vec<String>,
    targets: Vec<TaskColumn>,
    extras: Vec<ExtraColumn<'a>>,
}

/// A column that stands for a task.
struct TaskColumn {
    column: usize,
    task: usize,
}

/// A column that has a heading but does not stand for a task.
struct ExtraColumn<'a> {
    column: usize,
    heading: &'a str,
}

impl<'a> Matrix<'a> {
    /// Finds a matrix in the grid. Unless the row and column labels match, only a square of zeros and ones counts.
    pub fn find(grid: &'a CellGrid) -> Option<Self> {
        let rows = below_titles(grid);
        let (header, body) = rows.split_first()?;
        let is_unlabelled = |matrix: &Self| matrix.is_zeros_and_ones() && !orientation::is_clear_header(header, body);
        Self::unheaded(rows, grid.width)
            .filter(Self::is_zeros_and_ones)
            .or_else(|| Self::by_labels(header, body, first_column(rows)))
            .or_else(|| Self::headed(rows, grid.width).filter(is_unlabelled))
    }

    /// Like [`Self::find`], for a grid that the user says is a matrix. Any square of marks or weights is accepted.
    pub fn find_declared(grid: &'a CellGrid) -> Option<Self> {
        let rows = below_titles(grid);
        Self::find(grid)
            .or_else(|| Self::unheaded(rows, grid.width).filter(Self::is_sound))
            .or_else(|| Self::headed(rows, grid.width).filter(Self::is_sound))
    }

    fn unheaded(rows: &'a [ShownRow], width: usize) -> Option<Self> {
        let first = first_column(rows);
        // A row of numbers after an empty corner is a header.
        if rows.first()?.cell(first).is_empty() { None } else { Self::by_position(None, rows, first, width) }
    }

    fn headed(rows: &'a [ShownRow], width: usize) -> Option<Self> {
        let (header, body) = rows.split_first()?;
        Self::by_position(Some(header), body, first_column(rows), width)
    }

    /// Matches columns to rows by position. The last columns are the tasks, and one column before them may hold names.
    fn by_position(header: Option<&'a ShownRow>, rows: &'a [ShownRow], first: usize, width: usize) -> Option<Self> {
        let start = width.checked_sub(rows.len()).filter(|&start| start == first || start == first + 1)?;
        let has_row_labels = start > first;
        if rows.len() < 2 + usize::from(has_row_labels)
            || header.is_some_and(|header| header.filled().count() < rows.len())
        {
            return None;
        }
        let is_index = |from: usize| (from..).zip(rows).all(|(number, row)| row.cell(first) == number.to_string());
        let names = match header {
            Some(header) if !has_row_labels || is_index(0) || is_index(1) => {
                header.cells[header.cells.len() - rows.len()..].iter().map(|cell| quoting::name_in(cell)).collect()
            }
            _ if has_row_labels => rows.iter().map(|row| quoting::name_in(row.cell(first))).collect(),
            _ => (1..=rows.len()).map(|number| number.to_string()).collect(),
        };
        let targets = (0..rows.len()).map(|task| TaskColumn { column: start + task, task }).collect();
        Some(Self { header, rows, names, targets, extras: Vec::new() })
    }

    /// Matches columns to rows by their labels, which may be in any order.
    fn by_labels(header: &'a ShownRow, rows: &'a [ShownRow], first: usize) -> Option<Self> {
        if rows.len() > 2 * header.cells.len() {
            return None;
        }
        let has_totals = rows.last().is_some_and(|row| quoting::means_total(row.cell(first)));
        let rows = &rows[..rows.len() - usize::from(has_totals)];
        let task_of: HashMap<String, usize> = rows.iter().map(|row| folded(row.cell(first))).zip(0..).collect();
        // R omits the corner cell instead of leaving it empty, so each heading is one column to the left of its cells.
        let is_short = rows.iter().any(|row| row.cells.len() == header.cells.len() + 1);
        let corner = header.cell(first);
        let lacks_corner = is_short && !corner.is_empty() && task_of.contains_key(&folded(corner));
        let shift = usize::from(lacks_corner);

        let (mut targets, mut extras) = (Vec::new(), Vec::new());
        let headings = (shift..).zip(&header.cells).filter(|&(column, cell)| column > first && !cell.is_empty());
        for (column, heading) in headings {
            match task_of.get(&folded(heading)) {
                Some(&task) => targets.push(TaskColumn { column, task }),
                None => extras.push(ExtraColumn { column, heading }),
            }
        }
        // The labels can match by chance in a table of numbers without a header, or if tasks are called r and d.
        let is_headless = !lacks_corner && number::is_number(corner);
        let are_roles =
            targets.iter().all(|target| matches!(meaning(header.cell(target.column - shift)), Some(Meaning::Is(_))));
        let names = rows.iter().map(|row| quoting::name_in(row.cell(first))).collect();
        let matrix = Self { header: Some(header), rows, names, targets, extras };
        (matrix.do_labels_agree() && !is_headless && !are_roles && matrix.is_sparse()).then_some(matrix)
    }

    /// Whether most rows have a column, none has two, and at least half of the columns have a row.
    fn do_labels_agree(&self) -> bool {
        let count = self.targets.iter().map(|target| target.task).collect::<HashSet<_>>().len();
        count >= 2 && count == self.targets.len() && count >= self.extras.len() && 2 * count > self.rows.len()
    }

    fn is_sparse(&self) -> bool {
        let share = |count: usize| count as f64 / (self.targets.len() * self.rows.len()) as f64;
        share(self.marks().filter(|&mark| mark == Some(MatrixMark::Blank)).count()) >= MIN_SHARE_OF_BLANKS
            && share(self.marks().flatten().count()) > MIN_SHARE_OF_MARKS
    }

    fn marks(&self) -> impl Iterator<Item = Option<MatrixMark>> {
        self.rows.iter().flat_map(|row| self.targets.iter().map(|target| mark(row.cell(target.column))))
    }

    fn diagonal(&self) -> impl Iterator<Item = Option<MatrixMark>> {
        self.targets.iter().map(|&TaskColumn { column, task }| mark(self.rows[task].cell(column)))
    }

    /// Whether every cell is a mark or a blank, and no task precedes itself. A matrix with a header needs at least one
    /// mark.
    fn is_sound(&self) -> bool {
        self.marks().all(|mark| mark.is_some())
            && self.diagonal().all(|mark| mark == Some(MatrixMark::Blank))
            && (self.header.is_none() || self.marks().any(|mark| mark != Some(MatrixMark::Blank)))
    }

    fn is_zeros_and_ones(&self) -> bool {
        self.marks().all(|mark| matches!(mark, Some(MatrixMark::Blank | MatrixMark::Tick))) && self.is_sound()
    }
}

fn below_titles(grid: &CellGrid) -> &[ShownRow] {
    let is_title = |row: &&ShownRow| row.filled().count() == 1 && row.cells.len() < grid.width;
    &grid.rows[grid.rows.iter().take_while(is_title).count()..]
}
