//! Tables that give a task a further row for each further predecessor or successor.

use std::collections::HashMap;

use super::columns::Columns;
use crate::formats::foreign::vocabulary::Meaning;
use crate::formats::input::shown_table::{ColumnRole, ShownRow};
use crate::formats::quoting;

pub struct TaskRows<'a> {
    /// The first row of each task.
    pub firsts: Vec<&'a ShownRow>,
    /// Every row, paired with the index of its task.
    pub all: Vec<(usize, &'a ShownRow)>,
    pub first_repeat: Option<&'a ShownRow>,
}

impl<'a> TaskRows<'a> {
    /// Groups the rows by task. A row that repeats a name and changes more than a list counts as a new task, so that
    /// the repeated name is reported later.
    pub fn of(columns: &Columns, rows: &'a [ShownRow], id: usize) -> Self {
        let mut grouped = Self { firsts: Vec::new(), all: Vec::new(), first_repeat: None };
        let mut task_named: HashMap<&str, usize> = HashMap::new();
        for row in rows {
            // In a sheet with merged cells, the further rows of a task have no name.
            let earlier = match row.cell(id) {
                "" => grouped.all.last().map(|&(task, _)| task).filter(|_| has_only_lists(columns, row)),
                name => task_named.get(name).copied(),
            };
            match earlier.filter(|&task| continues(columns, grouped.firsts[task], row)) {
                Some(task) => {
                    grouped.first_repeat.get_or_insert(row);
                    grouped.all.push((task, row));
                }
                None => {
                    task_named.insert(row.cell(id), grouped.firsts.len());
                    grouped.all.push((grouped.firsts.len(), row));
                    grouped.firsts.push(row);
                }
            }
        }
        grouped
    }
}

fn has_only_lists(columns: &Columns, row: &ShownRow) -> bool {
    row.cells.iter().zip(&columns.roles).all(|(cell, role)| cell.is_empty() || role.is_list())
}

fn continues(columns: &Columns, first: &ShownRow, row: &ShownRow) -> bool {
    let mut changed = (0..row.cells.len())
        .filter(|&column| !quoting::means_none(row.cell(column)) && row.cell(column) != first.cell(column));
    // An unused column may describe the arc, such as the kind of link or the index that pandas writes.
    let is_about_arc = |column: usize| {
        columns.header.is_some()
            && columns.roles[column] == ColumnRole::Ignored
            && matches!(columns.meanings[column], None | Some(Meaning::Other))
    };
    let is_list = |column: usize| columns.roles[column].is_list();
    changed.clone().any(is_list) && changed.all(|column| is_list(column) || is_about_arc(column))
}
