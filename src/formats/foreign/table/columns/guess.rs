//! Guesses the roles of the columns when the user has not chosen them.

use super::{Columns, arc_rows};
use crate::formats::foreign::table::header::is_numeric;
use crate::formats::foreign::vocabulary::{Meaning, Naming};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::{excerpt, read_error};
use crate::text::msg;

impl Columns<'_> {
    pub(super) fn guess(&mut self) {
        self.follow_headings();
        let has_lists = self.roles.iter().any(|role| role.is_list());
        if self.has(ColumnRole::From) && self.has(ColumnRole::To) && !has_lists {
            self.ask_if_rows_are_arcs();
            return self.ask_about_unused_arc_headings();
        }
        self.drop_incomplete_roles();
        for column in self.matching(|column| !self.heading(column).is_empty()) {
            self.extend_list_role(column);
        }
        let Some((id, index)) = self.likeliest_id() else { return };
        self.roles[id] = ColumnRole::Id;
        if self.meanings[id].is_none() {
            self.notes.push(msg!("table.assumed-id", name = self.name(id)));
        }
        self.ask_about_grouping();
        if has_lists {
            self.ask_about_further_lists(id, &index);
        } else {
            self.guess_lists(id, &index);
            self.ask_about_unused_arc_headings();
        }
        self.ask_about_spill();
        self.ask_about_dates();
    }

    fn follow_headings(&mut self) {
        for (role, meaning) in self.roles.iter_mut().zip(&self.meanings) {
            if let Some(Meaning::Is(known)) = meaning {
                *role = *known;
            }
        }
        self.drop_capitals();
        if let Some((from, to)) = arc_rows::ends(self.header, self.body, &self.meanings) {
            // Other columns may describe the same ends, as "pred_name" does beside "pred_id".
            for column in self.matching(|column| self.roles[column].is_list() && self.is_full(column)) {
                (self.roles[column], self.meanings[column]) = (ColumnRole::Ignored, None);
            }
            for (column, role) in [(from, ColumnRole::From), (to, ColumnRole::To)] {
                self.roles[column] = role;
                self.meanings[column] = Some(Meaning::Is(role));
            }
        }
    }

    /// Ignores roles that make no sense alone, such as "Source" in a table of tasks, or "x" without "y".
    fn drop_incomplete_roles(&mut self) {
        let has_positions = self.has(ColumnRole::X) && self.has(ColumnRole::Y);
        let is_incomplete = |role| match role {
            ColumnRole::From | ColumnRole::To => true,
            ColumnRole::X | ColumnRole::Y => !has_positions,
            _ => false,
        };
        for column in self.matching(|column| is_incomplete(self.roles[column])) {
            self.roles[column] = ColumnRole::Ignored;
            self.meanings[column] = None;
        }
    }

    /// Ignores a column D or R if another column gives that date. For example, beside d, D is the modified due date.
    fn drop_capitals(&mut self) {
        let is_capital = |heading: &str| matches!(heading.trim_matches('$'), "D" | "Dj" | "D_j" | "Di" | "D_i" | "R");
        for role in [ColumnRole::Release, ColumnRole::Due] {
            let (capitals, others): (Vec<_>, Vec<_>) = self
                .matching(|column| self.roles[column] == role)
                .into_iter()
                .partition(|&column| is_capital(self.heading(column)));
            for column in capitals.into_iter().filter(|_| !others.is_empty()) {
                (self.roles[column], self.meanings[column]) = (ColumnRole::Ignored, Some(Meaning::Other));
            }
        }
    }

    /// Asks whether the rows are arcs or tasks. In an activity-on-arrow table, rows are tasks and "from" and "to" are
    /// events.
    fn ask_if_rows_are_arcs(&mut self) {
        if let Some(&column) =
            self.matching(|column| self.meanings[column] == Some(Meaning::Naming(Naming::Task))).first()
        {
            self.ask(read_error!("table.arcs-or-tasks", name = self.name(column)));
        }
    }

    /// Asks about cells beyond the last heading. They appear when a list without quotes pushes later cells to the
    /// right.
    fn ask_about_spill(&mut self) {
        let Some(header) = self.header else { return };
        let Some(column) = (header.cells.len()..self.grid.width).find(|&column| self.is_unused(column)) else { return };
        if let Some(row) = self.body.iter().find(|row| !row.cell(column).is_empty()) {
            self.has_spill = true;
            let error = read_error!("table.spill", found = excerpt(row.cell(column)));
            self.ask(self.grid.at_cell(row.number, column, error).cause);
        }
    }

    fn ask_about_dates(&mut self) {
        self.ask_about_unused_numbers();
        // Without a header, a single column of numbers is usually the duration, but two such columns may be the dates.
        let numeric = self.matching(|column| self.is_unknown(column) && is_numeric(self.body, column));
        if let (None, [first, second, ..]) = (self.header, &numeric[..]) {
            (self.roles[*first], self.roles[*second]) = (ColumnRole::Release, ColumnRole::Due);
            self.ask(read_error!("table.numbers", first = self.name(*first), second = self.name(*second)));
        }
        if let (Some(due), None) = (self.find(ColumnRole::Due), self.find(ColumnRole::Release))
            && self.heading(due).len() == 1
        {
            self.notes.push(msg!("table.assumed-due", name = self.name(due)));
        }
    }
}
