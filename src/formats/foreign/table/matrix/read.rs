//! Converts a matrix to an instance.

use std::collections::HashSet;

use super::mark::{MatrixMark, mark};
use super::{ExtraColumn, Matrix, TaskColumn};
use crate::formats::foreign::names::{check_length, listed};
use crate::formats::foreign::number;
use crate::formats::foreign::plan::{Candidate, Plan, PlannedTask};
use crate::formats::foreign::table::grid::{CellGrid, values};
use crate::formats::foreign::unread::UnusedField;
use crate::formats::foreign::vocabulary::{Meaning, meaning, suggests_durations};
use crate::formats::input::shown_table::{ColumnRole, ImportError, ImportOptions, Setting};
use crate::formats::{ReadError, excerpt, push_arc, quoting, read_error};
use crate::model::{InstanceError, limits};
use crate::text::{Message, msg};

impl Matrix<'_> {
    pub fn read(&self, grid: &CellGrid, options: &ImportOptions) -> Result<Candidate, ImportError> {
        if self.rows.len() > limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        let is_transposed = options.is_transposed();
        let mut notes = vec![if is_transposed { msg!("matrix.column-first") } else { msg!("matrix.row-first") }];
        let plan = self.tasks(grid, options, &mut notes)?;
        let tasks = &plan.tasks;
        let with_column: HashSet<usize> = self.targets.iter().map(|target| target.task).collect();
        if let Some(task) = (0..tasks.len()).find(|task| !with_column.contains(task)) {
            let error = read_error!("matrix.no-column", name = excerpt(&tasks[task].name));
            return Err(ReadError(grid.about_row(self.rows[task].number, error.0)).into());
        }
        let mut arcs = self.arcs(grid, &mut notes)?;
        // Tasks are usually listed after their predecessors, so these rows may mark what each task needs.
        if options.transpose.is_none() && !arcs.is_empty() && arcs.iter().all(|(from, to)| from > to) {
            return Err(read_error!("matrix.which-way").settled_by(Setting::Transpose));
        } else if is_transposed {
            arcs = arcs.into_iter().map(|(from, to)| (to, from)).collect();
        }
        Ok(Plan { arcs, notes, ..plan }.finish()?)
    }

    fn tasks(&self, grid: &CellGrid, options: &ImportOptions, notes: &mut Vec<Message>) -> Result<Plan, ImportError> {
        let mut tasks = self.undated_tasks()?;
        let mut ignored = Vec::new();
        for extra @ &ExtraColumn { column, heading } in &self.extras {
            let Some(role) = self.date_in(extra)? else {
                if suggests_durations(heading) {
                    tasks.iter_mut().zip(self.rows).for_each(|(task, row)| task.add_duration(row.cell(column)));
                }
                ignored.push(UnusedField { heading, values: values(self.rows, column).collect() });
                continue;
            };
            for (task, row) in tasks.iter_mut().zip(self.rows).filter(|(_, row)| !quoting::is_dash(row.cell(column))) {
                let field = || msg!("json.field", key = excerpt(heading), id = &task.name);
                let date = number::whole(row.cell(column), options.decimal, field);
                let date = date.map_err(|error| grid.at_cell(row.number, column, error))?;
                if role == ColumnRole::Due { task.due = Some(date) } else { task.release = Some(date) }
            }
        }
        if !ignored.is_empty() {
            notes.push(msg!(
                "table.ignored",
                count = ignored.len(),
                names = listed(&Vec::from_iter(ignored.iter().map(|field| field.heading)))
            ));
        }
        let mut plan = Plan { tasks, ..Plan::default() };
        plan.check_unused(&ignored);
        Ok(plan)
    }

    fn undated_tasks(&self) -> Result<Vec<PlannedTask>, ReadError> {
        let mut tasks = Vec::new();
        for (name, row) in self.names.iter().zip(self.rows) {
            check_length(name).map_err(|error| error.on_line(row.number))?;
            if quoting::is_rule(name) {
                return Err(read_error!("evidence.rule", name = excerpt(name)).on_line(row.number));
            }
            tasks.push(PlannedTask::named(name.clone()));
        }
        Ok(tasks)
    }

    /// Returns the date that a further column gives. A column of marks under an unknown heading is a task without a
    /// row.
    fn date_in(&self, &ExtraColumn { column, heading }: &ExtraColumn) -> Result<Option<ColumnRole>, ReadError> {
        let holds_marks =
            self.rows.iter().all(|row| matches!(mark(row.cell(column)), Some(MatrixMark::Blank | MatrixMark::Tick)));
        // These letters are known headings, but above a column of marks they are more likely task names.
        let is_task = holds_marks && matches!(heading, "D" | "R" | "J" | "X" | "Y");
        match meaning(heading).filter(|_| !is_task) {
            Some(Meaning::Is(role)) if role.is_date() => Ok(Some(role)),
            None if holds_marks && !quoting::means_total(heading) => {
                Err(read_error!("matrix.no-row", name = excerpt(heading)))
            }
            _ => Ok(None),
        }
    }

    fn arcs(&self, grid: &CellGrid, notes: &mut Vec<Message>) -> Result<Vec<(usize, usize)>, ImportError> {
        let is_diagonal_filled = self.diagonal().all(|mark| mark != Some(MatrixMark::Blank));
        let targets = self.targets.iter().map(|target| target.column);
        let last_column = targets.chain(self.extras.iter().map(|extra| extra.column)).max();
        let (mut arcs, mut has_weights) = (Vec::new(), false);
        for (from, row) in self.rows.iter().enumerate() {
            for &TaskColumn { column, task: to } in
                self.targets.iter().filter(|target| target.task != from || !is_diagonal_filled)
            {
                let not_a_mark = || read_error!("matrix.cell", found = excerpt(row.cell(column)));
                let mark = mark(row.cell(column)).ok_or_else(|| grid.at_cell(row.number, column, not_a_mark()))?;
                has_weights |= mark == MatrixMark::Weight;
                if mark != MatrixMark::Blank {
                    push_arc(&mut arcs, (from, to))?;
                }
            }
            if last_column.is_some_and(|last| row.cells.len() > last + 1) {
                let column = row.cells.len() - 1;
                return Err(grid.at_cell(row.number, column, read_error!("matrix.long-row")));
            }
        }
        notes.extend(is_diagonal_filled.then(|| msg!("matrix.diagonal")));
        notes.extend(has_weights.then(|| msg!("matrix.weights")));
        Ok(arcs)
    }
}
