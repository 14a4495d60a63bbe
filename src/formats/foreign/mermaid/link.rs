//! The links between nodes: `-->`, `-.->`, `==>`, `--o`, `---`, `~~~`, `-- text -->` and `-->|text|`.

use crate::formats::{ReadError, read_error};

#[derive(Clone, Copy, PartialEq)]
pub enum FlowchartLink {
    Arrow,
    /// A link that ends in a circle or a cross. Mermaid also reads `a---oven` as such a link, to the node `ven`.
    Marked,
    /// A link with an arrowhead at both ends or at neither end.
    Undirected,
    Invisible,
}

#[derive(Clone, Copy)]
enum LinkStroke {
    /// Made of `-` or of `=`.
    Solid(char),
    Dotted,
}

impl LinkStroke {
    /// Reads a link without inner text from the start of `text`. Returns the link's head, if any, and the remaining
    /// text.
    fn take_whole(self, text: &str) -> Option<(Option<char>, &str)> {
        let (rest, needs_head) = match self {
            Self::Solid(ch) => {
                let rest = text.trim_start_matches(ch);
                let length = text.len() - rest.len();
                (Some(rest).filter(|_| length >= 2)?, length == 2)
            }
            Self::Dotted => {
                let dots = text.strip_prefix('-').unwrap_or(text).strip_prefix('.')?;
                (dots.trim_start_matches('.').strip_prefix('-')?, false)
            }
        };
        match rest.strip_prefix(['>', 'x', 'o']) {
            Some(after) => Some((rest.chars().next(), after)),
            None => (!needs_head).then_some((None, rest)),
        }
    }

    /// Skips the text within a link, up to the link's second half.
    fn after_text(self, text: &str) -> Option<&str> {
        let closer = match self {
            Self::Solid('-') => "--",
            Self::Solid(_) => "==",
            Self::Dotted => ".-",
        };
        skip_to(text, closer)
    }
}

/// Returns the text from `closer` on, or `None` if the line ends first. Text in quotation marks is skipped.
fn skip_to<'a>(text: &'a str, closer: &str) -> Option<&'a str> {
    let mut is_quoted = false;
    for (at, ch) in text.char_indices() {
        match ch {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '\n' => return None,
            _ if text[at..].starts_with(closer) => return Some(&text[at..]),
            _ => {}
        }
    }
    None
}

fn stroke_at(text: &str) -> Option<LinkStroke> {
    match text.as_bytes() {
        [b'-', b'-', ..] => Some(LinkStroke::Solid('-')),
        [b'=', b'=', ..] => Some(LinkStroke::Solid('=')),
        [b'-', b'.', ..] | [b'.', b'-', ..] => Some(LinkStroke::Dotted),
        _ => None,
    }
}

/// Whether `text` starts with a link.
pub fn starts_at(text: &str) -> bool {
    stroke_at(text).is_some() || text.starts_with("->")
}

/// Returns the link at the start of `text`, if there is one, and what follows it.
pub fn take(text: &str) -> Result<Option<(FlowchartLink, &str)>, ReadError> {
    let unfinished = || read_error!("mermaid.open-link");
    let (link, rest) = if text.starts_with("~~~") {
        (FlowchartLink::Invisible, text.trim_start_matches('~'))
    } else {
        let after_tail = text.strip_prefix(['<', 'x', 'o']);
        let body = after_tail.unwrap_or(text);
        let Some(stroke) = stroke_at(body) else { return Ok(None) };
        let with_text = || stroke.take_whole(stroke.after_text(&body[2..])?);
        match stroke.take_whole(body).or_else(with_text).ok_or_else(unfinished)? {
            (Some('>'), rest) if after_tail.is_none() => (FlowchartLink::Arrow, rest),
            (Some(_), rest) if after_tail.is_none() => (FlowchartLink::Marked, rest),
            (_, rest) => (FlowchartLink::Undirected, rest),
        }
    };
    Ok(Some(match rest.trim_start().strip_prefix('|') {
        Some(label) => (link, &skip_to(label, "|").ok_or_else(unfinished)?[1..]),
        None => (link, rest),
    }))
}
