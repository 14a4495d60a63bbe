//! Finds the summary rows in a table from a planning tool, and the rows that belong to each.

use std::collections::HashMap;

use super::columns::Columns;
use super::references::Index;
use crate::formats::foreign::vocabulary::{Meaning, heads_levels, means_summary};
use crate::formats::foreign::{groups, number};
use crate::formats::input::shown_table::{ColumnRole, ImportError, ShownRow};
use crate::formats::{ReadError, excerpt, quoting, read_error};

/// For each row, the index of the summary row that it belongs to.
type Groups = Vec<Option<usize>>;

/// Returns the group of each row. A column with the role `Group` or `Outline` is trusted. Otherwise the groups come
/// from names such as `1.2` or from indentation, unless the `arcs` show that the supposed groups are tasks.
pub fn groups(
    columns: &Columns,
    rows: &[&ShownRow],
    id: usize,
    arcs: &[(usize, usize)],
) -> Result<Groups, ImportError> {
    let names = columns.matching(|column| column == id || matches!(columns.meanings[column], Some(Meaning::Naming(_))));
    if let Some(column) = columns.find(ColumnRole::Group) {
        return by_reference(columns, rows, column, [id].into_iter().chain(names));
    }
    for column in columns.matching(|column| columns.roles[column] == ColumnRole::Outline) {
        let may_hold_levels = heads_levels(columns.heading(column)) || columns.header.is_none();
        let stated = match by_outline_number(rows, column) {
            None if may_hold_levels => Some(by_level(columns, rows, column)?),
            groups => groups,
        };
        if let Some(groups) = stated.filter(|groups| groups.iter().any(Option::is_some)) {
            return Ok(groups);
        }
    }
    let by_numbers = names.iter().filter_map(|&column| by_outline_number(rows, column));
    let by_indents = names.iter().filter_map(|&column| by_indent(columns, rows, column));
    Ok(by_numbers.chain(by_indents).find(|groups| groups::are_plausible(groups, arcs)).unwrap_or_default())
}

/// Finds the groups from a column in which each cell names its row's group, by the group's id or by another name.
fn by_reference(
    columns: &Columns,
    rows: &[&ShownRow],
    column: usize,
    name_columns: impl Iterator<Item = usize>,
) -> Result<Groups, ImportError> {
    const MAX_NAME_COLUMNS: usize = 5;
    let indices: Vec<Index> =
        name_columns.take(MAX_NAME_COLUMNS).map(|names| Index::new(rows.iter().copied(), names)).collect();
    let group_of = |row: &&ShownRow| {
        let list =
            indices.iter().find_map(|index| index.resolve(row.cell(column)).ok().filter(|list| list.tasks.len() <= 1));
        let unknown = || read_error!("script.unknown-task", id = excerpt(row.cell(column)));
        list.map(|list| list.tasks.first().copied()).ok_or_else(|| columns.grid.at_cell(row.number, column, unknown()))
    };
    rows.iter().map(group_of).collect()
}

/// Finds the groups from a column of levels. Every row needs a level, unless the whole column is empty.
fn by_level(columns: &Columns, rows: &[&ShownRow], column: usize) -> Result<Groups, ImportError> {
    let level = |row: &&ShownRow| {
        let level = number::whole(row.cell(column), None, || columns.name(column));
        level.map_err(|error| columns.grid.at_cell(row.number, column, error))
    };
    if rows.iter().all(|row| row.cell(column).is_empty()) {
        return Ok(Groups::new());
    }
    Ok(groups::by_level(&rows.iter().map(level).collect::<Result<Vec<_>, _>>()?))
}

/// Finds the groups from outline numbers: row `1.2` belongs to row `1`, which may also be written `1.` or `1.0`.
/// Returns `None` if the numbers repeat or do not form an outline.
fn by_outline_number(rows: &[&ShownRow], column: usize) -> Option<Groups> {
    let numbers: Vec<&str> =
        rows.iter().map(|row| row.cell(column).trim_end_matches('.').trim_end_matches(".0")).collect();
    let filled = || numbers.iter().copied().zip(0..).filter(|(number, _)| !number.is_empty());
    let row_of: HashMap<&str, usize> = filled().collect();
    let is_outline = row_of.len() == filled().count()
        && numbers.iter().any(|number| number.ends_with(".1") || number.ends_with(".01"));
    is_outline.then(|| numbers.iter().map(|number| row_of.get(number.rsplit_once('.')?.0).copied()).collect())
}

/// Finds the groups from the indentation of the names. Returns `None` if only one name is indented, which may be a
/// typing error, or if the names are right-aligned.
fn by_indent(columns: &Columns, rows: &[&ShownRow], column: usize) -> Option<Groups> {
    let indents: Vec<usize> = rows.iter().map(|row| columns.grid.indent(row, column)).collect();
    let ends: Vec<usize> =
        rows.iter().zip(&indents).map(|(row, indent)| indent + row.cell(column).chars().count()).collect();
    let top_level = *indents.first()?;
    let is_outline = indents.iter().all(|&indent| indent >= top_level)
        && indents.iter().filter(|&&indent| indent > top_level).count() > 1
        && ends.windows(2).any(|pair| pair[0].abs_diff(pair[1]) > 1);
    is_outline.then(|| groups::by_level(&indents))
}

/// Finds a row that is marked as a summary, by "Yes" under "Summary" or by "Summary" under "Type".
pub fn marked_summary(columns: &Columns, rows: &[&ShownRow], id: usize) -> Option<ReadError> {
    const YES: [&str; 8] = ["yes", "true", "1", "x", "oui", "ja", "sí", "si"];
    let is_marked = |row: &ShownRow, column: usize| match (columns.heading(column), row.cell(column)) {
        (heading, cell) if heading.to_lowercase().contains("typ") => {
            means_summary(cell) || ["group", "phase", "epic"].contains(&cell.to_lowercase().as_str())
        }
        (heading, cell) => YES.contains(&cell.to_lowercase().as_str()) && means_summary(heading),
    };
    let unused =
        columns.matching(|column| columns.roles[column] == ColumnRole::Ignored && columns.meanings[column].is_none());
    let row = rows.iter().find(|row| unused.iter().any(|&column| is_marked(row, column)))?;
    let doubt = read_error!("unread.summary", name = excerpt(&quoting::name_in(row.cell(id))));
    Some(ReadError(columns.grid.about_row(row.number, doubt.0)))
}
