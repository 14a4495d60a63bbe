//! Writes a document as CSV that reads back unchanged, and in which no cell is a spreadsheet formula.

use std::collections::HashSet;

use crate::formats::quoting;
use crate::model::Document;

/// The byte-order mark is the only way to tell Excel that a file is UTF-8.
const BYTE_ORDER_MARK: char = '\u{FEFF}';
const HEADER: &str = "id,release,due,predecessors,x,y,processors,instance title\n";

fn field(text: &str) -> String {
    if text.contains([',', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.to_owned() }
}

/// Writes a user's text as a cell that no spreadsheet runs as a formula, whichever separator it expects.
pub fn inert_field(text: &str) -> String {
    let is_formula = text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let text = if is_formula { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

pub fn marked_as_utf8(mut table: String) -> String {
    if !table.is_ascii() {
        table.insert(0, BYTE_ORDER_MARK);
    }
    table
}

/// Writes the table. The processor count and the title are columns of the first row, so the table stays rectangular.
pub fn write(document: &Document) -> String {
    let instance = &document.instance;
    let tasks = instance.tasks();
    let names: Vec<String> = tasks.iter().map(|task| quoting::protect(&task.id)).collect();
    let title = if document.title.is_empty() { String::new() } else { quoting::protect(&document.title) };
    let settings = format!("{},{}", instance.processors(), field(&title));
    let ids: HashSet<&str> = tasks.iter().map(|task| task.id.as_str()).collect();

    let mut text = String::from(HEADER);
    for (index, (task, position)) in tasks.iter().zip(document.positions.iter()).enumerate() {
        let before = instance.graph().predecessors(index);
        let mut list = before.iter().map(|&task| names[task].as_str()).collect::<Vec<_>>().join(", ");
        // The list of `a` and `b` must not pass for a task named `a, b`.
        if before.len() > 1 && ids.contains(list.as_str()) {
            list = before.iter().map(|&task| quoting::quote(&tasks[task].id)).collect::<Vec<_>>().join(", ");
        }
        let coordinates = position.map_or(",".into(), |point| format!("{},{}", point.x, point.y));
        let settings = if index == 0 { &settings } else { "," };
        text += &format!(
            "{},{},{},{},{coordinates},{settings}\n",
            field(&names[index]),
            task.release,
            task.due,
            field(&list)
        );
    }
    if tasks.is_empty() {
        text += &format!(",,,,,,{settings}\n");
    }
    marked_as_utf8(text)
}
