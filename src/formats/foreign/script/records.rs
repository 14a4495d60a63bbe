//! The tasks of a script's JSON, each with its keys and values.

use std::collections::{HashMap, HashSet};

use super::keys::{TaskKey, flattened};
use super::value::{self, Members, is_container, is_keyword, is_list, is_object, members};
use crate::formats::foreign::names::check_length;
use crate::formats::foreign::number;
use crate::formats::foreign::plan::{Plan, PlannedTask};
use crate::formats::foreign::vocabulary::{Meaning, meaning};
use crate::formats::input::shown_table::{ColumnRole, DecimalMark};
use crate::formats::json::{Node, UnknownKeys};
use crate::formats::{ReadError, excerpt, read_error};
use crate::model::{Point, Time};
use crate::text::{Message, msg};

const MAX_KEYS_NOTED: usize = 20;

pub struct TaskRecord<'a> {
    pub name: String,
    /// The task's other names, by which lists may refer to it.
    pub aliases: Vec<String>,
    pub fields: Vec<TaskField<'a>>,
}

pub struct TaskField<'a> {
    pub key: String,
    pub value: Node<'a>,
    pub role: Option<ColumnRole>,
}

impl<'a> TaskRecord<'a> {
    pub fn bare(name: String) -> Self {
        Self { name, aliases: Vec::new(), fields: Vec::new() }
    }

    /// Reads one task. `given` is the task's name if that is already known, and `position` counts from 0.
    fn of(given: Option<String>, node: Node<'a>, position: usize) -> Result<Self, ReadError> {
        let mut members = if is_object(node) { flattened(node)? } else { Vec::new() };
        // Empty strings are how spreadsheets and some scripts say that a task has no such value.
        members.retain(|(_, value)| !matches!(value.source(), "null" | "\"\""));
        let keys: Vec<Option<TaskKey>> = members.iter().map(|(key, _)| TaskKey::of(key)).collect();
        let rank = |index: usize| match keys[index] {
            Some(TaskKey::Name(rank)) if !is_container(members[index].1) => Some((rank, index)),
            _ => None,
        };
        let id = (0..members.len()).filter_map(rank).min().map(|(_, index)| index).filter(|_| given.is_none());
        let name = match (given, id) {
            (Some(name), _) => name,
            (None, Some(index)) => value::name(members[index].1)?,
            (None, None) => return Err(node.locate(read_error!("error.no-id", number = position + 1))),
        };
        check_length(&name).map_err(|error| node.locate(error))?;
        let mut record = Self::bare(name);
        for (index, ((key, value), known)) in members.into_iter().zip(keys).enumerate() {
            let role = match known {
                _ if Some(index) == id => continue,
                Some(TaskKey::Holds(role)) if !is_keyword(value) => Some(role),
                Some(TaskKey::Name(_)) => {
                    record.aliases.extend(value::as_name(value));
                    None
                }
                _ => None,
            };
            record.fields.push(TaskField { key, value, role });
        }
        Ok(record)
    }

    /// Returns the task's lists of predecessors and successors.
    pub fn lists(&self) -> Vec<(ColumnRole, Node<'a>)> {
        let with_role = self.fields.iter().filter_map(|field| Some((field.role?, field.value)));
        with_role.filter(|(role, _)| role.is_list()).collect()
    }

    fn position(&self) -> Option<Point> {
        let coordinate = |name: &str| {
            let field = self.fields.iter().find(|field| field.key == name)?;
            value::text(field.value).parse().ok().filter(|number: &f64| number.is_finite())
        };
        Some(Point::near(coordinate("x")?, coordinate("y")?))
    }
}

/// Reads the tasks from a list of names, objects or `[name, object]` pairs, or from an object keyed by task name.
pub fn of(tasks: Node<'_>) -> Result<Vec<TaskRecord<'_>>, ReadError> {
    let members = members(tasks)?;
    if is_object(tasks) { named(&members) } else { listed(members.into_iter().map(|(_, item)| item)) }
}

pub fn listed<'a>(items: impl Iterator<Item = Node<'a>>) -> Result<Vec<TaskRecord<'a>>, ReadError> {
    let record = |(position, item): (usize, Node<'a>)| match item.pair() {
        Some((name, attributes)) if is_object(attributes) => {
            TaskRecord::of(Some(value::name(name)?), attributes, position)
        }
        _ if is_object(item) => TaskRecord::of(None, item, position),
        _ => TaskRecord::of(Some(value::name(item)?), item, position),
    };
    items.enumerate().map(record).collect()
}

pub fn named<'a>(members: &Members<'a>) -> Result<Vec<TaskRecord<'a>>, ReadError> {
    // pandas uses the row numbers as keys. Such keys are not the tasks' names.
    let has_name = |task: Node| {
        flattened(task).is_ok_and(|keys| keys.iter().any(|(key, _)| matches!(TaskKey::of(key), Some(TaskKey::Name(_)))))
    };
    let is_index = members
        .iter()
        .enumerate()
        .all(|(position, (key, task))| *key == position.to_string() && is_object(*task) && has_name(*task));
    let record = |(position, (name, value)): (usize, &(String, Node<'a>))| match is_list(*value) {
        true => Err(value.expected(msg!("json.object"))),
        false => TaskRecord::of((!is_index).then(|| name.clone()), *value, position),
    };
    members.iter().enumerate().map(record).collect()
}

/// Whether the members are tasks keyed by name, as in `{"wash": {"due": 2}, …}`.
pub fn are_keyed_by_name(tasks: &Members) -> bool {
    // In a matrix, the key D is a task.
    let names: HashSet<&String> = tasks.iter().map(|(name, _)| name).collect();
    let is_attribute = |(key, value): &(String, Node)| {
        let is_known = matches!(TaskKey::of(key), Some(TaskKey::Holds(_))) || meaning(key) == Some(Meaning::Duration);
        is_known && !is_object(*value) && !(key.len() == 1 && names.contains(key))
    };
    let describes_task = |task: Node| members(task).is_ok_and(|members| members.iter().any(is_attribute));
    tasks.iter().all(|&(_, task)| is_object(task)) && tasks.iter().any(|&(_, task)| describes_task(task))
}

/// The kinds of key for a date, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Spelling {
    /// `release` or `due`, as in the instance file.
    Own,
    Word,
    SmallLetter,
    Capital,
}

impl TaskField<'_> {
    fn spelling(&self) -> Spelling {
        match self.key.as_str() {
            "release" | "due" => Spelling::Own,
            "r" | "d" => Spelling::SmallLetter,
            "R" | "D" | "D_j" | "Dj" => Spelling::Capital,
            _ => Spelling::Word,
        }
    }

    /// Whether the field could be this date. Under `release` or `due` any value counts, so that a bad value is
    /// reported.
    fn could_give(&self, date: ColumnRole) -> bool {
        self.role == Some(date) && (self.spelling() == Spelling::Own || number::is_number(&value::text(self.value)))
    }
}

/// Leaves each task at most one field for `role`. A small letter counts unless some task has a word beside it, which
/// shows that the letter means something else. A capital counts only in a file that has no other key for the date.
fn choose_dates(records: &mut [TaskRecord], role: ColumnRole) {
    let dates = records.iter().flat_map(|record| &record.fields).filter(|field| field.could_give(role));
    let best_in_file = dates.map(TaskField::spelling).min().unwrap_or(Spelling::Own);
    let has_word_and_letter = |record: &TaskRecord| {
        let spellings = || record.fields.iter().filter(|field| field.could_give(role)).map(TaskField::spelling);
        spellings().any(|spelling| spelling <= Spelling::Word)
            && spellings().any(|spelling| spelling == Spelling::SmallLetter)
    };
    let worst_taken =
        if records.iter().any(has_word_and_letter) { Spelling::Word } else { best_in_file.max(Spelling::SmallLetter) };
    for TaskRecord { fields, .. } in records {
        let is_taken = |field: &TaskField| field.could_give(role) && field.spelling() <= worst_taken;
        let best =
            (0..fields.len()).filter(|&index| is_taken(&fields[index])).min_by_key(|&index| fields[index].spelling());
        for (index, field) in fields.iter_mut().enumerate() {
            if field.role == Some(role) && Some(index) != best {
                field.role = None;
            }
        }
    }
}

fn date(record: &TaskRecord, role: ColumnRole) -> Result<Option<Time>, ReadError> {
    let Some(field) = record.fields.iter().find(|field| field.role == Some(role)) else { return Ok(None) };
    let name = || msg!("json.field", key = excerpt(&field.key), id = &record.name);
    let date = number::whole(&value::text(field.value), Some(DecimalMark::Point), name);
    date.map(Some).map_err(|error| field.value.locate(error.cause))
}

/// Makes a plan with the tasks and their dates, and with a note on how each key was taken.
pub fn plan(records: &mut [TaskRecord]) -> Result<Plan, ReadError> {
    choose_dates(records, ColumnRole::Release);
    choose_dates(records, ColumnRole::Due);
    let task = |record: &TaskRecord| {
        let (release, due) = (date(record, ColumnRole::Release)?, date(record, ColumnRole::Due)?);
        Ok(PlannedTask { release, due, position: record.position(), ..PlannedTask::named(record.name.clone()) })
    };
    let tasks = records.iter().map(task).collect::<Result<_, ReadError>>()?;
    Ok(Plan { tasks, notes: notes(records), ..Plan::default() })
}

fn notes(records: &[TaskRecord]) -> Vec<Message> {
    let (mut notes, mut noted, mut unknown) = (Vec::new(), HashMap::new(), UnknownKeys::default());
    for record in records {
        for field @ TaskField { key, role, .. } in &record.fields {
            match role {
                None if key == "x" || key == "y" => {}
                None => unknown.add(key, Some(&record.name)),
                Some(_) if field.spelling() == Spelling::Own || noted.len() == MAX_KEYS_NOTED => {}
                Some(role) if noted.insert(key, role).is_none() => {
                    notes.push(msg!("script.key", key = excerpt(key), role = role.label()))
                }
                Some(_) => {}
            }
        }
    }
    notes.extend(unknown.notes());
    notes
}
