//! Looks for arcs, dates and durations under the keys of a script's JSON that the reading did not use.

use std::collections::{BTreeMap, HashSet};

use super::keys::lists_tasks_or_arcs;
use super::records::TaskRecord;
use super::value::{self, Members, first_item, first_members, is_container, is_keyword, is_list};
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::plan::{Plan, PlannedTask};
use crate::formats::foreign::unread::{DatesRead, UnusedField};
use crate::formats::foreign::vocabulary::{
    Meaning, is_date_word, meaning, means_no_date, means_summary, suggested_date, suggested_grouping, suggests_arcs,
    suggests_durations,
};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::json::Node;
use crate::formats::{ReadError, excerpt, read_error};

/// A value is searched to this depth.
const MAX_DEPTH: usize = 3;
/// The tasks' unknown keys beyond this many are not examined.
const MAX_KEYS: usize = 100;

/// The value that one task has under an unused key.
struct UnusedValue<'a> {
    task: usize,
    value: Node<'a>,
}

/// Records the tasks' durations in the plan, and raises a doubt about the first key that may hold arcs or dates.
pub fn check(plan: &mut Plan, records: &[TaskRecord], root: &Members) {
    let mut by_key: BTreeMap<&str, Vec<UnusedValue>> = BTreeMap::new();
    for (task, record) in records.iter().enumerate() {
        for field in record.fields.iter().filter(|field| field.role.is_none()) {
            if by_key.len() < MAX_KEYS || by_key.contains_key(field.key.as_str()) {
                by_key.entry(&field.key).or_default().push(UnusedValue { task, value: field.value });
            }
        }
    }
    // Task graphs usually give a duration as a node's weight.
    for (_, entries) in by_key.iter().filter(|(key, _)| suggests_durations(key) || **key == "weight") {
        entries.iter().for_each(|entry| plan.tasks[entry.task].add_duration(&value::text(entry.value)));
    }
    let is_common_duration =
        |(key, value): &&(String, Node)| key.len() > 1 && suggests_durations(key) && is_number(&value::text(*value));
    if let (Some((_, value)), Some(task)) = (root.iter().find(is_common_duration), plan.tasks.first_mut()) {
        task.add_duration(&value::text(*value));
    }

    let inspector = Inspector::new(records.iter().map(|record| record.name.as_str()), plan.dates_read());
    let in_tasks = || by_key.iter().find_map(|(key, entries)| inspector.doubt_in_tasks(key, entries, records));
    plan.doubt = plan.doubt.take().or_else(|| inspector.doubt(root));
    let texts: Vec<Vec<String>> =
        by_key.values().map(|entries| entries.iter().map(|entry| value::text(entry.value)).collect()).collect();
    let fields = by_key
        .keys()
        .zip(&texts)
        .map(|(heading, texts)| UnusedField { heading, values: texts.iter().map(String::as_str).collect() });
    plan.check_unused(&Vec::from_iter(fields));
    plan.doubt = plan
        .doubt
        .take()
        .or_else(in_tasks)
        .or_else(|| by_key.iter().find_map(|(key, entries)| unreadable_date(key, entries, &plan.tasks)));
}

/// Finds a task that lacks a date because its value is not a number, as in `"deadline": "soon"`.
fn unreadable_date(key: &str, entries: &[UnusedValue], tasks: &[PlannedTask]) -> Option<ReadError> {
    let role = suggested_date(key).filter(|_| is_date_word(key))?;
    let is_lost = |entry: &&UnusedValue| {
        tasks[entry.task].date(role).is_none() && !is_keyword(entry.value) && !means_no_date(&value::text(entry.value))
    };
    Some(entries.iter().find(is_lost)?.value.locate(read_error!("unread.key-dates", key = excerpt(key))))
}

/// Judges values by the tasks and the dates that have been read.
pub struct Inspector<'a> {
    names: HashSet<&'a str>,
    read: DatesRead,
}

impl<'a> Inspector<'a> {
    pub fn new(names: impl Iterator<Item = &'a str>, read: DatesRead) -> Self {
        Self { names: names.collect(), read }
    }

    /// Returns a doubt about the first of these members that may hold arcs or dates.
    pub fn doubt(&self, members: &Members) -> Option<ReadError> {
        members.iter().take(MAX_KEYS).find_map(|(key, value)| {
            if self.holds_arcs(key, *value, 0) {
                Some(value.locate(read_error!("unread.key-arcs", key = excerpt(key))))
            } else {
                self.doubt_about_dates(key, *value)
            }
        })
    }

    fn doubt_about_dates(&self, key: &str, value: Node) -> Option<ReadError> {
        self.holds_dates(key, value, 0).then(|| value.locate(read_error!("unread.key-dates", key = excerpt(key))))
    }

    /// Returns a doubt if an unused key of the tasks may hold groups, arcs or dates. For example, a key may hold arcs
    /// if its values name other tasks and some task has no value.
    fn doubt_in_tasks(&self, key: &str, entries: &[UnusedValue], records: &[TaskRecord]) -> Option<ReadError> {
        let is_filled = |entry: &&UnusedValue| !is_container(entry.value) || first_item(entry.value).is_some();
        let filled: Vec<&UnusedValue> = entries.iter().filter(is_filled).collect();
        let first = filled.first()?.value;
        let names_others =
            |entry: &&UnusedValue| self.tasks_named(entry.value).iter().any(|name| *name != records[entry.task].name);
        let is_number = is_number(&value::text(first));
        let lists_tasks = filled.len() < records.len() && filled.iter().all(names_others);
        let holds_tasks = is_container(first) && key.len() > 1 && lists_tasks_or_arcs(key);
        let varies = filled.len() < records.len() || filled.iter().any(|entry| entry.value.source() != first.source());
        let is_outline = match suggested_grouping(key) {
            Some(ColumnRole::Group) => filled.iter().any(names_others),
            grouping => (grouping.is_some() || meaning(key) == Some(Meaning::Is(ColumnRole::Outline))) && varies,
        };
        let is_summary = |entry: &&UnusedValue| match value::text(entry.value).as_str() {
            "true" => means_summary(key),
            text => key == "type" && (means_summary(text) || matches!(text, "project" | "group")),
        };
        if is_outline || holds_tasks || filled.iter().any(is_summary) {
            Some(first.locate(read_error!("unread.key-groups", key = excerpt(key))))
        } else if lists_tasks || (suggests_arcs(key) && (!is_number || filled.len() < records.len())) {
            Some(first.locate(read_error!("unread.key-arcs", key = excerpt(key))))
        } else {
            self.doubt_about_dates(key, first)
        }
    }

    /// Returns the tasks that a value names: itself, its words, its items, or the values of its members.
    fn tasks_named(&self, node: Node) -> HashSet<&'a str> {
        let task = |name: &str| self.names.get(name).copied();
        match value::as_name(node) {
            Some(name) if self.names.contains(name.as_str()) => task(&name).into_iter().collect(),
            Some(text) => text.split([' ', ',', ';', '<', '>', '-', '→']).filter_map(task).collect(),
            None => first_members(node).into_iter().filter_map(|(_, item)| task(&value::as_name(item)?)).collect(),
        }
    }

    /// Whether a value holds pairs of tasks, lists of tasks by task, or a square of as many rows as there are tasks.
    fn holds_arcs(&self, key: &str, node: Node, depth: usize) -> bool {
        let members = first_members(node);
        let is_pair =
            |item: Node| self.tasks_named(item).len() > 1 || (self.names.is_empty() && first_members(item).len() > 1);
        let is_row = |item: Node| is_list(item) && value::members(item).is_ok_and(|row| row.len() == self.names.len());
        let is_square = self.names.len() > 1 && is_row(node) && members.iter().all(|&(_, row)| is_row(row));
        let gives_arc = |(name, item): &(String, Node)| match is_list(node) {
            true => is_pair(*item),
            false => {
                self.names.contains(name.as_str())
                    && !is_number(item.source())
                    && self.tasks_named(*item).iter().any(|other| other != name)
            }
        };
        let is_deeper = |(key, item): &(String, Node)| depth < MAX_DEPTH && self.holds_arcs(key, *item, depth + 1);
        !members.is_empty()
            && (suggests_arcs(key)
                || key == "tasks"
                || is_square
                || members.iter().any(gives_arc)
                || members.iter().any(is_deeper))
    }

    /// Whether a value has digits under a key that suggests a date that was not read.
    fn holds_dates(&self, key: &str, node: Node, depth: usize) -> bool {
        // A calendar date counts only under an unambiguous key, because planning tools give every task a start and a
        // finish.
        let is_sure = meaning(key).is_some_and(Meaning::is_date);
        let is_date = node.source().contains(char::is_numeric)
            && (is_sure || is_container(node) || is_number(&value::text(node)));
        let is_deeper = |(key, item): &(String, Node)| depth < MAX_DEPTH && self.holds_dates(key, *item, depth + 1);
        let is_suggested = key.len() > 1 && suggested_date(key).is_some_and(|role| self.read.lacks(role));
        (is_suggested && is_date) || first_members(node).iter().any(is_deeper)
    }
}
