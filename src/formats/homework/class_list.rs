//! A list of students, which may have several columns. `formats::read_class_list` reads it from a file.

use serde::{Deserialize, Serialize};

use crate::formats::excerpt;
use crate::formats::input::shown_table::ShownRow;
use crate::text::{Message, msg};

const MAX_LINES_NAMED: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassList {
    /// The heading of each column. It is empty if the list has no header.
    pub headings: Vec<String>,
    /// A row for each student.
    pub rows: Vec<ShownRow>,
    /// Warnings about parts of the file that were not read.
    pub notes: Vec<Message>,
}

/// The text that identifies a student, with its line or row in the list.
pub struct ListedStudent<'a> {
    pub line: usize,
    pub text: &'a str,
}

impl ClassList {
    /// Whether the list has nothing but one student on each line.
    pub fn is_plain(&self) -> bool {
        self.headings.is_empty() && self.columns().len() <= 1
    }

    /// Returns the indices of the columns that are filled for at least one student.
    pub fn columns(&self) -> Vec<usize> {
        let width = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        (0..width).filter(|&column| self.students(column).next().is_some()).collect()
    }

    /// Returns the column's heading, or a name such as "Column 3" if it has none.
    pub fn heading(&self, column: usize) -> Message {
        match self.headings.get(column).filter(|heading| !heading.is_empty()) {
            Some(heading) => excerpt(heading).into(),
            None => msg!("table.column", name = (column + 1).to_string()),
        }
    }

    /// Returns the column's heading together with its first value.
    pub fn describe(&self, column: usize) -> Message {
        let example = self.students(column).next().map(|student| excerpt(student.text)).unwrap_or_default();
        msg!("class-list.column", heading = self.heading(column), example)
    }

    /// Finds a column by its heading, in any case, or else by its number from 1.
    pub fn find_column(&self, wanted: &str) -> Option<usize> {
        let wanted = wanted.trim().to_lowercase();
        let numbered = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|index| self.columns().contains(index));
        self.headings.iter().position(|heading| heading.to_lowercase() == wanted).or_else(numbered)
    }

    /// Returns the filled cells of a column.
    pub fn students(&self, column: usize) -> impl Iterator<Item = ListedStudent<'_>> {
        self.rows
            .iter()
            .filter_map(move |row| Some(ListedStudent { line: row.number, text: filled_cell(row, column)? }))
    }

    /// Returns the list's warnings, with one about the rows that are left out because this column is empty in them.
    pub fn warnings(&self, column: usize) -> Vec<Message> {
        let empty_rows = self.rows.iter().filter(|row| filled_cell(row, column).is_none());
        let lines: Vec<Message> = empty_rows.map(|row| row.number.into()).collect();
        let mut warnings = self.notes.clone();
        if !lines.is_empty() {
            let count = lines.len();
            let lines = Message::list(lines.into_iter(), MAX_LINES_NAMED);
            warnings.push(msg!("class-list.empty-cells", heading = self.heading(column), count, lines));
        }
        warnings
    }
}

fn filled_cell(row: &ShownRow, column: usize) -> Option<&str> {
    row.cells.get(column).map(String::as_str).filter(|cell| !cell.is_empty())
}
