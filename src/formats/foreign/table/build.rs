//! Makes an instance from the rows of a table and the roles of its columns.

use std::collections::{BTreeMap, HashSet};

use super::columns::Columns;
use super::outline;
use super::references::Index;
use super::repeats::TaskRows;
use crate::formats::foreign::names::{Names, check_length};
use crate::formats::foreign::plan::{Candidate, Plan, PlannedTask};
use crate::formats::foreign::vocabulary::{Meaning, meaning, means_no_date, suggests_durations};
use crate::formats::foreign::{number, unread};
use crate::formats::input::shown_table::{ColumnRole, DecimalMark, ImportError, Setting, ShownRow};
use crate::formats::{ReadError, excerpt, processor_count, push_arc, quoting, read_error};
use crate::model::{Instance, InstanceError, Point, Time, limits};
use crate::text::{Message, msg};

type ArcList = Vec<(usize, usize)>;

struct Builder<'a> {
    columns: &'a Columns<'a>,
    decimal: Option<DecimalMark>,
    notes: Vec<Message>,
}

/// Reads the processor count from a line such as `m = 2` or `Processors: 2`.
pub fn stated_processors(line: &str) -> Option<Time> {
    let (key, value) = line.split_once(['=', ':'])?;
    let is_key =
        key.trim_matches([' ', '$', '*', '#']) == "m" || meaning(key) == Some(Meaning::Is(ColumnRole::Processors));
    value.trim_matches(['=', ' ', '$', '*']).parse().ok().filter(|_| is_key)
}

/// Reads the processor count from a row above the header, such as `processors,2`.
fn processors_in(row: &ShownRow) -> Option<(usize, Time)> {
    Some((row.number, stated_processors(&row.filled().take(3).map(excerpt).collect::<Vec<_>>().join("="))?))
}

impl<'a> Builder<'a> {
    fn at(&self, row: &ShownRow, column: usize, error: impl Into<ImportError>) -> ImportError {
        self.columns.grid.at_cell(row.number, column, error)
    }

    fn remark(&mut self, row: &ShownRow, text: Message) {
        self.notes.push(self.columns.grid.about_row(row.number, text));
    }

    fn name(&self, row: &ShownRow, column: usize) -> Result<String, ImportError> {
        let name = quoting::name_in(row.cell(column));
        if name.trim().is_empty() {
            return Err(self.at(row, column, read_error!("table.no-name")));
        }
        if quoting::is_rule(row.cell(column)) {
            return Err(self.at(row, column, read_error!("evidence.rule", name = excerpt(&name))));
        }
        check_length(&name).map_err(|error| self.at(row, column, error))?;
        Ok(name)
    }

    /// Returns the column and the text, if the row has a value for `role`.
    fn given(&self, row: &'a ShownRow, role: ColumnRole) -> Option<(usize, &'a str)> {
        self.columns.find(role).map(|column| (column, row.cell(column))).filter(|(_, text)| !quoting::is_dash(text))
    }

    fn date(&self, row: &'a ShownRow, role: ColumnRole, id: &str) -> Result<Option<Time>, ImportError> {
        let Some((column, text)) = self.given(row, role).filter(|(_, text)| !means_no_date(text)) else {
            return Ok(None);
        };
        let field = || msg!("json.field", key = self.columns.name(column), id);
        let value = number::whole(text, self.decimal, field).map_err(|error| self.at(row, column, error))?;
        let error = match role {
            ColumnRole::Release if !limits::RELEASE.contains(&value) => InstanceError::Release(id.into(), value),
            ColumnRole::Due if !limits::DUE.contains(&value) => InstanceError::Due(id.into(), value),
            _ => return Ok(Some(value)),
        };
        Err(self.at(row, column, error))
    }

    fn position(&self, row: &'a ShownRow, id: &str) -> Result<Option<Point>, ImportError> {
        let read = |(column, text)| {
            let field = || msg!("json.field", key = self.columns.name(column), id);
            number::real(text, self.decimal, field).map_err(|error| self.at(row, column, error))
        };
        let coordinates = self.given(row, ColumnRole::X).zip(self.given(row, ColumnRole::Y));
        coordinates.map(|(x, y)| Ok(Point::near(read(x)?, read(y)?))).transpose()
    }

    /// Removes a last row of totals. If "Total" could be a task's name, the row is removed only if it lists no tasks
    /// and holds the sum of some column.
    fn without_totals(&mut self, rows: &'a [ShownRow], id: usize) -> &'a [ShownRow] {
        let Some((last, above)) = rows.split_last() else { return rows };
        let is_labelled = last.filled().next().is_some_and(quoting::means_total);
        if !is_labelled || (!last.cell(id).is_empty() && !quoting::means_total(last.cell(id))) {
            return rows;
        }
        let value = |row: &ShownRow, column| number::parse(row.cell(column), self.decimal).ok();
        let is_sum = |column| {
            let sum: f64 = above.iter().filter_map(|row| value(row, column)).sum();
            value(last, column).is_some_and(|total| total != 0.0 && (total - sum).abs() < 1e-6)
        };
        let lists_tasks = (self.columns.roles.iter().enumerate())
            .any(|(column, role)| role.is_list() && !quoting::means_none(last.cell(column)) && !is_sum(column));
        let is_dropped =
            last.cell(id).is_empty() || (above.len() > 1 && !lists_tasks && (0..last.cells.len()).any(is_sum));
        self.remark(last, if is_dropped { msg!("table.totals") } else { msg!("table.kept-total") });
        if is_dropped { above } else { rows }
    }

    fn tasks(&mut self, rows: &[&'a ShownRow], id: usize) -> Result<Vec<PlannedTask>, ImportError> {
        if rows.len() > limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        let columns = self.columns;
        let durations = columns.matching(|column| {
            columns.roles[column] == ColumnRole::Ignored && suggests_durations(columns.heading(column))
        });
        let (mut tasks, mut seen) = (Vec::new(), HashSet::new());
        for row in rows {
            let name = self.name(row, id)?;
            if !seen.insert(name.clone()) {
                return Err(self.at(row, id, InstanceError::RepeatedId(name)));
            }
            let mut task = PlannedTask {
                release: self.date(row, ColumnRole::Release, &name)?,
                due: self.date(row, ColumnRole::Due, &name)?,
                position: self.position(row, &name)?,
                ..PlannedTask::named(name)
            };
            durations.iter().for_each(|&column| task.add_duration(row.cell(column)));
            tasks.push(task);
        }
        let unreleased: Vec<&ShownRow> =
            rows.iter().zip(&tasks).filter(|(_, task)| task.release.is_none()).map(|(row, _)| *row).collect();
        if let (Some(column), Some(first)) = (columns.find(ColumnRole::Release), unreleased.first()) {
            self.remark(first, msg!("table.empty-dates", name = columns.name(column), count = unreleased.len()));
        }
        Ok(tasks)
    }

    fn arcs(&mut self, rows: &TaskRows<'a>, id: usize) -> Result<ArcList, ImportError> {
        let index = Index::new(rows.firsts.iter().copied(), id);
        let (mut arcs, mut guesses) = (Vec::new(), BTreeMap::new());
        for &(task, row) in &rows.all {
            let cells = row.cells.iter().zip(&self.columns.roles).enumerate();
            for (column, (cell, &role)) in cells.filter(|(_, (_, role))| role.is_list()) {
                let unknown = |name: String| {
                    let error = read_error!("table.unknown-task", id = excerpt(&name), name = self.columns.name(id));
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

    /// Notes the rows that hold only a name, which may be titles or footnotes. Returns a doubt if one is an arc.
    fn check_bare_rows(&mut self, rows: &[&'a ShownRow], id: usize, arcs: &ArcList) -> Option<ReadError> {
        let mut is_bare: Vec<bool> = rows.iter().map(|row| row.filled().count() == 1).collect();
        arcs.iter().for_each(|&(from, to)| (is_bare[from], is_bare[to]) = (false, false));
        let bare: Vec<&ShownRow> =
            rows.iter().zip(is_bare).filter_map(|(&row, is_bare)| is_bare.then_some(row)).collect();
        if let Some(first) = bare.first().filter(|_| bare.len() < rows.len()) {
            let name = excerpt(first.filled().next().unwrap_or_default());
            self.remark(first, msg!("table.bare", name, count = bare.len()));
        }
        let names: HashSet<&str> = rows.iter().map(|row| row.cell(id)).collect();
        let row = bare.iter().find(|row| bare.len() < rows.len() && unread::is_arc_row(row.cell(id), &names))?;
        let doubt = read_error!("unread.arcs", found = excerpt(row.filled().next()?));
        Some(ReadError(self.columns.grid.about_row(row.number, doubt.0)))
    }

    fn plan_of_tasks(&mut self, rows: &'a [ShownRow], id: usize) -> Result<Plan, ImportError> {
        let columns = self.columns;
        let rows = TaskRows::of(columns, self.without_totals(rows, id), id);
        let mut tasks = self.tasks(&rows.firsts, id)?;
        let arcs = self.arcs(&rows, id)?;
        let groups = outline::groups(columns, &rows.firsts, id, &arcs)?;
        tasks.iter_mut().zip(&groups).for_each(|(task, &group)| task.group = group);
        let has_groups = groups.iter().any(Option::is_some);
        let doubt = match has_groups {
            true => None,
            false => self
                .check_bare_rows(&rows.firsts, id, &arcs)
                .or_else(|| outline::marked_summary(columns, &rows.firsts, id)),
        };
        if let Some(row) = rows.first_repeat {
            self.remark(row, msg!("table.repeats"));
        }
        if !columns.roles.iter().any(|role| role.is_list()) {
            self.notes.push(msg!("table.no-arcs"));
        }
        Ok(Plan { tasks, arcs, doubt, ..Plan::default() })
    }

    fn arc_rows(&self, rows: &'a [ShownRow], from: usize, to: usize) -> Result<Plan, ImportError> {
        let (mut names, mut arcs) = (Names::default(), Vec::new());
        for row in rows {
            let mut end = |column| match quoting::is_dash(row.cell(column)) {
                true => Ok::<_, ImportError>(None),
                false => Ok(Some(names.index_of(&self.name(row, column)?)?)),
            };
            if let (Some(tail), Some(head)) = (end(from)?, end(to)?) {
                push_arc(&mut arcs, (tail, head))?;
            }
        }
        Ok(Plan::of_mentioned(names, arcs))
    }

    /// Finds the row and column of a setting of the whole instance, such as the title. Different values are an error.
    fn setting(&self, role: ColumnRole) -> Result<Option<(&'a ShownRow, usize)>, ImportError> {
        let Some(column) = self.columns.find(role) else { return Ok(None) };
        let mut filled = self.columns.body.iter().filter(|row| !row.cell(column).is_empty());
        let Some(first) = filled.next() else { return Ok(None) };
        match filled.find(|row| row.cell(column) != first.cell(column)) {
            Some(row) => Err(self.at(
                row,
                column,
                read_error!("table.varies", name = self.columns.name(column)).settled_by(Setting::Roles),
            )),
            None => Ok(Some((first, column))),
        }
    }

    fn processors(&mut self, above: &[ShownRow]) -> Result<Option<usize>, ImportError> {
        let count = if let Some((row, column)) = self.setting(ColumnRole::Processors)? {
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

    /// Returns the body without a first row that holds only the title and the processor count. An instance without
    /// tasks is exported with such a row.
    fn task_rows(&self) -> &'a [ShownRow] {
        let is_setting = |(cell, role): (&String, &ColumnRole)| {
            cell.is_empty() || matches!(role, ColumnRole::Processors | ColumnRole::Title)
        };
        match self.columns.body {
            [first, rest @ ..] if first.cells.iter().zip(&self.columns.roles).all(is_setting) => rest,
            rows => rows,
        }
    }
}

/// Makes the instance. `above` holds the rows above the header.
pub fn build(columns: &Columns, above: &[ShownRow], decimal: Option<DecimalMark>) -> Result<Candidate, ImportError> {
    let mut builder = Builder { columns, decimal, notes: columns.notes.clone() };
    let rows = builder.task_rows();
    let mut plan = match (columns.find(ColumnRole::Id), columns.find(ColumnRole::From), columns.find(ColumnRole::To)) {
        (Some(id), ..) => builder.plan_of_tasks(rows, id)?,
        (None, Some(from), Some(to)) => builder.arc_rows(rows, from, to)?,
        _ => return Err(read_error!("table.no-id").settled_by(Setting::Roles)),
    };
    plan.processors = builder.processors(above)?;
    plan.title =
        builder.setting(ColumnRole::Title)?.map_or(String::new(), |(row, column)| quoting::name_in(row.cell(column)));
    let mut candidate = plan.finish()?.after(builder.notes);
    candidate.doubt = candidate.doubt.or_else(|| arcs_in_remarks(columns, &candidate.import.document.instance));
    Ok(candidate)
}

/// In a table without a column of arcs, looks for a remark such as "after mix" or a footnote such as "a before b".
fn arcs_in_remarks(columns: &Columns, instance: &Instance) -> Option<ReadError> {
    let id = columns.find(ColumnRole::Id).filter(|_| !columns.roles.iter().any(|role| role.is_list()))?;
    let text_columns = columns.matching(|column| column == id || columns.roles[column] == ColumnRole::Ignored);
    let remark = |row: &ShownRow| {
        let cells = text_columns.iter().map(|&column| (column, row.cell(column)));
        let words = cells.filter(|&(column, cell)| column == id || !number::is_number(cell));
        (row.number, words.map(|(_, cell)| cell).collect::<Vec<_>>().join(" "))
    };
    unread::in_prose(columns.sample().iter().map(remark), instance)
}
