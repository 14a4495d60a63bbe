//! Converts the labels of a diagram's nodes to task names, which are short, unique and free of tags.

use std::collections::{HashMap, HashSet};

use crate::model::limits;
use crate::text::{Message, msg};

pub fn without_tags(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
        let is_inline = ["b", "i", "u", "o", "s", "sub", "sup", "font"]
            .contains(&tag.trim_start_matches('/').split(' ').next().unwrap_or_default().to_lowercase().as_str());
        plain.extend([if is_inline { "" } else { " " }, after]);
    }
    plain
}

pub fn shortened(text: &str, max_length: usize) -> String {
    match text.chars().nth(max_length) {
        Some(_) => text.chars().take(max_length - 1).chain(['…']).collect(),
        None => text.to_owned(),
    }
}

/// Makes the `wanted` names unique by appending the node's id, as in `Wash (n1)` and `Wash (n2)`.
fn made_unique(wanted: &[String], nodes: &[String]) -> Vec<String> {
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

/// Returns a unique name for each task, and adds a note if any name had to be changed.
pub fn unique_names(wanted: &[String], nodes: &[String], notes: &mut Vec<Message>) -> Vec<String> {
    let names = made_unique(wanted, nodes);
    let changed = names.iter().zip(wanted).find(|(name, wanted)| name != wanted);
    notes.extend(changed.map(|(name, _)| msg!("dot.unique", name)));
    names
}
