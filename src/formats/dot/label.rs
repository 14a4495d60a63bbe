//! From labels to names: plain text on one line, and no two alike.

use std::collections::{HashMap, HashSet};

use super::attributes::Value;
use crate::model::limits;

/// Markup may be long, but a default label is read once for every node.
const MOST_READ: usize = 4000;

fn without_tags(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
        let is_inline = ["b", "i", "u", "o", "s", "sub", "sup", "font"]
            .contains(&tag.trim_start_matches('/').split(' ').next().unwrap_or_default().to_lowercase().as_str());
        plain.extend([if is_inline { "" } else { " " }, after]);
    }
    plain
}

fn entity(name: &str) -> Option<char> {
    const NAMED: [(&str, char); 6] =
        [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\''), ("nbsp", ' ')];
    match name.strip_prefix('#') {
        Some(code) => match code.strip_prefix(['x', 'X']) {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => code.parse().ok(),
        }
        .and_then(char::from_u32),
        None => NAMED.iter().find(|(known, _)| *known == name).map(|&(_, sign)| sign),
    }
}

fn without_entities(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let decoded = piece.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest)));
        let (sign, rest) = decoded.unwrap_or(('&', piece));
        plain.push(sign);
        plain.push_str(rest);
    }
    plain
}

fn without_escapes(text: &str, node: &str, is_record: bool) -> String {
    let mut plain = String::new();
    let mut signs = text.chars();
    while let Some(sign) = signs.next().filter(|_| plain.len() < MOST_READ) {
        match sign {
            '\\' => match signs.next() {
                Some('N') => plain.push_str(node),
                Some('n' | 'l' | 'r' | 'G') | None => plain.push(' '),
                Some(other) => plain.push(other),
            },
            '{' | '|' | '}' if is_record => plain.push(' '),
            '<' if is_record => drop(signs.find(|&sign| sign == '>')),
            _ => plain.push(sign),
        }
    }
    plain
}

fn shortened(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
        None => text.to_owned(),
    }
}

/// What Graphviz would show for `label` on the node named `node`, unless that is nothing.
pub fn shown(label: &Value, node: &str, is_record: bool) -> Option<String> {
    let source = shortened(&label.text, MOST_READ);
    let text = if label.is_html { without_tags(&source) } else { without_escapes(&source, node, is_record) };
    let line = without_entities(&text).split_whitespace().collect::<Vec<_>>().join(" ");
    (!line.is_empty()).then(|| shortened(&line, limits::NAME_CHARACTERS))
}

/// Tells equal `wanted` names apart by the names of their nodes.
pub fn made_unique(wanted: &[String], nodes: &[String]) -> Vec<String> {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    wanted.iter().for_each(|name| *uses.entry(name).or_default() += 1);
    let mut taken: HashSet<String> = wanted.iter().filter(|name| uses[name.as_str()] == 1).cloned().collect();
    let mut serial = 1;
    let distinguish = |(name, node): (&String, &String)| {
        if uses[name.as_str()] == 1 {
            return name.clone();
        }
        let (label, tag) = (shortened(name, limits::NAME_CHARACTERS - 60), shortened(node, 40));
        let stem = if tag.contains(&label) { tag } else { format!("{label} ({tag})") };
        let mut candidate = stem.clone();
        while !taken.insert(candidate.clone()) {
            serial += 1;
            candidate = format!("{stem} {serial}");
        }
        candidate
    };
    wanted.iter().zip(nodes).map(distinguish).collect()
}
