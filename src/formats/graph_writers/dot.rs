//! Writes a document as a graph that Graphviz draws and that reads back unchanged.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::model::{Document, Point};

/// These attributes hold a name or the title percent-encoded, where a DOT string cannot spell it exactly.
pub(in crate::formats) const EXACT_ID: &str = "gj_id";
pub(in crate::formats) const EXACT_TITLE: &str = "gj_title";

/// Writes a DOT string. Different texts give different strings, which Graphviz shows much like the text.
fn quoted(text: &str) -> String {
    let mut written = String::from('"');
    for (at, ch) in text.char_indices() {
        match ch {
            // Graphviz treats a name that starts with `%` as an internal name, and renumbers it.
            '%' if at == 0 => written.push_str("\\%"),
            '"' | '\\' => written.extend(['\\', ch]),
            '\n' => written.push_str("\\n"),
            _ if ch.is_control() => written.extend(ch.escape_unicode()),
            _ => written.push(ch),
        }
    }
    written + "\""
}

fn has_escapes(text: &str) -> bool {
    text.starts_with('%') || text.contains(|ch: char| ch == '\\' || ch.is_control())
}

fn exact(attribute: &str, text: &str) -> String {
    format!(", {attribute}=\"{}\"", utf8_percent_encode(text, NON_ALPHANUMERIC))
}

fn title_attributes(title: &str) -> String {
    if title.is_empty() {
        return String::new();
    }
    let is_tidy = title.split(char::is_whitespace).all(|word| !word.is_empty())
        && !title.contains(|ch: char| ch == '&' || (ch.is_whitespace() && ch != ' '));
    let spelled_out = if is_tidy && !has_escapes(title) { String::new() } else { exact(EXACT_TITLE, title) };
    format!(", label={}{spelled_out}", quoted(title))
}

pub fn write(document: &Document) -> String {
    let instance = &document.instance;
    let names: Vec<String> = instance.tasks().iter().map(|task| quoted(&task.id)).collect();
    let mut text = format!(
        "digraph {{\n  graph [processors={}, rankdir=LR, inputscale=72{}];\n",
        instance.processors(),
        title_attributes(&document.title),
    );
    for ((task, name), position) in instance.tasks().iter().zip(&names).zip(document.positions.iter()) {
        let coordinates = position.map_or(String::new(), |Point { x, y }| format!(", pos=\"{x},{}!\"", -i64::from(y)));
        let id = if has_escapes(&task.id) { exact(EXACT_ID, &task.id) } else { String::new() };
        text += &format!("  {name} [release={}, due={}{coordinates}{id}];\n", task.release, task.due);
    }
    text.extend(instance.graph().arcs().map(|(from, to)| format!("  {} -> {};\n", names[from], names[to])));
    text + "}\n"
}
