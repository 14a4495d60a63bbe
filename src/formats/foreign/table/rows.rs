//! The rows of a table that is not about tasks, such as a class list.

use super::grid::CellGrid;
use super::syntax::delimited;
use super::syntax::workbook::Workbook;
use crate::formats::ReadError;
use crate::formats::input::shown_table::ShownRow;

/// Splits a text into rows at its likeliest delimiter. Empty rows are left out.
pub fn delimited_rows(text: &str) -> Result<Vec<ShownRow>, ReadError> {
    let mut grid = CellGrid::default();
    delimited::split(text, delimited::likeliest_delimiter(text), usize::MAX, &mut grid)?;
    Ok(grid.rows)
}

/// Calls `take` with the name and the rows of each visible sheet that is not empty, and stops at its first error.
pub fn each_sheet(
    bytes: &[u8],
    mut take: impl FnMut(&str, Vec<ShownRow>) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    let mut workbook = Workbook::open(bytes)?;
    for name in workbook.visible_sheet_names() {
        let mut grid = CellGrid::for_sheet();
        workbook.fill(&name, usize::MAX, &mut grid)?;
        if !grid.rows.is_empty() {
            take(&name, grid.rows)?;
        }
    }
    Ok(())
}
