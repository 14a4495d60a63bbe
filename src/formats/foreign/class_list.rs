//! Reads a class list: a student on each line, or a table as a course platform exports it.

use super::{table, unsupported};
use crate::formats::homework::class_list::ClassList;
use crate::formats::input::shown_table::ShownRow;
use crate::formats::plain::ZIP_SIGNATURE;
use crate::formats::{ReadError, check_size, excerpt, read_error, text_of};
use crate::model::exercise::MAX_STUDENTS;
use crate::text::{Message, msg};

/// A cell is a known heading if it consists only of these words, as "Email address" and "Numéro d’étudiant" do.
const HEADING_WORDS: &str = "student students name names first last full family given surname id number no email \
    e mail address user username login sis étudiant étudiants étudiante nom noms prénom de d famille numéro \
    identification identifiant adresse courriel";
/// The number of values that must look alike before an unknown word above them is taken for their heading.
const MIN_VALUES_UNDER_UNKNOWN_HEADING: usize = 3;

pub fn read_class_list(bytes: &[u8]) -> Result<ClassList, ReadError> {
    check_size(bytes.len() as u64)?;
    let mut notes = Vec::new();
    let is_workbook = bytes.starts_with(ZIP_SIGNATURE.as_bytes());
    let mut rows = if is_workbook { first_sheet(bytes, &mut notes)? } else { text_rows(bytes)? };
    let mut headings = Vec::new();
    if let Some(index) = header_index(&rows) {
        headings = rows.drain(..=index).next_back().map(|header| header.cells).unwrap_or_default();
    }
    remove_canvas_rows(&headings, &mut rows);
    if rows.len() > MAX_STUDENTS {
        return Err(read_error!("students.too-many", most = MAX_STUDENTS));
    }
    Ok(ClassList { headings, rows, notes })
}

fn first_sheet(bytes: &[u8], notes: &mut Vec<Message>) -> Result<Vec<ShownRow>, ReadError> {
    let mut first = None;
    table::each_sheet(bytes, |name, rows| {
        match &first {
            None => first = Some((excerpt(name), rows)),
            Some((name, _)) => *notes = vec![msg!("workbook.sheet", name)],
        }
        Ok(())
    })?;
    Ok(first.map(|(_, rows)| rows).unwrap_or_default())
}

fn text_rows(bytes: &[u8]) -> Result<Vec<ShownRow>, ReadError> {
    let decoded = text_of(bytes);
    unsupported::check_is_text(bytes, decoded.as_deref().unwrap_or_default()).map_err(|error| error.cause)?;
    let text = decoded?;
    let rows = table::delimited_rows(&text)?;
    if !has_commas_within_names(&text, &rows) {
        return Ok(rows);
    }
    let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    Ok(lines.map(|(number, line)| ShownRow { number, cells: vec![line.to_owned()] }).collect())
}

/// Whether the lines are names such as "Lovelace, Ada". A program that writes a table puts no space after its commas.
fn has_commas_within_names(text: &str, rows: &[ShownRow]) -> bool {
    let has_heading = rows.first().is_some_and(|row| row.cells.iter().any(|cell| is_known_heading(cell)));
    let has_only_spaced_commas = text.contains(',') && text.split(',').skip(1).all(|rest| rest.starts_with(' '));
    has_only_spaced_commas && !has_heading && !text.contains(['"', ';', '\t', '|'])
}

/// Finds the header. In a table of several columns, it is the first row that is more than half full, and any rows above
/// it are titles. Its headings may be in any language.
fn header_index(rows: &[ShownRow]) -> Option<usize> {
    let widest = rows.iter().map(|row| filled(row).count()).max()?;
    if widest == 1 {
        return has_heading_above_one_column(rows).then_some(0);
    }
    let index = rows.iter().position(|row| 2 * filled(row).count() > widest)?;
    let is_header = filled(&rows[index]).any(is_known_heading) || !filled(&rows[index]).any(is_identifier);
    // A single divided line at the end of a list of names has nothing below it to be the header of.
    (is_header && (index == 0 || index + 1 < rows.len())).then_some(index)
}

fn has_heading_above_one_column(rows: &[ShownRow]) -> bool {
    let cells: Vec<&str> = rows.iter().flat_map(filled).collect();
    let Some((&first, others)) = cells.split_first() else { return false };
    let heads_identifiers =
        others.len() >= MIN_VALUES_UNDER_UNKNOWN_HEADING && others.iter().all(|cell| is_identifier(cell));
    is_known_heading(first) || (heads_identifiers && !first.contains(|ch: char| ch.is_ascii_digit() || ch == '@'))
}

fn filled(row: &ShownRow) -> impl Iterator<Item = &str> {
    row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
}

fn is_known_heading(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let mut words = cell.split(|ch: char| !ch.is_alphanumeric()).filter(|word| !word.is_empty());
    // A single letter may be a student's initial.
    words.clone().any(|word| word.len() > 1) && words.all(|word| HEADING_WORDS.split(' ').any(|known| known == word))
}

/// Whether the cell is a student number or an e-mail address.
fn is_identifier(cell: &str) -> bool {
    cell.contains('@') || cell.chars().all(|ch| ch.is_ascii_digit())
}

/// Removes the rows of a Canvas gradebook that describe the assignments, such as "Points Possible". They have no ID.
fn remove_canvas_rows(headings: &[String], rows: &mut Vec<ShownRow>) {
    let is_gradebook = headings.iter().any(|heading| heading.starts_with("SIS "));
    let id_column = headings.iter().position(|heading| heading == "ID").filter(|_| is_gradebook);
    let lacks_id = |row: &ShownRow| id_column.is_some_and(|column| row.cells.get(column).is_none_or(String::is_empty));
    rows.retain(|row| !lacks_id(row) && filled(row).next() != Some("Points Possible"));
}
