//! Reads the responses to an online form, which are a table with a receipt in one column.

use crate::formats::excerpt;
use crate::formats::homework::submission::contains_link;
use crate::formats::input::shown_table::ShownRow;
use crate::text::plain;

pub struct FormResponse {
    /// The table's name and the row's number, with the e-mail address that the form has recorded, if there is one.
    pub source: String,
    pub text: String,
}

/// Returns a response for each row but the header. A table without any link to this app has no responses.
pub fn responses(table_name: &str, rows: &[ShownRow]) -> Vec<FormResponse> {
    let has_link = |row: &ShownRow| row.cells.iter().any(|cell| contains_link(cell));
    if !rows.iter().any(has_link) {
        return Vec::new();
    }
    let header_rows = usize::from(!has_link(&rows[0]));
    rows[header_rows..].iter().map(|row| response(table_name, row)).collect()
}

fn response(table_name: &str, row: &ShownRow) -> FormResponse {
    let mut source = plain!("handed-in.row", table = table_name, row = row.number.to_string());
    let is_address = |cell: &&String| cell.contains('@') && !cell.contains([' ', '/']);
    if let Some(address) = row.cells.iter().find(is_address) {
        source = plain!("marking.labelled", source, student = excerpt(address));
    }
    FormResponse { source, text: row.cells.join(" ") }
}
