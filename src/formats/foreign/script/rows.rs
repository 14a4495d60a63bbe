//! JSON that is a table: a list of lists, or a data frame as pandas writes it.

use std::collections::HashMap;

use super::value::{self, Members, first_item, is_container, is_list, is_object, members};
use crate::formats::ReadError;
use crate::formats::foreign::table::CellGrid;
use crate::formats::foreign::vocabulary::{Meaning, heads_names, meaning};
use crate::formats::json::Node;
use crate::formats::quoting::protect;
use crate::text::msg;

/// Returns the text of a cell. A list becomes names separated by commas.
fn cell(node: Node) -> Result<String, ReadError> {
    if is_list(node) {
        let names = members(node)?.into_iter().map(|(_, item)| value::name(item).map(|name| protect(&name)));
        Ok(names.collect::<Result<Vec<_>, _>>()?.join(", "))
    } else {
        Ok(if node.source() == "null" { String::new() } else { value::text(node) })
    }
}

fn put_row(grid: &mut CellGrid, number: usize, first_column: usize, row: Node) -> Result<(), ReadError> {
    let mut columns = first_column..;
    row.each(msg!("script.row"), |item| grid.put(number, columns.next().unwrap_or_default(), &cell(item)?))
}

pub fn of_lists(rows: Node) -> Result<CellGrid, ReadError> {
    let (mut grid, mut numbers) = (CellGrid::for_sheet(), 1..);
    rows.each(msg!("script.row"), |row| put_row(&mut grid, numbers.next().unwrap_or_default(), 0, row))?;
    Ok(grid)
}

/// Reads a data frame with "columns" and "data". The index becomes a first column without a heading, as in pandas' CSV.
fn of_split(header: Node, index: Option<Node>, rows: Node) -> Result<CellGrid, ReadError> {
    let mut labels = index.map_or(Ok(Vec::new()), members)?.into_iter();
    let (mut grid, mut number, first_column) = (CellGrid::for_sheet(), 1, usize::from(index.is_some()));
    put_row(&mut grid, number, first_column, header)?;
    rows.each(msg!("script.row"), |row| {
        number += 1;
        labels.next().map_or(Ok(()), |(_, label)| grid.put(number, 0, &cell(label)?))?;
        put_row(&mut grid, number, first_column, row)
    })?;
    Ok(grid)
}

/// Reads a data frame, which has "columns" and "data", or a member for each column under a known heading. Returns
/// `None` for any other object.
pub fn of_frame(frame: &Members) -> Result<Option<CellGrid>, ReadError> {
    let member = |name: &str| frame.iter().find(|(key, value)| key == name && is_list(*value)).map(|&(_, list)| list);
    if let (Some(header), Some(rows)) = (member("columns"), member("data")) {
        return of_split(header, member("index"), rows).map(Some);
    }
    let holds_cells = |column: Node| first_item(column).is_some_and(|first| !is_object(first));
    let is_id = |(key, column): &(String, Node)| {
        let is_singular = !key.ends_with('s') && key.len() > 1;
        is_singular && heads_names(key) && !first_item(*column).is_some_and(is_container)
    };
    let is_by_name =
        |(key, column): &(String, Node)| is_object(*column) && matches!(meaning(key), Some(Meaning::Is(_)));
    let has_only_words = frame.iter().all(|(key, _)| meaning(key).is_some());
    let has_headings = frame.iter().any(is_id) || (has_only_words && frame.len() > 1 && frame.iter().all(is_by_name));
    if !has_headings || !frame.iter().all(|&(_, column)| holds_cells(column)) {
        return Ok(None);
    }
    of_columns(frame, !frame.iter().any(is_id)).map(Some)
}

struct FrameCell {
    /// The row number, counted from 1 as in a sheet.
    row: usize,
    column: usize,
    text: String,
}

/// Reads a data frame by columns. Each column is a list, or an object whose keys are the frame's index.
fn of_columns(frame: &Members, index_names_tasks: bool) -> Result<CellGrid, ReadError> {
    const HEADER: usize = 1;
    let mut row_of: HashMap<String, usize> = HashMap::new();
    let mut cells = Vec::new();
    for (column, (heading, values)) in (usize::from(index_names_tasks)..).zip(frame) {
        cells.push(FrameCell { row: HEADER, column, text: heading.clone() });
        for (position, (key, item)) in members(*values)?.into_iter().enumerate() {
            let label = if is_list(*values) { position.to_string() } else { key };
            let next_row = HEADER + 1 + row_of.len();
            cells.push(FrameCell { row: *row_of.entry(label).or_insert(next_row), column, text: cell(item)? });
        }
    }
    if index_names_tasks {
        cells.push(FrameCell { row: HEADER, column: 0, text: "id".into() });
        cells.extend(row_of.into_iter().map(|(text, row)| FrameCell { row, column: 0, text }));
    }
    cells.sort_by_key(|cell| (cell.row, cell.column));
    let mut grid = CellGrid::for_sheet();
    cells.iter().try_for_each(|cell| grid.put(cell.row, cell.column, &cell.text))?;
    Ok(grid)
}
