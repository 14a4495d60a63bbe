//! A document as a flowchart that Mermaid draws and that reads back unchanged.

use super::{POSITIONS, PROCESSORS};
use crate::model::{Document, Point};

/// Whatever Mermaid, HTML or Markdown could take for markup becomes an entity code such as `#60;`.
fn escaped(name: &str) -> String {
    let signs: Vec<char> = name.chars().collect();
    let mut written = String::new();
    for (at, &sign) in signs.iter().enumerate() {
        let (previous, next) = (at.checked_sub(1).map(|before| signs[before]), signs.get(at + 1));
        let is_plain = match sign {
            // Spaces at the ends and in runs would be lost.
            ' ' => previous.is_some_and(|sign| sign != ' ') && next.is_some(),
            '-' | ',' | '\'' | '/' => previous.is_some_and(char::is_alphanumeric),
            _ if sign.is_ascii() => sign.is_ascii_alphanumeric(),
            _ => !sign.is_whitespace() && !sign.is_control(),
        };
        if is_plain { written.push(sign) } else { written += &format!("#{};", u32::from(sign)) }
    }
    written
}

/// A JSON string is a YAML string too. With `=` spelled out, no title can pass for a link.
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
    let places = document.positions.iter().enumerate();
    let places: String =
        places.filter_map(|(task, place)| place.map(|Point { x, y }| format!(" {}={x},{y}", node(task)))).collect();
    if !places.is_empty() {
        text += &format!("  %% {POSITIONS}{places}\n");
    }
    text
}
