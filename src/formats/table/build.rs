//! From rows and roles to a document.

use std::collections::{BTreeMap, HashSet};

use super::columns::Columns;
use super::references::Index;
use super::repeats::TaskRows;
use super::vocabulary::{Meaning, meaning};
use super::{DecimalMark, ImportError, Role, Row, Setting, literal};
use crate::formats::names::{Names, check_length, lookalike_note};
use crate::formats::{Import, excerpt, number, processor_count, push_arc, refusal};
use crate::model::{Document, Instance, InstanceError, Point, Task, Time, limits};
use crate::text::{Message, msg};

type Arcs = Vec<(usize, usize)>;

struct Builder<'a> {
    columns: &'a Columns<'a>,
    decimal: Option<DecimalMark>,
    notes: Vec<Message>,
}

/// From a line such as `m = 2` or `Processors: 2`.
pub fn stated_processors(line: &str) -> Option<Time> {
    let (key, value) = line.split_once(['=', ':'])?;
    let is_key = key.trim_matches([' ', '$', '*', '#']) == "m" || meaning(key) == Some(Meaning::Is(Role::Processors));
    value.trim_matches(['=', ' ', '$', '*']).parse().ok().filter(|_| is_key)
}

/// From a row above the header, such as `processors,2`.
fn processors_in(row: &Row) -> Option<(usize, Time)> {
    Some((row.number, stated_processors(&row.filled().take(3).map(excerpt).collect::<Vec<_>>().join("="))?))
}

impl<'a> Builder<'a> {
    fn at(&self, row: &Row, column: usize, error: impl Into<ImportError>) -> ImportError {
        self.columns.grid.at_cell(row.number, column, error)
    }

    fn remark(&mut self, row: &Row, text: Message) {
        self.notes.push(self.columns.grid.about_row(row.number, text));
    }

    fn name(&self, row: &Row, column: usize) -> Result<String, ImportError> {
        let name = literal::name_in(row.cell(column));
        if name.trim().is_empty() {
            return Err(self.at(row, column, refusal!("table.no-name")));
        }
        if literal::is_rule(row.cell(column)) {
            return Err(self.at(row, column, refusal!("evidence.rule", name = excerpt(&name))));
        }
        check_length(&name).map_err(|error| self.at(row, column, error))?;
        Ok(name)
    }

    /// The column and the text, if the row has a value for `role`.
    fn given(&self, row: &'a Row, role: Role) -> Option<(usize, &'a str)> {
        self.columns.find(role).map(|column| (column, row.cell(column))).filter(|(_, text)| !literal::is_dash(text))
    }

    fn date(&self, row: &'a Row, role: Role, id: &str) -> Result<Time, ImportError> {
        let Some((column, text)) = self.given(row, role) else { return Ok(0) };
        let field = || msg!("json.field", key = self.columns.name(column), id);
        let value = number::whole(text, self.decimal, field).map_err(|error| self.at(row, column, error))?;
        let error = match role {
            Role::Release if !limits::RELEASE.contains(&value) => InstanceError::Release(id.into(), value),
            Role::Due if !limits::DUE.contains(&value) => InstanceError::Due(id.into(), value),
            _ => return Ok(value),
        };
        Err(self.at(row, column, error))
    }

    fn position(&self, row: &'a Row, id: &str) -> Result<Option<Point>, ImportError> {
        let read = |(column, text)| {
            let field = || msg!("json.field", key = self.columns.name(column), id);
            number::real(text, self.decimal, field).map_err(|error| self.at(row, column, error))
        };
        let place = self.given(row, Role::X).zip(self.given(row, Role::Y));
        place.map(|(x, y)| Ok(Point::near(read(x)?, read(y)?))).transpose()
    }

    /// A last row named "Total" is dropped only if it lists no tasks and holds the sum of a column.
    fn without_totals(&mut self, rows: &'a [Row], id: usize) -> &'a [Row] {
        let Some((last, above)) = rows.split_last() else { return rows };
        let is_labelled = last.filled().next().is_some_and(literal::means_total);
        if !is_labelled || (!last.cell(id).is_empty() && !literal::means_total(last.cell(id))) {
            return rows;
        }
        let value = |row: &Row, column| number::parse(row.cell(column), self.decimal).ok();
        let is_sum = |column| {
            let sum: f64 = above.iter().filter_map(|row| value(row, column)).sum();
            value(last, column).is_some_and(|total| total != 0.0 && (total - sum).abs() < 1e-6)
        };
        let lists_tasks = (self.columns.roles.iter().enumerate())
            .any(|(column, role)| role.is_list() && !literal::means_none(last.cell(column)) && !is_sum(column));
        let is_dropped =
            last.cell(id).is_empty() || (above.len() > 1 && !lists_tasks && (0..last.cells.len()).any(is_sum));
        self.remark(last, if is_dropped { msg!("table.totals") } else { msg!("table.kept-total") });
        if is_dropped { above } else { rows }
    }

    fn tasks(&mut self, rows: &[&'a Row], id: usize) -> Result<(Vec<Task>, Vec<Option<Point>>), ImportError> {
        if rows.len() > limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        let (mut tasks, mut positions, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
        for row in rows {
            let name = self.name(row, id)?;
            if !seen.insert(name.clone()) {
                return Err(self.at(row, id, InstanceError::RepeatedId(name)));
            }
            let (release, due) = (self.date(row, Role::Release, &name)?, self.date(row, Role::Due, &name)?);
            positions.push(self.position(row, &name)?);
            tasks.push(Task::new(name, release, due));
        }
        for role in [Role::Release, Role::Due] {
            let empty: Vec<&Row> = rows.iter().copied().filter(|row| self.given(row, role).is_none()).collect();
            if let (Some(column), Some(first)) = (self.columns.find(role), empty.first()) {
                self.remark(first, msg!("table.empty-dates", name = self.columns.name(column), count = empty.len()));
            }
        }
        Ok((tasks, positions))
    }

    fn arcs(&mut self, rows: &TaskRows<'a>, id: usize) -> Result<Arcs, ImportError> {
        let index = Index::new(rows.firsts.iter().copied(), id);
        let (mut arcs, mut guesses) = (Vec::new(), BTreeMap::new());
        for &(task, row) in &rows.all {
            let cells = row.cells.iter().zip(&self.columns.roles).enumerate();
            for (column, (cell, &role)) in cells.filter(|(_, (_, role))| role.is_list()) {
                let unknown = |name: String| {
                    let error = refusal!("table.unknown-task", id = excerpt(&name), name = self.columns.name(id));
                    self.at(row, column, index.objection_to(&name).unwrap_or(error))
                };
                let list = index.resolve(cell).map_err(unknown)?;
                if let Some(guess) = list.guess {
                    guesses.entry(guess).or_insert((row, cell));
                }
                for other in list.tasks {
                    push_arc(&mut arcs, role.arc(task, other))?;
                }
            }
        }
        for (guess, (row, cell)) in guesses {
            self.remark(row, guess.note(excerpt(cell)));
        }
        Ok(arcs)
    }

    /// A title, a footnote or a section's name looks like a task that has only a name.
    fn note_bare_rows(&mut self, rows: &[&'a Row], arcs: &Arcs) {
        let mut is_bare: Vec<bool> = rows.iter().map(|row| row.filled().count() == 1).collect();
        arcs.iter().for_each(|&(from, to)| (is_bare[from], is_bare[to]) = (false, false));
        let bare: Vec<&Row> = rows.iter().zip(is_bare).filter_map(|(&row, is_bare)| is_bare.then_some(row)).collect();
        if let Some(first) = bare.first().filter(|_| bare.len() < rows.len()) {
            let name = excerpt(first.filled().next().unwrap_or_default());
            self.remark(first, msg!("table.bare", name, count = bare.len()));
        }
    }

    fn arc_rows(&self, rows: &'a [Row], from: usize, to: usize) -> Result<(Vec<Task>, Arcs), ImportError> {
        let (mut names, mut arcs) = (Names::default(), Vec::new());
        for row in rows {
            let mut end = |column| match literal::is_dash(row.cell(column)) {
                true => Ok::<_, ImportError>(None),
                false => Ok(Some(names.index_of(&self.name(row, column)?)?)),
            };
            if let (Some(tail), Some(head)) = (end(from)?, end(to)?) {
                push_arc(&mut arcs, (tail, head))?;
            }
        }
        Ok((names.into_tasks(), arcs))
    }

    /// The one value of a column that describes the whole instance.
    fn setting(&self, role: Role) -> Result<Option<(&'a Row, usize)>, ImportError> {
        let Some(column) = self.columns.find(role) else { return Ok(None) };
        let mut filled = self.columns.body.iter().filter(|row| !row.cell(column).is_empty());
        let Some(first) = filled.next() else { return Ok(None) };
        match filled.find(|row| row.cell(column) != first.cell(column)) {
            Some(row) => Err(self.at(
                row,
                column,
                refusal!("table.varies", name = self.columns.name(column)).settled_by(Setting::Roles),
            )),
            None => Ok(Some((first, column))),
        }
    }

    fn processors(&mut self, above: &[Row]) -> Result<Option<usize>, ImportError> {
        let count = if let Some((row, column)) = self.setting(Role::Processors)? {
            let count = number::whole(row.cell(column), self.decimal, || self.columns.name(column));
            count.map_err(|error| self.at(row, column, error))?
        } else if let Some((number, count)) = above.iter().find_map(processors_in) {
            self.notes.push(self.columns.grid.about_row(number, msg!("table.processors", count)));
            count
        } else if let Some((_, count)) = self.columns.grid.preamble.iter().find_map(processors_in) {
            self.notes.push(msg!("table.processors", count));
            count
        } else {
            return Ok(None);
        };
        Ok(Some(processor_count(count)?))
    }

    /// An instance without tasks still needs a row for its title and processors.
    fn task_rows(&self) -> &'a [Row] {
        let is_setting =
            |(cell, role): (&String, &Role)| cell.is_empty() || matches!(role, Role::Processors | Role::Title);
        match self.columns.body {
            [first, rest @ ..] if first.cells.iter().zip(&self.columns.roles).all(is_setting) => rest,
            rows => rows,
        }
    }
}

/// `above` holds the rows before the header.
pub fn build(columns: &Columns, above: &[Row], decimal: Option<DecimalMark>) -> Result<Import, ImportError> {
    let mut builder = Builder { columns, decimal, notes: columns.notes.clone() };
    let rows = builder.task_rows();
    let (tasks, positions, arcs) = match (columns.find(Role::Id), columns.find(Role::From), columns.find(Role::To)) {
        (Some(id), ..) => {
            let rows = TaskRows::of(columns, builder.without_totals(rows, id), id);
            let (tasks, positions) = builder.tasks(&rows.firsts, id)?;
            let arcs = builder.arcs(&rows, id)?;
            builder.note_bare_rows(&rows.firsts, &arcs);
            if let Some(row) = rows.first_repeat {
                builder.remark(row, msg!("table.repeats"));
            }
            if !columns.roles.iter().any(|role| role.is_list()) {
                builder.notes.push(msg!("table.no-arcs"));
            }
            (tasks, positions, arcs)
        }
        (None, Some(from), Some(to)) => {
            builder.arc_rows(rows, from, to).map(|(tasks, arcs)| (tasks, Vec::new(), arcs))?
        }
        _ => return Err(refusal!("table.no-id").settled_by(Setting::Roles)),
    };
    match (columns.find(Role::Release), columns.find(Role::Due)) {
        // Such a table may have a row for each arc.
        (None, None) => builder.notes.extend([msg!("import.no-dates")].into_iter().chain(lookalike_note(&tasks))),
        (Some(_), None) => builder.notes.push(msg!("table.no-due")),
        _ => {}
    }
    let processors = builder.processors(above)?;
    let title = builder.setting(Role::Title)?.map_or(String::new(), |(row, column)| literal::name_in(row.cell(column)));
    let instance = Instance::new(processors.unwrap_or(limits::DEFAULT_PROCESSORS), tasks, arcs)?;
    let document = Document::new(title, instance, positions)?;
    Ok(Import { notes: builder.notes, has_processors: processors.is_some(), ..document.into() })
}
