//! The rules for noticing that a reading leaves arcs or dates unread. Each returns the question to ask.

use std::collections::{HashMap, HashSet};

use super::number::{self, is_number};
use super::vocabulary::{is_date_word, is_order_word, is_other_quantity, suggested_date, suggests_durations};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::{ReadError, excerpt, read_error};
use crate::model::{Instance, limits};

const ARROWS: [&str; 9] = ["->", "=>", "<-", "→", "⟶", "←", "≺", "\\prec", "\\rightarrow"];

/// Splits a text at spaces and punctuation.
fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|ch: char| !ch.is_alphanumeric() && ch != '_').filter(|word| !word.is_empty())
}

/// Finds a name that is really a list or a row. All its parts are other tasks, as in `pour pipe` beside `pour` and
/// `pipe`. For a name that is in no arc, such as `cut 0 2`, it is enough that one part is another task or a date.
pub fn compound_name(names: &[String], arcs: &[(usize, usize)]) -> Option<ReadError> {
    let known: HashSet<&str> = names.iter().map(String::as_str).collect();
    let mut is_alone = vec![true; names.len()];
    arcs.iter().for_each(|&(from, to)| (is_alone[from], is_alone[to]) = (false, false));
    let is_compound = |(name, is_alone): &(&String, bool)| {
        let parts = name.split(|ch: char| ch.is_whitespace() || ",;:/+&|".contains(ch));
        let parts: Vec<&str> = parts.filter(|part| !part.is_empty() && !matches!(*part, "and" | "et")).collect();
        let is_task = |part: &&str| known.contains(part);
        let is_row =
            parts.first().is_some_and(is_task) && parts[1..].iter().any(|part| is_task(part) || is_number(part));
        parts.len() > 1 && (parts.iter().all(is_task) || (*is_alone && is_row))
    };
    let (name, _) = names.iter().zip(is_alone).find(is_compound)?;
    Some(read_error!("unread.compound-name", name = excerpt(name)))
}

/// Whether a row with nothing but a name is really an arc, such as `a -> b` or `1 2` below the tasks 1 and 2.
pub fn is_arc_row(name: &str, tasks: &HashSet<&str>) -> bool {
    ARROWS.iter().any(|arrow| name.contains(arrow)) || words(name).filter(|word| tasks.contains(word)).count() > 1
}

/// Finds a date that has become part of a name, as in `bake d=3` or `bake (due 3)`.
pub fn date_in_name(name: &str) -> Option<ReadError> {
    let parts: Vec<&str> = words(name).collect();
    let is_dated = |pair: &[&str]| {
        let is_assigned = || name.replace(' ', "").contains(&format!("{}={}", pair[0], pair[1]));
        // "Release 2" and "d 3" are likely names, so they need an equals sign.
        let is_due_word = is_date_word(pair[0]) && suggested_date(pair[0]) == Some(ColumnRole::Due);
        is_number(pair[1]) && (is_due_word || (suggested_date(pair[0]).is_some() && is_assigned()))
    };
    parts.windows(2).any(is_dated).then(|| read_error!("unread.date-in-name", name = excerpt(name)))
}

/// Which of the two dates a reading has found.
#[derive(Clone, Copy)]
pub struct DatesRead {
    pub release: bool,
    pub due: bool,
}

impl DatesRead {
    pub fn of(instance: &Instance) -> Self {
        let tasks = instance.tasks();
        Self { release: tasks.iter().any(|task| task.release != 0), due: tasks.iter().any(|task| task.due != 0) }
    }

    pub fn lacks(self, role: ColumnRole) -> bool {
        if role == ColumnRole::Due { !self.due } else { !self.release }
    }
}

/// A column, a key or an attribute that has no role in the reading.
pub struct UnusedField<'a> {
    pub heading: &'a str,
    pub values: Vec<&'a str>,
}

impl UnusedField<'_> {
    fn numbers(&self) -> Option<Vec<f64>> {
        let numbers: Option<Vec<f64>> = self.values.iter().map(|value| number::parse(value, None).ok()).collect();
        numbers.filter(|numbers| !numbers.is_empty())
    }
}

/// A field that may hold a date.
pub struct PossibleDate {
    pub field: usize,
    pub role: ColumnRole,
}

/// Finds the fields of numbers that may hold a date that the reading lacks. Such a field has a heading that suggests
/// the date, or an unknown heading over differing numbers in a file that has only the other date. In a file without
/// dates, two neighbouring unknown fields count if they look like time windows: the first starts at 0 and is always
/// below the second.
pub fn possible_dates(fields: &[UnusedField], read: DatesRead) -> Vec<PossibleDate> {
    let only_missing =
        (read.release != read.due).then_some(if read.due { ColumnRole::Release } else { ColumnRole::Due });
    let (mut found, mut unknown) = (Vec::new(), Vec::new());
    for (index, field) in fields.iter().enumerate().filter(|(_, field)| !suggests_durations(field.heading)) {
        let Some(numbers) = field.numbers() else { continue };
        match suggested_date(field.heading) {
            Some(role) => found.extend(read.lacks(role).then_some(PossibleDate { field: index, role })),
            None if is_other_quantity(field.heading)
                || (only_missing.is_some() && numbers.iter().all(|&number| number == numbers[0])) => {}
            None => unknown.push((index, numbers)),
        }
    }
    if let (Some(role), Some(&(field, _))) = (only_missing, unknown.first()) {
        found.push(PossibleDate { field, role });
    }
    let are_windows = |pair: &&[(usize, Vec<f64>)]| {
        let (starts, ends) = (&pair[0].1, &pair[1].1);
        starts.contains(&0.0) && starts.len() == ends.len() && starts.iter().zip(ends).all(|(start, end)| start < end)
    };
    if let Some(pair) = unknown.windows(2).find(are_windows).filter(|_| !read.release && !read.due) {
        found.push(PossibleDate { field: pair[0].0, role: ColumnRole::Release });
        found.push(PossibleDate { field: pair[1].0, role: ColumnRole::Due });
    }
    found
}

/// Searches the text around a table or a diagram for arcs or dates that the reading lacks. A line counts if it orders
/// two tasks that have no arc between them, or if it gives a task a number after a word for a missing date.
pub fn in_prose(lines: impl Iterator<Item = (usize, impl AsRef<str>)>, instance: &Instance) -> Option<ReadError> {
    let (tasks, graph) = (instance.tasks(), instance.graph());
    // A name of several words is found by its last word.
    let last_words = tasks.iter().enumerate().filter_map(|(index, task)| Some((words(&task.id).last()?, index)));
    // Whole names are inserted last, so that they override equal last words.
    let whole_names = tasks.iter().map(|task| task.id.as_str()).zip(0..);
    let task_named: HashMap<&str, usize> = last_words.chain(whole_names).collect();
    let is_linked =
        |one: usize, other: usize| graph.successors(one).contains(&other) || graph.successors(other).contains(&one);
    let read = DatesRead::of(instance);
    let mut announces_dates = false;
    for (number, line) in lines.filter(|(_, line)| !line.as_ref().trim().is_empty()) {
        let line = line.as_ref();
        let words = || words(line).take(limits::TASKS);
        let mut mentioned: Vec<usize> = words().filter_map(|word| task_named.get(word).copied()).collect();
        mentioned.dedup();
        let has_arrow = ARROWS.iter().any(|arrow| line.contains(arrow)) || line.contains("\\to ");
        let gives_order = has_arrow || words().any(is_order_word);
        let is_arc_missing = || !mentioned.windows(2).any(|pair| is_linked(pair[0], pair[1]));
        // A heading such as "Deadlines:" applies to the lines that follow it, for as long as they name tasks.
        let names_date =
            words().any(|word| is_date_word(word) && suggested_date(word).is_some_and(|role| read.lacks(role)));
        announces_dates = names_date || (announces_dates && !mentioned.is_empty());
        let has_value = words().any(|word| is_number(word) && !task_named.contains_key(word));
        if gives_order && mentioned.len() > 1 && is_arc_missing() {
            return Some(read_error!("unread.arcs", found = excerpt(line.trim())).on_line(number));
        } else if announces_dates && !mentioned.is_empty() && has_value {
            return Some(read_error!("unread.dates", found = excerpt(line.trim())).on_line(number));
        }
    }
    None
}
