//! Names, and graphs whose tasks come into being when they are first named.

use std::collections::HashMap;

use super::ReadError;
use crate::model::{InstanceError, Task, limits};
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

    pub fn into_tasks(self) -> Vec<Task> {
        self.in_order.into_iter().map(|name| Task::new(name, 0, 0)).collect()
    }
}

/// Nothing declares the tasks, so a second spelling makes a second task.
pub fn lookalike_note(tasks: &[Task]) -> Option<Message> {
    let mut seen = HashMap::new();
    tasks.iter().find_map(|task| {
        seen.insert(folded(&task.id), &task.id).map(|first| msg!("arcs.lookalikes", first, second = &task.id))
    })
}

/// Lets a reader refuse a name while it still knows the place.
pub fn check_length(name: &str) -> Result<(), ReadError> {
    match name.chars().nth(limits::NAME_CHARACTERS) {
        Some(_) => Err(InstanceError::LongId(super::excerpt(name)).into()),
        None => Ok(()),
    }
}

/// Arcs from every task of one set to every task of another, counted before they are made.
#[derive(Default)]
pub struct Products {
    pub arcs: Vec<(usize, usize)>,
    work: usize,
}

impl Products {
    /// Repeats take no memory, but a short file could ask for them without end.
    const MOST_WORK: usize = 4 * limits::ARCS;

    pub fn spend(&mut self, work: usize) -> Result<(), ReadError> {
        self.work = self.work.saturating_add(work);
        if self.work > Self::MOST_WORK {
            return Err(super::refusal!("import.repeats", most = Self::MOST_WORK));
        }
        Ok(())
    }

    /// Neither set may hold a task twice.
    pub fn join(&mut self, tails: &[usize], heads: &[usize]) -> Result<(), ReadError> {
        let count = tails.len().saturating_mul(heads.len());
        if count > limits::ARCS {
            return Err(InstanceError::TooManyArcs.into());
        }
        self.spend(count)?;
        tails.iter().try_for_each(|&from| heads.iter().try_for_each(|&to| super::push_arc(&mut self.arcs, (from, to))))
    }
}

/// “a”, “b” and 3 more.
pub fn listed(names: &[impl AsRef<str>]) -> Message {
    quoted_list(names.iter().map(|name| super::excerpt(name.as_ref()).into()))
}

pub fn quoted_list(names: impl ExactSizeIterator<Item = Message>) -> Message {
    const MOST_NAMED: usize = 6;
    Message::list(names.map(|text| msg!("import.quoted", text)), MOST_NAMED)
}

/// In lower case and without accents, whether these are composed or not.
pub fn folded(text: &str) -> String {
    let plain = |sign| match sign {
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
        _ => Some(sign),
    };
    text.chars().flat_map(char::to_lowercase).filter_map(plain).collect()
}
