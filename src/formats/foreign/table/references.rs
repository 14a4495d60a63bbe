//! Cells that list tasks: `C, D`, `C D`, `C-H`, `DF`, `'a, b', c`, or a word for none.

use std::collections::HashMap;

use super::lag::{self, DependencyKind};
use crate::formats::foreign::names::folded;
use crate::formats::foreign::number;
use crate::formats::input::shown_table::ShownRow;
use crate::formats::{ReadError, excerpt, quoting, read_error};
use crate::model::limits;
use crate::text::{Message, msg};

const SEPARATORS: [char; 4] = [',', ';', '|', '\n'];
const CONJUNCTIONS: [&str; 4] = ["and", "et", "und", "y"];

/// A guess that was needed to resolve a list, and that the user is told about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Guess {
    Spelling,
    Hyphen,
    Letters,
    Lag,
}

impl Guess {
    pub fn note(self, found: String) -> Message {
        match self {
            Self::Spelling => msg!("table.spelling", found),
            Self::Hyphen => msg!("table.hyphen", found),
            Self::Letters => msg!("table.letters", found),
            Self::Lag => msg!("table.lag", found),
        }
    }
}

#[derive(Default)]
pub struct List {
    pub tasks: Vec<usize>,
    pub guess: Option<Guess>,
}

impl List {
    /// Appends another list. Duplicates are removed when the list grows large, so that a long cell takes bounded
    /// memory.
    fn add(&mut self, more: List) {
        self.tasks.extend(more.tasks);
        self.guess = self.guess.max(more.guess);
        if self.tasks.len() > 2 * limits::TASKS {
            self.tasks.sort_unstable();
            self.tasks.dedup();
        }
    }

    fn of(task: usize, guess: Option<Guess>) -> Self {
        Self { tasks: vec![task], guess }
    }

    fn gather(parts: impl Iterator<Item = Option<List>>, guess: Option<Guess>) -> Option<Self> {
        let mut list = Self { tasks: Vec::new(), guess };
        for part in parts {
            list.add(part?);
        }
        Some(list).filter(|list| !list.tasks.is_empty())
    }
}

/// The tasks of a table by name.
pub struct Index {
    exact: HashMap<String, usize>,
    /// The tasks by name, ignoring case and accents. The value is `None` if several tasks then have the same name.
    loose: HashMap<String, Option<usize>>,
    has_only_letters: bool,
}

impl Index {
    pub fn new<'a>(rows: impl IntoIterator<Item = &'a ShownRow>, column: usize) -> Self {
        Self::of_names(rows.into_iter().map(|row| quoting::name_in(row.cell(column))))
    }

    pub fn of_names(names: impl Iterator<Item = String>) -> Self {
        let (mut exact, mut loose) = (HashMap::new(), HashMap::new());
        for (task, name) in names.enumerate().take(limits::TASKS).filter(|(_, name)| !name.is_empty()) {
            loose.entry(folded(&name)).and_modify(|known| *known = None).or_insert(Some(task));
            exact.entry(name).or_insert(task);
        }
        let has_only_letters =
            exact.keys().all(|name| name.chars().count() == 1 && name.chars().all(char::is_alphabetic));
        Self { exact, loose, has_only_letters }
    }

    pub fn distinct_names(&self) -> usize {
        self.exact.len()
    }

    fn one(&self, word: &str) -> Option<List> {
        if let Some(&task) = self.exact.get(word) {
            Some(List::of(task, None))
        } else if quoting::means_none(word) || word == "0" {
            Some(List::default())
        } else if word.len() > 4 * limits::NAME_CHARACTERS {
            None
        } else {
            Some(List::of((*self.loose.get(&folded(word))?)?, Some(Guess::Spelling)))
        }
    }

    /// Resolves a numeric id as a spreadsheet formats it, such as `2.0`.
    fn numbered(&self, digits: &str) -> Option<List> {
        let is_formatted =
            digits.split_once(['.', ',']).is_none_or(|(_, zeros)| zeros.bytes().all(|byte| byte == b'0'));
        let value = number::parse(digits, None).ok().filter(|_| is_formatted && !digits.contains(' '))?;
        self.one(&value.to_string())
    }

    fn word(&self, word: &str) -> Option<List> {
        let hyphenated = || List::gather(word.split(['-', '–']).map(|part| self.exact_one(part)), Some(Guess::Hyphen));
        let letters = || {
            let parts = word.matches(|_| true).map(|letter| self.exact_one(letter));
            self.has_only_letters.then(|| List::gather(parts, Some(Guess::Letters)))?
        };
        let conjunction = || CONJUNCTIONS.contains(&word).then(List::default);
        self.one(word)
            .or_else(|| self.numbered(word))
            .or_else(conjunction)
            .or_else(|| self.exact_one(word.strip_prefix('#')?))
            .or_else(hyphenated)
            .or_else(letters)
    }

    fn exact_one(&self, name: &str) -> Option<List> {
        self.exact.get(name).map(|&task| List::of(task, None))
    }

    /// Resolves a task with a planning tool's kind of link, as in `3FS+2 days`.
    fn linked(&self, item: &str) -> Option<(usize, DependencyKind)> {
        lag::readings(item).find_map(|(name, link)| Some((*self.exact.get(name)?, link)))
    }

    /// Explains why a name that [`Self::resolve`] rejected is invalid. Returns `None` if the name is simply unknown.
    pub fn objection_to(&self, name: &str) -> Option<ReadError> {
        self.linked(name).map(|_| read_error!("table.link-type", found = excerpt(name)))
    }

    fn item(&self, item: &str) -> Option<List> {
        let words = item.split(|ch: char| ch.is_whitespace() || matches!(ch, '/' | '+' | '&'));
        let each_word =
            || List::gather(words.filter(|word| !word.is_empty()).map(|word| self.word(word.trim_matches('"'))), None);
        let finish_to_start = || match self.linked(item)? {
            (task, DependencyKind::FinishToStart { has_lag }) => Some(List::of(task, has_lag.then_some(Guess::Lag))),
            (_, DependencyKind::Other) => None,
        };
        self.one(item)
            .or_else(|| self.one(item.trim_matches('"')))
            .or_else(|| self.numbered(item))
            .or_else(finish_to_start)
            .or_else(each_word)
    }

    fn items(&self, mut rest: &str) -> Result<List, String> {
        let mut list = List::default();
        loop {
            rest = rest.trim_start_matches(|ch: char| ch.is_whitespace() || SEPARATORS.contains(&ch));
            if rest.is_empty() {
                return Ok(list);
            }
            let (item, after) = rest.split_at(lag::item_length(rest, &SEPARATORS));
            let (found, after) = match quoting::take(rest) {
                Some((name, after)) => (self.exact_one(&name).ok_or(name), after),
                None => (self.item(item.trim_end()).ok_or_else(|| item.trim_end().to_owned()), after),
            };
            list.add(found?);
            rest = after;
        }
    }

    /// Returns the tasks that a cell lists, or else the first unknown name. If the whole cell is a task's name, the
    /// cell is not split.
    pub fn resolve(&self, cell: &str) -> Result<List, String> {
        if cell.starts_with('\'') {
            return self.items(cell).or_else(|unknown| self.one(cell).ok_or(unknown));
        } else if let Some(list) = self.one(cell).filter(|list| list.guess.is_none() || !cell.contains(SEPARATORS)) {
            return Ok(list);
        }
        self.items(cell).or_else(|unknown| {
            let bracketed = || self.items(cell.strip_prefix(['[', '{', '('])?.strip_suffix([']', '}', ')'])?).ok();
            self.numbered(cell).or_else(bracketed).ok_or(unknown)
        })
    }
}
