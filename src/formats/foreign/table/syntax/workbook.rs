//! The sheets of an xlsx workbook, read cell by cell so that a sparse sheet takes little memory.

use std::borrow::Cow;
use std::collections::HashSet;
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::archive::{self, damaged};
use crate::formats::foreign::names::listed;
use crate::formats::foreign::table::grid::CellGrid;
use crate::formats::foreign::table::header;
use crate::formats::foreign::table::orientation::{self, Orientation};
use crate::formats::input::shown_table::{ImportError, Setting};
use crate::formats::{ReadError, excerpt, read_error};
use crate::model::Instance;
use crate::text::{Message, msg, plain};

const MAX_SHEETS_SEARCHED: usize = 50;

pub struct Workbook<'a> {
    file: Xlsx<Cursor<&'a [u8]>>,
    /// The first cell whose formula has no result.
    uncomputed: Option<String>,
}

/// Returns the text of a cell. A calendar date is labelled, so that it is not mistaken for the number that stores it.
fn cell_text<'a>(value: &'a DataRef) -> Cow<'a, str> {
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.into(),
        DataRef::Int(number) => number.to_string().into(),
        // Spreadsheets show 15 digits, which hides the rounding errors of formulas.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string().into(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase().into(),
        DataRef::DateTime(date) => plain!("workbook.date", serial = date.as_f64().to_string()).into(),
        DataRef::Error(error) => error.to_string().into(),
    }
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, ReadError> {
        let uncomputed = archive::check(bytes)?;
        let workbook = Self { file: Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, uncomputed };
        if workbook.sheet_names().is_empty() { Err(read_error!("table.empty")) } else { Ok(workbook) }
    }

    /// Returns the names of the worksheets, without chart sheets. Hidden sheets are included if `hidden_too` is set.
    fn worksheets(&self, hidden_too: bool) -> Vec<String> {
        let sheets = self.file.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets
            .filter(|sheet| hidden_too || sheet.visible == SheetVisible::Visible)
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    pub fn sheet_names(&self) -> Vec<String> {
        self.worksheets(true)
    }

    pub fn visible_sheet_names(&self) -> Vec<String> {
        self.worksheets(false).into_iter().take(MAX_SHEETS_SEARCHED).collect()
    }

    /// Fills `grid` until it has `max_rows`. After an error it holds the cells before the fault.
    pub fn fill(&mut self, sheet: &str, max_rows: usize, grid: &mut CellGrid) -> Result<(), ReadError> {
        let mut cells = self.file.worksheet_cells_reader(sheet).map_err(damaged)?;
        while grid.rows.len() <= max_rows
            && let Some(cell) = cells.next_cell().map_err(damaged)?
        {
            let (row, column) = cell.get_position();
            grid.put(row as usize + 1, column as usize, &cell_text(cell.get_value()))?;
        }
        Ok(())
    }

    /// Returns the visible sheets with a known header, or failing that with any cells.
    fn candidates(&mut self) -> Vec<String> {
        let (mut headed, mut filled) = (Vec::new(), Vec::new());
        for sheet in self.visible_sheet_names() {
            let mut grid = CellGrid::for_sheet();
            let is_faulty = self.fill(&sheet, header::ROWS_SEARCHED, &mut grid).is_err();
            if header::by_vocabulary(&grid.rows).is_some() || orientation::of(&grid) == Orientation::Columns {
                headed.push(sheet);
            } else if is_faulty || !grid.rows.is_empty() {
                filled.push(sheet);
            }
        }
        if headed.is_empty() { filled } else { headed }
    }

    /// If the sheet that was read gave no arcs, looks for another sheet with a row that names two of its tasks.
    pub fn arcs_on_other_sheet(&mut self, read: &str, instance: &Instance) -> Option<ReadError> {
        let names: HashSet<&str> = instance.tasks().iter().map(|task| task.id.as_str()).collect();
        let others =
            self.worksheets(false).into_iter().filter(|sheet| sheet != read && instance.graph().arc_count() == 0);
        let sheet = others.take(MAX_SHEETS_SEARCHED).find(|sheet| {
            let mut grid = CellGrid::for_sheet();
            let is_sound = self.fill(sheet, header::ROWS_SEARCHED, &mut grid).is_ok();
            is_sound && grid.rows.iter().any(|row| row.filled().filter(|cell| names.contains(cell)).count() > 1)
        })?;
        Some(read_error!("unread.sheet", name = excerpt(&sheet)))
    }

    /// Returns the sheet to show, together with either notes or a question about which sheet is meant.
    pub fn choose_sheet(&mut self, wanted: Option<&str>) -> (String, Result<Vec<Message>, ImportError>) {
        let names = self.sheet_names();
        let candidates = match wanted {
            Some(wanted) => {
                let named = names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase());
                let numbered = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
                named.or_else(numbered).into_iter().cloned().collect()
            }
            None => self.candidates(),
        };
        let sheet = candidates.first().or(names.first()).cloned().unwrap_or_default();
        let notes = match (wanted, candidates.len()) {
            (Some(wanted), 0) => {
                Err(read_error!("workbook.no-such-sheet", name = excerpt(wanted), names = listed(&names)))
            }
            (None, 2..) => Err(read_error!("workbook.which-sheet", names = listed(&candidates))),
            _ => {
                let chosen =
                    (wanted.is_none() && names.len() > 1).then(|| msg!("workbook.sheet", name = excerpt(&sheet)));
                let uncomputed = self.uncomputed.as_ref().map(|cell| msg!("workbook.uncomputed", cell));
                Ok(chosen.into_iter().chain(uncomputed).collect())
            }
        };
        (sheet, notes.map_err(|question| question.settled_by(Setting::Sheet)))
    }
}
