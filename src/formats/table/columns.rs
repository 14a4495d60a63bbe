//! The role of each column: from its heading, or else from what it holds. What neither settles is asked.

use super::grid::{Grid, values};
use super::header::is_numeric;
use super::references::Index;
use super::vocabulary::{Meaning, meaning};
use super::{ImportError, Role, Row, Setting, arc_rows};
use crate::formats::names::quoted_list;
use crate::formats::number::is_number;
use crate::formats::{ReadError, excerpt, refusal};
use crate::model::limits;
use crate::text::{Message, msg};

const MOST_ID_CANDIDATES: usize = 5;

pub struct Columns<'a> {
    pub grid: &'a Grid,
    pub header: Option<&'a Row>,
    pub body: &'a [Row],
    pub roles: Vec<Role>,
    pub notes: Vec<Message>,
    /// The first thing that the user must settle.
    pub question: Option<ImportError>,
    pub meanings: Vec<Option<Meaning>>,
    /// Whether a cell stands beyond the last heading, so that no roles can be right.
    pub has_spill: bool,
}

/// Which way the cells of a column point, if every one of them names tasks.
#[derive(Clone, Copy, PartialEq)]
enum Pointing {
    Up,
    Down,
    Both,
}

impl<'a> Columns<'a> {
    pub fn new(grid: &'a Grid, header: Option<&'a Row>, body: &'a [Row], chosen: Option<&[Role]>) -> Self {
        let meanings = (0..grid.width).map(|column| header.and_then(|row| meaning(row.cell(column)))).collect();
        let roles = vec![Role::Ignored; grid.width];
        let mut columns =
            Self { grid, header, body, roles, notes: Vec::new(), question: None, meanings, has_spill: false };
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

    pub fn find(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&known| known == role)
    }

    pub fn matching(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.grid.width).filter(|&column| test(column)).collect()
    }

    fn is_unused(&self, column: usize) -> bool {
        self.roles[column] == Role::Ignored && values(self.body, column).next().is_some()
    }

    fn is_unknown(&self, column: usize) -> bool {
        self.meanings[column].is_none() && self.is_unused(column)
    }

    fn ask(&mut self, question: ReadError) {
        self.question.get_or_insert(question.settled_by(Setting::Roles));
    }

    /// An unquoted list spills into the columns without a heading that follow it.
    fn run_on(&mut self, last: usize) {
        if self.roles.get(last).is_some_and(|role| role.is_list()) {
            for column in last + 1..self.grid.width {
                if !self.heading(column).is_empty() {
                    break;
                }
                self.roles[column] = self.roles[last];
            }
        }
    }

    fn adopt(&mut self, chosen: &[Role]) {
        self.roles.iter_mut().zip(chosen).for_each(|(role, &wanted)| *role = wanted);
        if chosen.iter().skip(self.grid.width).any(|role| !role.is_list() && *role != Role::Ignored) {
            self.ask(refusal!("table.too-many-roles", given = chosen.len(), count = self.grid.width));
        }
        self.run_on(chosen.len().saturating_sub(1));
    }

    fn guess(&mut self) {
        for (role, meaning) in self.roles.iter_mut().zip(&self.meanings) {
            if let Some(Meaning::Is(known)) = meaning {
                *role = *known;
            }
        }
        self.drop_capitals();
        let ends = arc_rows::ends(self.header, self.body, &self.meanings);
        for (column, role) in ends.into_iter().flat_map(|(from, to)| [(from, Role::From), (to, Role::To)]) {
            (self.roles[column], self.meanings[column]) = (role, Some(Meaning::Is(role)));
        }
        let has_lists = self.roles.iter().any(|role| role.is_list());
        if self.find(Role::From).and(self.find(Role::To)).is_some() && !has_lists {
            return self.ask_if_rows_are_arcs();
        }
        // "Source" beside a task's name is no end of an arc, and "x" alone is no position.
        let has_positions = self.find(Role::X).and(self.find(Role::Y)).is_some();
        let is_stray =
            |role| matches!(role, Role::From | Role::To) || (matches!(role, Role::X | Role::Y) && !has_positions);
        for column in self.matching(|column| is_stray(self.roles[column])) {
            (self.roles[column], self.meanings[column]) = (Role::Ignored, None);
        }
        self.matching(|column| !self.heading(column).is_empty()).into_iter().for_each(|column| self.run_on(column));
        let Some((id, index)) = self.likeliest_id() else { return };
        self.roles[id] = Role::Id;
        if self.meanings[id].is_none() {
            self.notes.push(msg!("table.assumed-id", name = self.name(id)));
        }
        if !has_lists {
            self.guess_lists(id, &index);
        }
        self.ask_about_spill();
        self.ask_about_dates();
    }

    /// Beside d, D is the modified due date.
    fn drop_capitals(&mut self) {
        let is_capital = |heading: &str| matches!(heading.trim_matches('$'), "D" | "Dj" | "D_j" | "Di" | "D_i" | "R");
        for role in [Role::Release, Role::Due] {
            let (capitals, others): (Vec<_>, Vec<_>) = self
                .matching(|column| self.roles[column] == role)
                .into_iter()
                .partition(|&column| is_capital(self.heading(column)));
            for column in capitals.into_iter().filter(|_| !others.is_empty()) {
                (self.roles[column], self.meanings[column]) = (Role::Ignored, Some(Meaning::Other));
            }
        }
    }

    /// Whether no cell of the column is empty. Then it cannot list predecessors, since some task has none.
    pub fn is_full(&self, column: usize) -> bool {
        values(self.body, column).count() == self.body.len()
    }

    /// In an activity-on-arrow table the tasks are the rows, and the ends are events.
    fn ask_if_rows_are_arcs(&mut self) {
        if let Some(&column) = self.matching(|column| self.meanings[column] == Some(Meaning::Naming(1))).first() {
            self.ask(refusal!("table.arcs-or-tasks", name = self.name(column)));
        }
    }

    pub fn sample(&self) -> &'a [Row] {
        &self.body[..self.body.len().min(limits::TASKS)]
    }

    /// The column whose values the lists name, then one without repeats, then the best named.
    fn likeliest_id(&self) -> Option<(usize, Index)> {
        let rank = |column: usize| match self.meanings[column] {
            Some(Meaning::Naming(rank)) => Some(rank),
            None if self.is_unused(column) => Some(u8::MAX),
            _ => None,
        };
        let mut candidates = self.matching(|column| rank(column).is_some());
        let is_late_number =
            |column: usize| self.meanings[column].is_none() && column > 0 && is_numeric(self.sample(), column);
        candidates.sort_by_cached_key(|&column| (rank(column), is_late_number(column)));
        let lists = self.matching(|column| self.roles[column].is_list());
        let judge = |column: usize| {
            let index = Index::new(self.sample(), column);
            let cells = lists.iter().flat_map(|&list| values(self.sample(), list));
            let unresolved = cells.filter(|cell| index.resolve(cell).is_err()).count();
            let is_unheaded = self.meanings[column].is_none();
            let repeats = self.sample().len() - index.distinct_names();
            // One bad row is an error to report, not a reason to prefer the durations.
            let is_poor = 2 * repeats > self.sample().len();
            let is_named_elsewhere = lists.is_empty()
                && !is_numeric(self.sample(), column)
                && (0..self.grid.width)
                    .any(|other| other != column && self.is_unknown(other) && self.pointing(other, &index).is_some());
            let is_flawed =
                if is_unheaded { values(self.sample(), column).count() < self.sample().len() } else { repeats > 0 };
            ((unresolved, !is_named_elsewhere, is_unheaded, is_poor, is_flawed), column, index)
        };
        let best = candidates.into_iter().take(MOST_ID_CANDIDATES).map(judge).min_by_key(|(faults, ..)| *faults);
        best.map(|(_, column, index)| (column, index))
    }

    /// Also returns how many of the column's cells do not name tasks.
    fn pointing(&self, column: usize, index: &Index) -> Option<(Pointing, usize)> {
        let (mut up, mut down, mut good, mut bad) = (false, false, 0, 0);
        for (task, row) in self.sample().iter().enumerate() {
            match index.resolve(row.cell(column)) {
                Ok(list) if list.tasks.is_empty() => {}
                Ok(list) if !list.tasks.contains(&task) => {
                    up |= list.tasks.iter().any(|&other| other < task);
                    down |= list.tasks.iter().any(|&other| other > task);
                    good += 1;
                }
                _ => bad += 1,
            }
        }
        let pointing = if !down {
            Pointing::Up
        } else if up {
            Pointing::Both
        } else {
            Pointing::Down
        };
        // Some task has no predecessors, so a number in every row is a duration or a date.
        let is_measure = (bad > 0 || self.header.is_none()) && is_numeric(self.body, column) && self.is_full(column);
        let has_zero = || values(self.body, column).any(|cell| cell == "0");
        (good > 0 && good >= bad && (!is_measure || has_zero())).then_some((pointing, bad))
    }

    /// Names of earlier rows are taken as predecessors. Numbers could as well be durations or dates.
    fn guess_lists(&mut self, id: usize, index: &Index) {
        let unknown = self.matching(|column| self.is_unknown(column));
        let found: Vec<_> =
            unknown.iter().filter_map(|&column| Some((column, self.pointing(column, index)?))).collect();
        let Some(&(first, (pointing, _))) = found.iter().min_by_key(|(_, (_, bad))| *bad > 0) else {
            let is_date = |column: usize| matches!(self.roles[column], Role::Release | Role::Due);
            let dates = self.matching(is_date);
            let stands_before_dates = dates.first().is_some_and(|&first| id < first && self.heading(first) != "D");
            if self.meanings[id].is_none() && !stands_before_dates {
                self.ask(refusal!("table.unclear"));
            }
            return;
        };
        self.roles[first] = if pointing == Pointing::Down { Role::Successors } else { Role::Predecessors };
        let has_numeric_ids = values(self.sample(), id).any(is_number);
        let mut is_certain = !has_numeric_ids;
        for (offset, &(column, reading)) in found.iter().enumerate() {
            is_certain &= reading == (Pointing::Up, 0) && column == first + offset;
            if !has_numeric_ids || column == first + offset {
                self.roles[column] = self.roles[first];
            }
        }
        if self.header.is_some() {
            self.run_on(first);
        }
        match is_certain {
            true => self.notes.push(msg!("table.assumed-predecessors", name = self.name(first))),
            false => self.ask(refusal!("table.which-way", name = self.name(first))),
        }
    }

    /// A list without quotes pushes the cells after it out of their columns.
    fn ask_about_spill(&mut self) {
        let Some(header) = self.header else { return };
        let Some(column) = (header.cells.len()..self.grid.width).find(|&column| self.is_unused(column)) else { return };
        if let Some(row) = self.body.iter().find(|row| !row.cell(column).is_empty()) {
            self.has_spill = true;
            let error = refusal!("table.spill", found = excerpt(row.cell(column)));
            self.ask(self.grid.at_cell(row.number, column, error).cause);
        }
    }

    fn ask_about_dates(&mut self) {
        for column in self.matching(|column| self.is_unused(column) && is_numeric(self.body, column)) {
            if let Some(Meaning::Perhaps(role)) = self.meanings[column]
                && self.find(role).is_none()
            {
                self.roles[column] = role;
                self.ask(refusal!("table.perhaps", name = self.name(column), role = role.label()));
            }
        }
        // One column of numbers without a heading is the usual duration. Two may well be the dates.
        let numeric = self.matching(|column| self.is_unknown(column) && is_numeric(self.body, column));
        if let (None, [first, second, ..]) = (self.header, &numeric[..]) {
            (self.roles[*first], self.roles[*second]) = (Role::Release, Role::Due);
            self.ask(refusal!("table.numbers", first = self.name(*first), second = self.name(*second)));
        }
        if let (Some(due), None) = (self.find(Role::Due), self.find(Role::Release))
            && self.heading(due).len() == 1
        {
            self.notes.push(msg!("table.assumed-due", name = self.name(due)));
        }
    }

    fn check(&mut self) {
        for role in Role::ALL.into_iter().filter(|&role| !role.is_list() && role != Role::Ignored) {
            if let [first, second, ..] = self.matching(|column| self.roles[column] == role)[..] {
                self.ask(refusal!(
                    "table.twice",
                    first = self.name(first),
                    second = self.name(second),
                    role = role.label()
                ));
            }
        }
        let has = |role| self.find(role).is_some();
        let is_about_tasks =
            |role: &Role| !matches!(role, Role::From | Role::To | Role::Processors | Role::Title | Role::Ignored);
        if has(Role::From) || has(Role::To) {
            if has(Role::From) != has(Role::To) || self.roles.iter().any(is_about_tasks) {
                self.ask(refusal!("table.arc-roles"));
            }
        } else if !has(Role::Id) {
            self.ask(refusal!("table.no-id"));
        } else if has(Role::X) != has(Role::Y) {
            self.ask(refusal!("table.half-position"));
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
