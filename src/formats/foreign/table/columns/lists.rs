//! Finds columns that list tasks although no heading says so.

use super::Columns;
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::table::grid::values;
use crate::formats::foreign::table::header::is_numeric;
use crate::formats::foreign::table::references::Index;
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::read_error;
use crate::text::msg;

/// A column in which at least half of the filled cells name other rows.
pub struct ListColumn {
    column: usize,
    names_earlier_rows: bool,
    names_later_rows: bool,
    /// Whether some cell has an unknown name, or names the task of its own row.
    has_bad_cell: bool,
}

impl Columns<'_> {
    pub(super) fn as_lists(&self, column: usize, index: &Index) -> Option<ListColumn> {
        let (mut names_earlier_rows, mut names_later_rows) = (false, false);
        let (mut good, mut bad) = (0, 0);
        for (task, row) in self.sample().iter().enumerate() {
            match index.resolve(row.cell(column)) {
                Ok(list) if list.tasks.is_empty() => {}
                Ok(list) if !list.tasks.contains(&task) => {
                    names_earlier_rows |= list.tasks.iter().any(|&other| other < task);
                    names_later_rows |= list.tasks.iter().any(|&other| other > task);
                    good += 1;
                }
                _ => bad += 1,
            }
        }
        // Some task has no predecessors, so a number in every row is a duration or a date.
        let is_measure = (bad > 0 || self.header.is_none()) && is_numeric(self.body, column) && self.is_full(column);
        let has_zero = || values(self.body, column).any(|cell| cell == "0");
        let holds_lists = good > 0 && good >= bad && (!is_measure || has_zero());
        holds_lists.then_some(ListColumn { column, names_earlier_rows, names_later_rows, has_bad_cell: bad > 0 })
    }

    /// Guesses which columns hold lists. Names of earlier rows are taken as predecessors. If the ids are numbers, the
    /// user is asked, because the cells could also be durations or dates.
    pub(super) fn guess_lists(&mut self, id: usize, index: &Index) {
        let unknown = self.matching(|column| self.is_unknown(column));
        let found: Vec<ListColumn> = unknown.into_iter().filter_map(|column| self.as_lists(column, index)).collect();
        let Some(best) = found.iter().min_by_key(|list| list.has_bad_cell) else {
            return self.ask_unless_names_are_clear(id);
        };
        let role = if best.names_later_rows && !best.names_earlier_rows {
            ColumnRole::Successors
        } else {
            ColumnRole::Predecessors
        };
        self.roles[best.column] = role;
        let has_numeric_ids = values(self.sample(), id).any(is_number);
        let mut is_certain = !has_numeric_ids;
        for (next_in_run, list) in (best.column..).zip(&found) {
            let is_in_run = list.column == next_in_run;
            is_certain &= is_in_run && !list.names_later_rows && !list.has_bad_cell;
            if is_in_run || !has_numeric_ids {
                self.roles[list.column] = role;
            }
        }
        if self.header.is_some() {
            self.extend_list_role(best.column);
        }
        match is_certain {
            true => self.notes.push(msg!("table.assumed-predecessors", name = self.name(best.column))),
            false => self.ask(read_error!("table.which-way", name = self.name(best.column))),
        }
    }

    /// In a table without lists, asks about the column of names, unless it has a known heading or precedes the dates.
    fn ask_unless_names_are_clear(&mut self, id: usize) {
        let first_date = self.roles.iter().position(|role| role.is_date());
        let stands_before_dates = first_date.is_some_and(|first| id < first && self.heading(first) != "D");
        if self.meanings[id].is_none() && !stands_before_dates {
            self.ask(read_error!("table.unclear"));
        }
    }
}
