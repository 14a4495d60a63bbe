//! What Graphviz shows for a label, as plain text on one line.

use super::attributes::AttributeValue;
use crate::formats::foreign::entities;
use crate::formats::foreign::labels::{shortened, without_tags};
use crate::model::limits;

/// The limit allows for long markup, but bounds the work, because a default label is read once for every node.
const MAX_LABEL_LENGTH: usize = 4000;

fn without_escapes(text: &str, node: &str, is_record: bool) -> String {
    let mut plain = String::new();
    let mut chars = text.chars();
    while let Some(ch) = chars.next().filter(|_| plain.len() < MAX_LABEL_LENGTH) {
        match ch {
            '\\' => match chars.next() {
                Some('N') => plain.push_str(node),
                Some('n' | 'l' | 'r' | 'G') | None => plain.push(' '),
                Some(other) => plain.push(other),
            },
            '{' | '|' | '}' if is_record => plain.push(' '),
            '<' if is_record => drop(chars.find(|&ch| ch == '>')),
            _ => plain.push(ch),
        }
    }
    plain
}

/// Returns the text that Graphviz would show for `label` on the node named `node`, or `None` if that text is empty.
pub fn shown(label: &AttributeValue, node: &str, is_record: bool) -> Option<String> {
    let source = shortened(&label.text, MAX_LABEL_LENGTH);
    let text = if label.is_html { without_tags(&source) } else { without_escapes(&source, node, is_record) };
    let line = entities::decoded(&text).split_whitespace().collect::<Vec<_>>().join(" ");
    (!line.is_empty()).then(|| shortened(&line, limits::NAME_CHARACTERS))
}
