//! Holds the tasks of a script's JSON, and finds the tasks that a value refers to.

use std::collections::HashMap;

use super::keys::TaskKey;
use super::records::TaskRecord;
use super::value::{self, is_container, is_list, is_object, members};
use crate::formats::foreign::names::check_length;
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::table::Index;
use crate::formats::json::Node;
use crate::formats::quoting::means_none;
use crate::formats::{ReadError, excerpt, read_error};
use crate::model::{InstanceError, limits};
use crate::text::Message;

pub struct Roster<'a> {
    pub records: Vec<TaskRecord<'a>>,
    /// Whether the file lists its tasks. If not, a task is created when it is first named.
    pub is_listed: bool,
    by_name: HashMap<String, usize>,
    has_numeric_names: bool,
    /// Resolves lists that are written as one string, such as `"a, b"`. It is built when first needed.
    index: Option<Index>,
}

impl<'a> Roster<'a> {
    pub fn new(listed: Option<Vec<TaskRecord<'a>>>) -> Self {
        let is_listed = listed.is_some();
        let records = listed.unwrap_or_default();
        let mut by_name = unshared_aliases(&records);
        by_name.extend(records.iter().enumerate().map(|(task, record)| (record.name.clone(), task)));
        let has_numeric_names = by_name.keys().any(|name| is_number(name));
        Self { records, is_listed, by_name, has_numeric_names, index: None }
    }

    pub fn has(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    pub fn task_named(&mut self, name: String, mention: Node) -> Result<usize, ReadError> {
        if let Some(&task) = self.by_name.get(&name) {
            return Ok(task);
        } else if self.is_listed {
            return Err(mention.locate(read_error!("script.unknown-task", id = excerpt(&name))));
        } else if self.records.len() == limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        check_length(&name).map_err(|error| mention.locate(error))?;
        self.by_name.insert(name.clone(), self.records.len());
        self.records.push(TaskRecord::bare(name));
        Ok(self.records.len() - 1)
    }

    /// Returns the task that a value refers to. The value is a name, or an object with a name.
    pub fn task(&mut self, node: Node) -> Result<usize, ReadError> {
        let rank = |(key, value): (String, Node<'_>)| match TaskKey::of(&key) {
            Some(TaskKey::Name(rank)) => Some((rank, value::as_name(value)?)),
            _ => None,
        };
        let within = if is_object(node) { members(node)?.into_iter().filter_map(rank).min() } else { None };
        let name = within.map_or_else(|| value::name(node), |(_, name)| Ok(name))?;
        self.task_named(name, node)
    }

    /// Reads a value as an index into the list of tasks, as D3 writes it. This is safe only if no name is a number.
    pub fn task_at_index(&self, node: Node) -> Option<usize> {
        let index = node.source().parse().ok()?;
        (self.is_listed && !self.has_numeric_names && index < self.records.len()).then_some(index)
    }

    /// Returns the tasks in a list, in an object's keys, or in one string.
    pub fn tasks_in(&mut self, list: Node, notes: &mut Vec<Message>) -> Result<Vec<usize>, ReadError> {
        let mut tasks = Vec::new();
        if is_container(list) {
            for (key, item) in members(list)? {
                tasks.push(if is_list(list) { self.task(item)? } else { self.task_named(key, item)? });
            }
            return Ok(tasks);
        }
        let text = value::name(list)?;
        if self.by_name.contains_key(&text) || (!self.is_listed && !means_none(&text) && !text.contains(',')) {
            return Ok(vec![self.task_named(text, list)?]);
        }
        let names = self.records.iter().map(|record| record.name.clone());
        let resolved = self.index.get_or_insert_with(|| Index::of_names(names)).resolve(&text);
        let found = resolved.map_err(|id| list.locate(read_error!("script.unknown-task", id = excerpt(&id))))?;
        if let Some(guess) = found.guess.filter(|_| notes.is_empty()) {
            notes.push(guess.note(excerpt(&text)));
        }
        Ok(found.tasks)
    }
}

/// Maps each alias that belongs to only one task to that task.
fn unshared_aliases(records: &[TaskRecord]) -> HashMap<String, usize> {
    let mut owners: HashMap<&String, Option<usize>> = HashMap::new();
    for (task, record) in records.iter().enumerate() {
        for alias in &record.aliases {
            let owner = owners.entry(alias).or_insert(Some(task));
            if *owner != Some(task) {
                *owner = None;
            }
        }
    }
    owners.into_iter().filter_map(|(alias, owner)| Some((alias.clone(), owner?))).collect()
}
