//! What may follow a node's id and hold its label: a shape such as `[Wash]`, or data such as `@{ label: "Wash" }`.

use super::scan::{split_unquoted, without_indent};
use crate::formats::{ReadError, read_error};

/// The opening and closing brackets of each shape. An opener is listed before any shorter opener that it starts with.
/// Slanted shapes such as `[/a/]` are treated as boxes.
const SHAPES: [(&str, &str); 10] = [
    ("(((", ")))"),
    ("((", "))"),
    ("([", "])"),
    ("(", ")"),
    ("[[", "]]"),
    ("[(", ")]"),
    ("[", "]"),
    ("{{", "}}"),
    ("{", "}"),
    (">", "]"),
];

/// If `text` starts with a shape, returns the shape's label and advances `text` past the shape.
pub fn take<'a>(text: &mut &'a str) -> Result<Option<&'a str>, ReadError> {
    let start = without_indent(text);
    // The `>` of a flag shape must follow the id directly. Other openers may follow a space.
    let is_opened_by = |opener: &str| if opener == ">" { text.starts_with('>') } else { start.starts_with(opener) };
    let Some(&(opener, closer)) = SHAPES.iter().find(|(opener, _)| is_opened_by(opener)) else { return Ok(None) };
    let inside = &start[opener.len()..];
    let is_quoted = inside.trim_start_matches([' ', '/', '\\']).starts_with('"');
    let after_quotes = if is_quoted { inside.splitn(3, '"').nth(2) } else { Some(inside) };
    let after_quotes = after_quotes.ok_or_else(|| read_error!("import.open-quote"))?;
    // A shape that is not closed would swallow the next node.
    let reaches_next_node = |content: &str| content.contains("-->") || (opener != ">" && content.contains(opener));
    let closed = after_quotes.split_once(closer).filter(|(content, _)| !reaches_next_node(content));
    (_, *text) = closed.ok_or_else(|| read_error!("mermaid.open-shape"))?;
    let label = &inside[..inside.len() - closer.len() - text.len()];
    let slanted = label.strip_prefix(['/', '\\']).and_then(|label| label.strip_suffix(['/', '\\']));
    Ok(Some(slanted.unwrap_or(label)))
}

/// Like [`take`], but reads node data in `@{ … }`.
pub fn take_data<'a>(text: &mut &'a str) -> Result<Option<&'a str>, ReadError> {
    let Some(inside) = text.strip_prefix("@{") else { return Ok(None) };
    let (data, rest) = split_unquoted(inside, &['}']);
    *text = rest.strip_prefix('}').ok_or_else(|| read_error!("mermaid.open-shape"))?;
    Ok(label_in(data))
}

/// Returns the label among a node's data, as in `@{ shape: rect, label: "Wash" }`.
fn label_in(mut data: &str) -> Option<&str> {
    while !data.is_empty() {
        let (entry, rest) = split_unquoted(data, &[',', '\n']);
        if let Some((key, value)) = entry.split_once(':')
            && key.trim() == "label"
        {
            return Some(value.trim().trim_matches('\''));
        }
        data = rest.get(1..).unwrap_or_default();
    }
    None
}
