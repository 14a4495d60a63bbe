//! Helpers for task names, and for formats in which naming a task creates it.

use std::collections::HashMap;

use crate::formats::ReadError;
use crate::model::{InstanceError, limits};
use crate::text::{Message, msg};

#[derive(Default)]
pub struct Names {
    pub in_order: Vec<String>,
    index: HashMap<String, usize>,
}

impl Names {
    pub fn index_of(&mut self, name: &str) -> Result<usize, ReadError> {
        if let Some(&known) = self.index.get(name) {
            return Ok(known);
        }
        let next = self.in_order.len();
        if next == limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        self.index.insert(name.to_owned(), next);
        self.in_order.push(name.to_owned());
        Ok(next)
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.index.get(name).copied()
    }
}

/// Notes two names that differ only in case or accents, in a file where a second spelling makes a second task.
pub fn lookalike_note(names: &[String]) -> Option<Message> {
    let mut seen = HashMap::new();
    names
        .iter()
        .find_map(|name| seen.insert(folded(name), name).map(|first| msg!("arcs.lookalikes", first, second = name)))
}

/// Refuses a name that is too long. Readers call it while they still know the line.
pub fn check_length(name: &str) -> Result<(), ReadError> {
    match name.chars().nth(limits::NAME_CHARACTERS) {
        Some(_) => Err(InstanceError::LongId(crate::formats::excerpt(name)).into()),
        None => Ok(()),
    }
}

/// Collects the arcs from every task of one set to every task of another, and checks their number beforehand.
#[derive(Default)]
pub struct Products {
    pub arcs: Vec<(usize, usize)>,
    work: usize,
}

impl Products {
    /// Repeated arcs take no memory, but they take time, and a short file could describe a huge number of them.
    const MAX_WORK: usize = 4 * limits::ARCS;

    pub fn spend(&mut self, work: usize) -> Result<(), ReadError> {
        self.work = self.work.saturating_add(work);
        if self.work > Self::MAX_WORK {
            return Err(crate::formats::read_error!("import.repeats", most = Self::MAX_WORK));
        }
        Ok(())
    }

    /// Adds an arc from each of the `tails` to each of the `heads`. Neither slice may hold a task twice.
    pub fn join(&mut self, tails: &[usize], heads: &[usize]) -> Result<(), ReadError> {
        let count = tails.len().saturating_mul(heads.len());
        if count > limits::ARCS {
            return Err(InstanceError::TooManyArcs.into());
        }
        self.spend(count)?;
        tails
            .iter()
            .try_for_each(|&from| heads.iter().try_for_each(|&to| crate::formats::push_arc(&mut self.arcs, (from, to))))
    }
}

/// Lists names for a message, as in: “a”, “b” and 3 more.
pub fn listed(names: &[impl AsRef<str>]) -> Message {
    quoted_list(names.iter().map(|name| crate::formats::excerpt(name.as_ref()).into()))
}

pub fn quoted_list(names: impl ExactSizeIterator<Item = Message>) -> Message {
    const MAX_NAMED: usize = 6;
    Message::list(names.map(|text| msg!("import.quoted", text)), MAX_NAMED)
}

/// Returns the text in lower case and without accents, whether these are composed or not.
pub fn folded(text: &str) -> String {
    let plain = |ch| match ch {
        '\u{300}'..='\u{36F}' => None,
        'à'..='å' => Some('a'),
        'ç' => Some('c'),
        'è'..='ë' => Some('e'),
        'ì'..='ï' | 'ᵢ' => Some('i'),
        'ⱼ' => Some('j'),
        'ñ' => Some('n'),
        'ò'..='ö' => Some('o'),
        'ù'..='ü' => Some('u'),
        '\u{A0}' => Some(' '),
        _ => Some(ch),
    };
    text.chars().flat_map(char::to_lowercase).filter_map(plain).collect()
}
