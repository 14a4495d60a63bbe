//! The fenced code in a Markdown document.

use std::ops::Range;

/// What may follow a fence round an instance. Other fences hold programs.
const LANGUAGES: &str = "text txt plain plaintext mermaid mmd dot graphviz gv json csv tsv latex tex python py \
    markdown md stg";

pub struct Fence {
    /// What stands inside it.
    pub bytes: Range<usize>,
    /// Whether it names no language, or one that is read.
    pub may_hold_instance: bool,
}

/// Those with something in them. One that is not closed runs to the end.
pub fn find(text: &str) -> Vec<Fence> {
    let (mut found, mut offset) = (Vec::new(), 0);
    // With the marker that opened it.
    let mut open: Option<(&str, Fence)> = None;
    for line in text.split_inclusive('\n') {
        let content = line.trim();
        let info = content.trim_start_matches(['`', '~']);
        let marker = &content[..content.len() - info.len()];
        if let Some((_, fence)) = open.take_if(|(opener, _)| marker.starts_with(*opener) && info.is_empty()) {
            found.push(Fence { bytes: fence.bytes.start..offset, ..fence });
        } else if open.is_none() && marker.len() >= 3 && !info.contains('`') {
            let bytes = offset + line.len()..text.len();
            open = Some((marker, Fence { bytes, may_hold_instance: may_hold_instance(info) }));
        }
        offset += line.len();
    }
    found.extend(open.map(|(_, fence)| fence));
    found.retain(|fence| !text[fence.bytes.clone()].trim().is_empty());
    found
}

/// `info` is what follows the opening marker.
fn may_hold_instance(info: &str) -> bool {
    let language = info.split(|sign: char| !sign.is_alphanumeric()).find(|word| !word.is_empty());
    language.is_none_or(|name| LANGUAGES.split(' ').any(|known| known.eq_ignore_ascii_case(name)))
}
