//! Adjacency matrices, with or without labels. A mark says that its row's task precedes its column's.

use std::collections::{HashMap, HashSet};

use super::grid::{Grid, first_column};
use super::vocabulary::{Meaning, meaning};
use super::{ImportError, Options, Role, Row, Setting, literal, orientation};
use crate::formats::names::{check_length, folded, listed};
use crate::formats::{Import, ReadError, excerpt, number, push_arc, refusal};
use crate::model::{Document, Instance, InstanceError, Task, limits};
use crate::text::{Message, msg};

const TICKS: [&str; 12] = ["x", "×", "✓", "✔", "✗", "•", "●", "*", "true", "vrai", "yes", "oui"];
const BLANKS: [&str; 5] = [".", "·", "false", "faux", "non"];

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Blank,
    Tick,
    Weight,
}

/// `None` for what has no place in a matrix, such as −1, which stands for different things in different ones.
fn mark(cell: &str) -> Option<Mark> {
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    match cell {
        "" | "0" => Some(Mark::Blank),
        "1" => Some(Mark::Tick),
        _ if is_among(&TICKS) => Some(Mark::Tick),
        _ if is_among(&BLANKS) || literal::means_none(cell) => Some(Mark::Blank),
        _ => match number::parse(cell, None).ok()? {
            0.0 => Some(Mark::Blank),
            1.0 => Some(Mark::Tick),
            value => (value > 0.0).then_some(Mark::Weight),
        },
    }
}

pub struct Matrix<'a> {
    pub header: Option<&'a Row>,
    /// One for each task.
    pub rows: &'a [Row],
    names: Vec<String>,
    /// The columns that stand for tasks, each with its task.
    targets: Vec<(usize, usize)>,
    /// The other columns under a heading, each with that heading.
    extras: Vec<(usize, &'a str)>,
}

impl<'a> Matrix<'a> {
    /// Without labels that agree, only a square of zeros and ones is taken for a matrix, unless the user `is_sure`.
    pub fn find(grid: &'a Grid, is_sure: bool) -> Option<Self> {
        let titles =
            grid.rows.iter().take_while(|row| row.filled().count() == 1 && row.cells.len() < grid.width).count();
        let rows = &grid.rows[titles..];
        let (header, body) = rows.split_first()?;
        let first = first_column(rows);
        // A row of numbers after an empty corner is a header.
        let unheaded = || Self::by_position(None, rows, first, grid.width).filter(|_| !header.cell(first).is_empty());
        let headed = || Self::by_position(Some(header), body, first, grid.width);
        (unheaded().filter(|matrix| matrix.is_plain(false)))
            .or_else(|| Self::by_labels(header, body, first))
            .or_else(|| headed().filter(|matrix| matrix.is_plain(false) && !orientation::is_clear_header(header, body)))
            .or_else(|| unheaded().into_iter().chain(headed()).find(|matrix| is_sure && matrix.is_plain(true)))
    }

    /// The last columns are the tasks in the order of the rows, and one column before them may name them.
    fn by_position(header: Option<&'a Row>, rows: &'a [Row], first: usize, width: usize) -> Option<Self> {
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
                header.cells[header.cells.len() - rows.len()..].iter().map(|cell| literal::name_in(cell)).collect()
            }
            _ if has_row_labels => rows.iter().map(|row| literal::name_in(row.cell(first))).collect(),
            _ => (1..=rows.len()).map(|number| number.to_string()).collect(),
        };
        Some(Self { header, rows, names, targets: (start..width).zip(0..).collect(), extras: Vec::new() })
    }

    /// Most headings name rows, in any order.
    fn by_labels(header: &'a Row, rows: &'a [Row], first: usize) -> Option<Self> {
        if rows.len() > 2 * header.cells.len() {
            return None;
        }
        let has_totals = rows.last().is_some_and(|row| literal::means_total(row.cell(first)));
        let rows = &rows[..rows.len() - usize::from(has_totals)];
        let task_of: HashMap<String, usize> = rows.iter().map(|row| folded(row.cell(first))).zip(0..).collect();
        // R leaves the corner out, rather than empty.
        let is_short = rows.iter().any(|row| row.cells.len() == header.cells.len() + 1);
        let shift = usize::from(
            is_short && !header.cell(first).is_empty() && task_of.contains_key(&folded(header.cell(first))),
        );
        let (mut targets, mut extras) = (Vec::new(), Vec::new());
        for (column, heading) in
            (shift..).zip(&header.cells).skip(first + 1 - shift).filter(|(_, cell)| !cell.is_empty())
        {
            match task_of.get(&folded(heading)) {
                Some(&task) => targets.push((column, task)),
                None => extras.push((column, heading.as_str())),
            }
        }
        let names = rows.iter().map(|row| literal::name_in(row.cell(first))).collect();
        let matrix = Self { header: Some(header), rows, names, targets, extras };
        let count = matrix.targets.iter().map(|&(_, task)| task).collect::<HashSet<_>>().len();
        let agree =
            count >= 2 && count == matrix.targets.len() && count >= matrix.extras.len() && 2 * count > rows.len();
        let share = |test: fn(Option<Mark>) -> bool| {
            matrix.marks().filter(|&mark| test(mark)).count() as f64 / (count * rows.len()) as f64
        };
        // A table of numbers without a header can agree by chance, and so can tasks called r and d.
        let is_sparse = || share(|mark| mark == Some(Mark::Blank)) >= 0.25 && share(|mark| mark.is_some()) > 0.7;
        let is_headless = shift == 0 && number::is_number(header.cell(first));
        let are_roles = || {
            matrix
                .targets
                .iter()
                .all(|&(column, _)| matches!(meaning(header.cell(column - shift)), Some(Meaning::Is(_))))
        };
        (agree && !is_headless && is_sparse() && !are_roles()).then_some(matrix)
    }

    fn marks(&self) -> impl Iterator<Item = Option<Mark>> {
        self.rows.iter().flat_map(|row| self.targets.iter().map(|&(column, _)| mark(row.cell(column))))
    }

    fn diagonal(&self) -> impl Iterator<Item = Option<Mark>> {
        self.targets.iter().map(|&(column, task)| mark(self.rows[task].cell(column)))
    }

    fn is_plain(&self, may_have_weights: bool) -> bool {
        self.marks().all(|mark| mark.is_some_and(|mark| mark != Mark::Weight || may_have_weights))
            && self.diagonal().all(|mark| mark == Some(Mark::Blank))
            && (self.header.is_none() || self.marks().any(|mark| mark != Some(Mark::Blank)))
    }

    fn arcs(&self, grid: &Grid, notes: &mut Vec<Message>) -> Result<Vec<(usize, usize)>, ImportError> {
        let is_diagonal_filled = self.diagonal().all(|mark| mark != Some(Mark::Blank));
        let (mut arcs, mut has_weights) = (Vec::new(), false);
        for (from, row) in self.rows.iter().enumerate() {
            for &(column, to) in self.targets.iter().filter(|&&(_, to)| to != from || !is_diagonal_filled) {
                let not_a_mark = || refusal!("matrix.cell", found = excerpt(row.cell(column)));
                let mark = mark(row.cell(column)).ok_or_else(|| grid.at_cell(row.number, column, not_a_mark()))?;
                has_weights |= mark == Mark::Weight;
                if mark != Mark::Blank {
                    push_arc(&mut arcs, (from, to))?;
                }
            }
            let last =
                self.targets.iter().map(|(column, _)| column).chain(self.extras.iter().map(|(column, _)| column)).max();
            if last.is_some_and(|last| row.cells.len() > last + 1) {
                let column = row.cells.len() - 1;
                return Err(grid.at_cell(row.number, column, refusal!("matrix.long-row")));
            }
        }
        notes.extend(is_diagonal_filled.then(|| msg!("matrix.diagonal")));
        notes.extend(has_weights.then(|| msg!("matrix.weights")));
        Ok(arcs)
    }

    /// Further columns may give dates. One of marks under an unknown heading has lost its row.
    fn tasks(&self, grid: &Grid, options: &Options, notes: &mut Vec<Message>) -> Result<Vec<Task>, ImportError> {
        let mut tasks = Vec::new();
        for (name, row) in self.names.iter().zip(self.rows) {
            check_length(name).map_err(|error| error.on_line(row.number))?;
            if literal::is_rule(name) {
                return Err(refusal!("evidence.rule", name = excerpt(name)).on_line(row.number).into());
            }
            tasks.push(Task::new(name, 0, 0));
        }
        let (mut ignored, mut has_dates) = (Vec::new(), false);
        for &(column, heading) in &self.extras {
            let holds_marks =
                self.rows.iter().all(|row| matches!(mark(row.cell(column)), Some(Mark::Blank | Mark::Tick)));
            let role =
                match meaning(heading).filter(|_| !holds_marks || !matches!(heading, "D" | "R" | "J" | "X" | "Y")) {
                    Some(Meaning::Is(role @ (Role::Release | Role::Due))) => role,
                    None if holds_marks && !literal::means_total(heading) => {
                        return Err(refusal!("matrix.no-row", name = excerpt(heading)).into());
                    }
                    _ => {
                        ignored.push(heading);
                        continue;
                    }
                };
            has_dates = true;
            for (task, row) in tasks.iter_mut().zip(self.rows).filter(|(_, row)| !literal::is_dash(row.cell(column))) {
                let date = number::whole(row.cell(column), options.decimal, || {
                    msg!("json.field", key = excerpt(heading), id = &task.id)
                });
                let date = date.map_err(|error| grid.at_cell(row.number, column, error))?;
                if role == Role::Due { task.due = date } else { task.release = date }
            }
        }
        notes.extend(
            (!ignored.is_empty()).then(|| msg!("table.ignored", count = ignored.len(), names = listed(&ignored))),
        );
        notes.extend((!has_dates).then(|| msg!("import.no-dates")));
        Ok(tasks)
    }

    pub fn read(&self, grid: &Grid, options: &Options) -> Result<Import, ImportError> {
        if self.rows.len() > limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        let is_transposed = options.transpose == Some(true);
        let mut notes = vec![if is_transposed { msg!("matrix.column-first") } else { msg!("matrix.row-first") }];
        let tasks = self.tasks(grid, options, &mut notes)?;
        let with_column: HashSet<usize> = self.targets.iter().map(|&(_, task)| task).collect();
        if let Some(task) = (0..tasks.len()).find(|task| !with_column.contains(task)) {
            let error = refusal!("matrix.no-column", name = excerpt(&tasks[task].id));
            return Err(ReadError(grid.about_row(self.rows[task].number, error.0)).into());
        }
        let mut arcs = self.arcs(grid, &mut notes)?;
        // Tasks are usually listed after their predecessors, so these rows may mark what each task needs.
        if options.transpose.is_none() && !arcs.is_empty() && arcs.iter().all(|(from, to)| from > to) {
            return Err(refusal!("matrix.which-way").settled_by(Setting::Transpose));
        } else if is_transposed {
            arcs.iter_mut().for_each(|arc| *arc = (arc.1, arc.0));
        }
        let instance = Instance::new(limits::DEFAULT_PROCESSORS, tasks, arcs)?;
        Ok(Import { notes, has_processors: false, ..Document::from(instance).into() })
    }
}
