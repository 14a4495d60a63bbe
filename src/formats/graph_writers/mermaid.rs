//! Writes a document as a flowchart that Mermaid draws and that reads back unchanged.

use crate::model::{Document, Point};

/// Mermaid's default for `maxEdges`. It draws an error in place of a flowchart with more links.
pub const MAX_ARCS_DRAWN: usize = 500;
/// The prefixes of the comments that hold the processor count and the positions, for which Mermaid has no syntax.
pub(in crate::formats) const PROCESSORS: &str = "processors:";
pub(in crate::formats) const POSITIONS: &str = "positions:";

/// Replaces each character that Mermaid, HTML or Markdown could take for markup by an entity code such as `#60;`.
fn escaped(name: &str) -> String {
    let chars: Vec<char> = name.chars().collect();
    let mut written = String::new();
    for (at, &ch) in chars.iter().enumerate() {
        let (previous, next) = (at.checked_sub(1).map(|before| chars[before]), chars.get(at + 1));
        let is_plain = match ch {
            // Spaces at the ends and in runs would be lost.
            ' ' => previous.is_some_and(|ch| ch != ' ') && next.is_some(),
            '-' | ',' | '\'' | '/' => previous.is_some_and(char::is_alphanumeric),
            _ if ch.is_ascii() => ch.is_ascii_alphanumeric(),
            _ => !ch.is_whitespace() && !ch.is_control(),
        };
        if is_plain { written.push(ch) } else { written += &format!("#{};", u32::from(ch)) }
    }
    written
}

/// Writes the title as YAML, which accepts a JSON string. `=` is escaped, so that no title is mistaken for a link.
fn front_matter(title: &str) -> String {
    let quoted = serde_json::Value::from(title).to_string().replace('=', "\\u003d");
    if title.is_empty() { String::new() } else { format!("---\ntitle: {quoted}\n---\n") }
}

pub fn write(document: &Document) -> String {
    let instance = &document.instance;
    let node = |task: usize| format!("t{}", task + 1);
    let has_dates = instance.tasks().iter().any(|task| (task.release, task.due) != (0, 0));
    let mut text = front_matter(&document.title);
    text += &format!("flowchart LR\n  %% {PROCESSORS} {}\n", instance.processors());
    for (index, task) in instance.tasks().iter().enumerate() {
        let dates = if has_dates { format!("<br>r={}, d={}", task.release, task.due) } else { String::new() };
        text += &format!("  {}[\"{}{dates}\"]\n", node(index), escaped(&task.id));
    }
    text.extend(instance.graph().arcs().map(|(from, to)| format!("  {} --> {}\n", node(from), node(to))));
    let positions = document.positions.iter().enumerate();
    let positions: String = positions
        .filter_map(|(task, position)| position.map(|Point { x, y }| format!(" {}={x},{y}", node(task))))
        .collect();
    if !positions.is_empty() {
        text += &format!("  %% {POSITIONS}{positions}\n");
    }
    text
}
