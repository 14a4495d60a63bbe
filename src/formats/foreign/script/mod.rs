//! Reads JSON as scripts write it: node-link graphs, tasks with custom keys, dictionaries of lists, and rows.
//!
//! This file decides which of these shapes the JSON has. For a graph, `keys` classifies each member, and `root` passes
//! the member to `graph`.

mod graph;
mod keys;
mod records;
mod root;
mod roster;
mod rows;
mod settings;
mod unused;
mod value;

use super::lists::Lists;
use super::plan::Candidate;
use super::python;
use super::table::CellGrid;
use super::unread::DatesRead;
use crate::formats::input::shown_table::{ColumnRole, ImportError, ImportOptions};
use crate::formats::json::{self, Node};
use crate::formats::{ClassFile, ReadError, read_error};
use crate::model::limits;
use crate::text::msg;
use keys::{RootKey, TaskKey};
use unused::Inspector;
use value::{Members, first_item, first_members, is_container, is_list, is_object, members};

/// The maximum number of objects that may wrap the instance, as in `{"workflow": {"tasks": …}}`.
const MAX_WRAPPING: usize = 4;

#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Content {
    Instance(Candidate),
    /// A table, a matrix or pairs.
    Rows(CellGrid),
}

/// Whether a text in brackets is meant as JSON, even if it is malformed, rather than as Python or JSON Lines.
pub fn is_meant_as_json(text: &str) -> bool {
    let is_record = |line: &str| line.starts_with('{') && line.ends_with('}');
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let has_record_lines = lines.clone().count() > 1 && lines.all(is_record);
    let is_ours = text.contains("\"tasks\"") || text.contains("\"kind\"");
    Node::parse(text).is_ok() || is_ours || (text.contains("\":") && !has_record_lines && !python::recognise(text))
}

/// Reads the project's own instance file by its definition, and interprets any other JSON.
pub fn read_json(text: &str, options: &ImportOptions) -> Result<Content, ImportError> {
    let root = Node::parse(text)?;
    if let Some(file) = ClassFile::recognise(text)? {
        return Err(ReadError(file.kind.not_an_instance()).into());
    }
    if !is_instance_file(root)? {
        return content(root, options, 0);
    }
    let import = json::read_node(root)?;
    // An unknown key is only noted, unless it may hold arcs, dates or durations.
    match (!import.notes.is_empty()).then(|| content(root, options, 0)) {
        Some(Ok(Content::Instance(other)))
            if other.doubt.is_some() || other.long_task.is_some() || options.transpose.is_some() =>
        {
            Ok(Content::Instance(other))
        }
        _ => Ok(Content::Instance(import.into())),
    }
}

/// Whether JSON or Python that cannot be read has a key for tasks or arcs, and so was meant as an instance.
pub fn mentions_tasks(text: &str) -> bool {
    let words = text.split(|ch: char| !ch.is_alphanumeric() && ch != '_');
    let is_key = |word: &str| {
        word.len() > 2 && (keys::lists_tasks_or_arcs(word) || matches!(TaskKey::of(word), Some(TaskKey::Holds(_))))
    };
    !text.lines().any(|line| line.starts_with("def ") || line.contains("import "))
        && words.take(limits::TASKS).any(is_key)
}

pub fn read(json: &str, options: &ImportOptions) -> Result<Content, ImportError> {
    content(Node::parse(json)?, options, 0)
}

/// Whether the JSON is the project's own instance file: it has `tasks` with ids, and no keys that only scripts use.
fn is_instance_file(root: Node) -> Result<bool, ReadError> {
    if !is_object(root) {
        return Ok(false);
    }
    let members = members(root)?;
    let member = |name: &str| members.iter().find(|(key, _)| key == name).map(|&(_, value)| value);
    let Some(tasks) = member("tasks") else { return Ok(false) };
    let is_newer =
        member("version").is_some_and(|version| version.source().parse().is_ok_and(|number: i64| number > 1));
    let is_foreign = |(key, value): &(String, Node)| match key.as_str() {
        "arcs" if value.fields([json::SUCCESSOR_INDICES], |_| {}).is_ok_and(|[lists]| lists.is_some()) => false,
        "arcs" => is_object(*value) || first_item(*value).is_some_and(is_object),
        "version" | "title" | "processors" | "tasks" | "ties" => false,
        _ => RootKey::of(key, *value).is_some_and(|known| !matches!(known, RootKey::Title | RootKey::TaskCount)),
    };
    let has_own_tasks = || {
        // Any fault in the list is left for the instance file's reader to report.
        let tasks = if is_list(tasks) { value::members(tasks).unwrap_or_default() } else { Vec::new() };
        tasks.into_iter().all(|(_, task)| is_own_task(task))
    };
    Ok(is_newer || (!is_object(tasks) && !members.iter().any(is_foreign) && has_own_tasks()))
}

fn is_own_task(task: Node) -> bool {
    let keys = if is_object(task) { members(task).unwrap_or_default() } else { return false };
    let has_id = keys.iter().any(|(key, _)| key == "id");
    keys.iter().all(|(key, _)| match TaskKey::of(key) {
        Some(TaskKey::Name(_)) => has_id,
        Some(_) => key == "release" || key == "due",
        None => true,
    })
}

fn content(node: Node, options: &ImportOptions, depth: usize) -> Result<Content, ImportError> {
    if is_object(node) {
        return of_object(&members(node)?, options, depth);
    }
    match first_item(node) {
        Some(first)
            if is_object(first) && first_members(node).len() == 1 && root::describes_graph(&members(first)?) =>
        {
            content(first, options, depth)
        }
        Some(first) if is_object(first) => Ok(Content::Instance(root::of_list(node)?)),
        Some(first) if is_list(first) => Ok(Content::Rows(rows::of_lists(node)?)),
        _ => Err(node.expected(msg!("json.object")).into()),
    }
}

fn of_object(members: &Members, options: &ImportOptions, depth: usize) -> Result<Content, ImportError> {
    if let Some(grid) = rows::of_frame(members)? {
        return Ok(Content::Rows(grid));
    } else if let [(key, tasks)] = members
        && key == "tasks"
        && is_object(*tasks)
        && first_item(*tasks).is_some_and(is_list)
    {
        return Ok(Content::Instance(of_lists(&value::members(*tasks)?, options)?));
    } else if root::describes_graph(members) {
        return Ok(Content::Instance(root::of_members(members, options)?));
    }
    root::check_is_directed(members)?;
    if let Some(merged) = unwrapped(members, depth).filter(|_| !records::are_keyed_by_name(members)) {
        return of_object(&merged, options, MAX_WRAPPING);
    }
    let wrapper = members.iter().position(|(key, value)| keys::is_wrapper(key, *value, members.len()));
    let holds_records = |&(_, value): &(String, Node)| is_list(value) && first_item(value).is_some_and(is_container);
    let candidate = match wrapper {
        Some(index) if depth < MAX_WRAPPING => match content(members[index].1, options, depth + 1)? {
            Content::Instance(mut candidate) => {
                let others = [&members[..index], &members[index + 1..]].concat();
                let instance = &candidate.import.document.instance;
                let names = instance.tasks().iter().map(|task| task.id.as_str());
                candidate.doubt =
                    candidate.doubt.or_else(|| Inspector::new(names, DatesRead::of(instance)).doubt(&others));
                candidate
            }
            rows => return Ok(rows),
        },
        _ if records::are_keyed_by_name(members) => root::of_named_tasks(members)?,
        _ if members.iter().any(holds_records) => root::of_members(members, options)?,
        _ => of_lists(members, options)?,
    };
    if candidate.import.document.instance.tasks().is_empty() && candidate.doubt.is_none() {
        return Err(read_error!("error.no-tasks").into());
    }
    Ok(Content::Instance(candidate))
}

/// Finds an object that describes a graph, at any depth, and returns its members followed by all the others.
/// A graph of "tasks" is preferred, because a graph of "nodes" beside it describes the hardware.
fn unwrapped<'a>(outer: &Members<'a>, depth: usize) -> Option<Vec<(String, Node<'a>)>> {
    let graph_in = |(index, &(_, value)): (usize, &(String, Node<'a>))| {
        let inner = members(Some(value).filter(|&value| is_object(value) && depth < MAX_WRAPPING)?).ok()?;
        Some((index, if root::describes_graph(&inner) { inner } else { unwrapped(&inner, depth + 1)? }))
    };
    let graphs = outer.iter().enumerate().filter_map(graph_in);
    let (index, inner) = graphs.min_by_key(|(_, inner)| inner.iter().all(|(key, _)| key != "tasks"))?;
    Some([&inner, &outer[..index], &outer[index + 1..]].concat())
}

/// Reads a dictionary of lists such as `{"a": ["b"]}`, or NetworkX's `{"a": {"b": {}}}`, which holds successors.
fn of_lists(members: &Members, options: &ImportOptions) -> Result<Candidate, ImportError> {
    let is_empty = |value: Node| is_object(value) && first_item(value).is_none();
    let holds_names = |value: Node| first_item(value).is_none_or(|item| !is_object(item));
    let are_lists = members.iter().all(|&(_, value)| (is_list(value) && holds_names(value)) || is_empty(value));
    let are_neighbours = members.iter().all(|&(_, value)| is_object(value) && first_item(value).is_none_or(is_object));
    if members.is_empty() || !(are_lists || are_neighbours) {
        return Err(read_error!("error.no-tasks").into());
    }
    let mut lists = Lists::default();
    members.iter().try_for_each(|(name, _)| lists.add_owner(name))?;
    for (owner, list) in members {
        list.walk(|key, item| {
            let name = if are_lists { value::name(item)? } else { key.to_owned() };
            lists.add_mention(owner, &name)
        })?;
    }
    lists.finish(are_neighbours.then_some(ColumnRole::Successors), options)
}
