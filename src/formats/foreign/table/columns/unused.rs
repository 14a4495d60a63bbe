//! Questions about columns that have no role, but that look like dates, arcs or an outline.

use super::Columns;
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::table::grid::values;
use crate::formats::foreign::table::references::Index;
use crate::formats::foreign::unread::{self, DatesRead, PossibleDate, UnusedField};
use crate::formats::foreign::vocabulary::{suggested_grouping, suggests_arcs};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::read_error;

impl Columns<'_> {
    fn propose(&mut self, column: usize, role: ColumnRole) {
        self.roles[column] = role;
        self.doubtful.push(column);
        self.ask(read_error!("table.perhaps", name = self.name(column), role = role.label()));
    }

    pub(super) fn ask_about_unused_numbers(&mut self) {
        // The first column of a file from pandas or R has no heading, and only numbers the rows.
        let unused = self.matching(|column| self.is_unused(column) && !self.heading(column).is_empty());
        let field = |&column: &usize| UnusedField {
            heading: self.heading(column),
            values: values(self.sample(), column).collect(),
        };
        let fields: Vec<UnusedField> = unused.iter().map(field).collect();
        let read = DatesRead { release: self.has(ColumnRole::Release), due: self.has(ColumnRole::Due) };
        for PossibleDate { field, role } in unread::possible_dates(&fields, read) {
            if !self.has(role) {
                self.propose(unused[field], role);
            }
        }
    }

    /// Asks about headings such as "Level" and "Parent", which may describe an outline but also have other meanings.
    pub(super) fn ask_about_grouping(&mut self) {
        for column in self.matching(|column| self.is_unknown(column)) {
            let mut cells = values(self.sample(), column);
            let first = cells.clone().next();
            let is_outline =
                cells.clone().all(|cell| cell.starts_with(char::is_numeric)) && cells.any(|cell| Some(cell) != first);
            match suggested_grouping(self.heading(column)) {
                _ if self.has(ColumnRole::Outline) || self.has(ColumnRole::Group) => {}
                Some(ColumnRole::Outline) if !is_outline => {}
                Some(role) => self.propose(column, role),
                None => {}
            }
        }
    }

    /// Asks about further columns that name tasks, beside a known column of lists. If the ids are numbers, a column
    /// counts only if its heading suggests arcs.
    pub(super) fn ask_about_further_lists(&mut self, id: usize, index: &Index) {
        let has_numeric_ids = values(self.sample(), id).any(is_number);
        for column in self.matching(|column| self.is_unknown(column) && !self.heading(column).is_empty()) {
            let heading = self.heading(column).to_lowercase();
            let is_count = heading.starts_with(['#', 'n']) || heading.contains("count");
            let could_list = !has_numeric_ids || (suggests_arcs(&heading) && !is_count);
            if could_list && self.as_lists(column, index).is_some() {
                self.propose(column, ColumnRole::Predecessors);
            }
        }
    }

    /// In a table without lists, a heading such as "Hard dependencies" is asked about, whatever its cells hold.
    pub(super) fn ask_about_unused_arc_headings(&mut self) {
        let unread = self.matching(|column| self.is_unknown(column) && suggests_arcs(self.heading(column)));
        if let Some(&column) = unread.first().filter(|_| !self.roles.iter().any(|role| role.is_list())) {
            self.ask(read_error!("table.unread-arcs", name = self.name(column)));
        }
    }
}
