//! The plain text of inline Markdown, and the fenced code in a Markdown document.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::tex;

const INLINE_TAGS: [&str; 13] = ["b", "i", "u", "s", "em", "strong", "code", "sub", "sup", "span", "a", "kbd", "font"];

/// Returns what a line of Markdown shows, without emphasis, code marks, links, tags and the syntax of formulas.
pub fn plain(markdown: &str) -> String {
    if !markdown.contains(['*', '_', '~', '`', '[', '<', '&', '$', '\\']) {
        return markdown.to_owned();
    }
    // In a table's cell, only inline markup counts. Elsewhere a text such as `- a` or `1. a` would be a list.
    let cell = markdown.replace("\\|", "|").replace('|', "\\|").replace('\n', "<br>");
    let table = format!("| {} |\n|-|", cell.replace("\\(", "$").replace("\\)", "$"));
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH;
    let mut shown = String::new();
    for event in Parser::new_ext(&table, options) {
        match event {
            Event::Text(text) | Event::Code(text) => shown += &text,
            Event::InlineMath(formula) | Event::DisplayMath(formula) => shown += &tex::plain(formula.trim_matches('`')),
            Event::InlineHtml(tag) => {
                let name = tag.trim_matches(['<', '>', '/']).split(' ').next().unwrap_or_default().to_lowercase();
                if name == "br" {
                    shown.push('\n');
                } else if !INLINE_TAGS.contains(&name.as_str()) {
                    shown += &tag;
                }
            }
            _ => {}
        }
    }
    shown
}

/// Fenced code in a Markdown document.
pub struct Fence {
    /// The range of the document that holds the code, without the fences.
    pub bytes: Range<usize>,
    /// The language named after the opening fence, in lower case. It is empty if there is none.
    pub language: String,
}

/// Finds the fences that have some code in them.
pub fn fences(document: &str) -> Vec<Fence> {
    let (mut found, mut open) = (Vec::new(), None);
    if !document.contains("```") && !document.contains("~~~") {
        return found;
    }
    for (event, range) in Parser::new(document).into_offset_iter() {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), _) => {
                let language = info.split(|ch: char| !ch.is_alphanumeric()).find(|word| !word.is_empty());
                let start = document[range.clone()].find('\n').map_or(range.end, |end| range.start + end + 1);
                open = Some(Fence { bytes: start..start, language: language.unwrap_or_default().to_lowercase() });
            }
            (Event::Text(_), Some(fence)) => fence.bytes.end = fence.bytes.end.max(range.end),
            (Event::End(TagEnd::CodeBlock), _) => found.extend(open.take()),
            _ => {}
        }
    }
    found.retain(|fence| !document[fence.bytes.clone()].trim().is_empty());
    found
}
