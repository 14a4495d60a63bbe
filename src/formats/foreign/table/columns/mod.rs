//! Finds the role of each column from its heading, or else from its cells. If neither decides, the user is asked.

mod arc_rows;
mod guess;
mod id;
mod lists;
pub mod proposals;
mod unused;

use super::grid::{CellGrid, values};
use super::header::is_numeric;
use crate::formats::foreign::names::quoted_list;
use crate::formats::foreign::vocabulary::{Meaning, meaning};
use crate::formats::input::shown_table::{ColumnRole, ImportError, Setting, ShownRow};
use crate::formats::{ReadError, read_error};
use crate::model::limits;
use crate::text::{Message, msg};

pub struct Columns<'a> {
    pub grid: &'a CellGrid,
    pub header: Option<&'a ShownRow>,
    pub body: &'a [ShownRow],
    pub roles: Vec<ColumnRole>,
    pub notes: Vec<Message>,
    /// The first question that the user must answer.
    pub question: Option<ImportError>,
    pub meanings: Vec<Option<Meaning>>,
    /// Whether some cell lies beyond the last heading. In that case no choice of roles can be right.
    pub has_spill: bool,
    /// The columns whose roles are only proposed in the question.
    pub doubtful: Vec<usize>,
}

impl<'a> Columns<'a> {
    pub fn new(
        grid: &'a CellGrid,
        header: Option<&'a ShownRow>,
        body: &'a [ShownRow],
        chosen: Option<&[ColumnRole]>,
    ) -> Self {
        let meanings = (0..grid.width).map(|column| header.and_then(|row| meaning(row.cell(column)))).collect();
        let roles = vec![ColumnRole::Ignored; grid.width];
        let mut columns = Self {
            grid,
            header,
            body,
            roles,
            notes: Vec::new(),
            question: None,
            meanings,
            has_spill: false,
            doubtful: Vec::new(),
        };
        match chosen {
            Some(roles) => columns.adopt(roles),
            None => columns.guess(),
        }
        columns.check();
        columns.note_ignored();
        columns
    }

    pub fn heading(&self, column: usize) -> &'a str {
        self.header.map_or("", |row| row.cell(column))
    }

    pub fn name(&self, column: usize) -> Message {
        self.grid.heading(self.header, column)
    }

    pub fn find(&self, role: ColumnRole) -> Option<usize> {
        self.roles.iter().position(|&known| known == role)
    }

    fn has(&self, role: ColumnRole) -> bool {
        self.roles.contains(&role)
    }

    /// Returns the columns that pass `test`.
    pub fn matching(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.grid.width).filter(|&column| test(column)).collect()
    }

    /// Whether the column has values but no role.
    fn is_unused(&self, column: usize) -> bool {
        self.roles[column] == ColumnRole::Ignored && values(self.body, column).next().is_some()
    }

    /// Whether the column is unused and has no known heading.
    fn is_unknown(&self, column: usize) -> bool {
        self.meanings[column].is_none() && self.is_unused(column)
    }

    fn ask(&mut self, question: ReadError) {
        self.question.get_or_insert(question.settled_by(Setting::Roles));
    }

    /// If column `last` holds lists, gives its role to the columns without a heading that follow it. An unquoted list
    /// spills into those columns.
    fn extend_list_role(&mut self, last: usize) {
        if self.roles.get(last).is_some_and(|role| role.is_list()) {
            for column in last + 1..self.grid.width {
                if !self.heading(column).is_empty() {
                    break;
                }
                self.roles[column] = self.roles[last];
            }
        }
    }

    fn adopt(&mut self, chosen: &[ColumnRole]) {
        self.roles.iter_mut().zip(chosen).for_each(|(role, &wanted)| *role = wanted);
        if chosen.iter().skip(self.grid.width).any(|role| !role.is_list() && *role != ColumnRole::Ignored) {
            self.ask(read_error!("table.too-many-roles", given = chosen.len(), count = self.grid.width));
        }
        self.extend_list_role(chosen.len().saturating_sub(1));
    }

    /// Whether no cell of the column is empty. A full column cannot list predecessors, because some task has none.
    pub fn is_full(&self, column: usize) -> bool {
        values(self.body, column).count() == self.body.len()
    }

    /// Returns the rows on which guesses are based: the first `limits::TASKS` rows of the body.
    pub fn sample(&self) -> &'a [ShownRow] {
        &self.body[..self.body.len().min(limits::TASKS)]
    }

    /// Raises a question if a role is repeated or missing, or if roles for tasks are mixed with roles for arcs.
    fn check(&mut self) {
        for role in ColumnRole::ALL
            .into_iter()
            .filter(|&role| !role.is_list() && !matches!(role, ColumnRole::Outline | ColumnRole::Ignored))
        {
            if let [first, second, ..] = self.matching(|column| self.roles[column] == role)[..] {
                self.ask(read_error!(
                    "table.twice",
                    first = self.name(first),
                    second = self.name(second),
                    role = role.label()
                ));
            }
        }

        let is_about_tasks = |role: &ColumnRole| {
            !matches!(
                role,
                ColumnRole::From
                    | ColumnRole::To
                    | ColumnRole::Processors
                    | ColumnRole::Title
                    | ColumnRole::Outline
                    | ColumnRole::Ignored
            )
        };
        if self.has(ColumnRole::From) || self.has(ColumnRole::To) {
            if self.has(ColumnRole::From) != self.has(ColumnRole::To) || self.roles.iter().any(is_about_tasks) {
                self.ask(read_error!("table.arc-roles"));
            }
        } else if !self.has(ColumnRole::Id) {
            self.ask(read_error!("table.no-id"));
        } else if self.has(ColumnRole::X) != self.has(ColumnRole::Y) {
            self.ask(read_error!("table.half-position"));
        }
    }

    fn note_ignored(&mut self) {
        let unused = self.matching(|column| self.is_unused(column));
        if unused.iter().any(|&column| self.meanings[column] == Some(Meaning::Duration)) {
            self.notes.push(msg!("table.durations"));
        } else if unused.iter().any(|&column| self.meanings[column].is_none() && is_numeric(self.body, column)) {
            self.notes.push(msg!("table.unit-time"));
        }
        if !unused.is_empty() {
            let names = quoted_list(unused.iter().map(|&column| self.name(column)));
            self.notes.push(msg!("table.ignored", count = unused.len(), names));
        }
    }
}
