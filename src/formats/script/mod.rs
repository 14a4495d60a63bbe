//! JSON as scripts write it: node-link graphs, tasks with keys of their own, dictionaries of lists, and rows.
//!
//! This file tells those shapes apart. For a graph, `root` hands each member to `graph` by what `keys` says it is.

mod graph;
mod keys;
mod records;
mod root;
mod roster;
mod rows;
mod settings;
mod value;

use super::json::{self, Node};
use super::lists::Lists;
use super::table::{Grid, ImportError, Options, Role};
use super::{ClassFile, Import, ReadError, python, refusal};
use crate::text::msg;
use keys::{RootKey, TaskKey};
use value::{Members, first_item, is_list, is_object, members};

/// How many objects may be wrapped round the one that matters, as in `{"workflow": {"tasks": …}}`.
const DEEPEST_WRAPPING: usize = 4;

#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Content {
    Instance(Import),
    /// A table, a matrix or pairs.
    Rows(Grid),
}

/// Whether text in brackets is JSON, sound or not, rather than Python or a JSON value to a line.
pub fn is_meant_as_json(text: &str) -> bool {
    let is_record = |line: &str| line.starts_with('{') && line.ends_with('}');
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let has_record_lines = lines.clone().count() > 1 && lines.all(is_record);
    let is_ours = text.contains("\"tasks\"") || text.contains("\"kind\"");
    Node::parse(text).is_ok() || is_ours || (text.contains("\":") && !has_record_lines && !python::recognise(text))
}

/// An instance file is held to its own definition, and only other JSON is interpreted.
pub fn read_json(text: &str, options: &Options) -> Result<Content, ImportError> {
    let root = Node::parse(text)?;
    if let Some(file) = ClassFile::recognise(text)? {
        return Err(ReadError(file.kind.not_an_instance()).into());
    }
    if is_instance_file(root)? { Ok(Content::Instance(json::read_node(root)?)) } else { content(root, options, 0) }
}

pub fn read(json: &str, options: &Options) -> Result<Content, ImportError> {
    content(Node::parse(json)?, options, 0)
}

/// Whether it has a list of `tasks` with ids, and none of the keys that only scripts use.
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
        "arcs" => is_object(*value) || first_item(*value).is_some_and(is_object),
        "version" | "title" | "processors" | "tasks" | "ties" => false,
        _ => RootKey::of(key, *value).is_some_and(|known| !matches!(known, RootKey::Title | RootKey::TaskCount)),
    };
    let has_own_tasks = || {
        // Whatever is wrong with the list is for the instance file's reader to say.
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

fn content(node: Node, options: &Options, depth: usize) -> Result<Content, ImportError> {
    if is_object(node) {
        return of_object(&members(node)?, options, depth);
    }
    match first_item(node) {
        Some(first) if is_object(first) => Ok(Content::Instance(root::of_list(node)?)),
        Some(first) if is_list(first) => Ok(Content::Rows(rows::of_lists(node)?)),
        _ => Err(node.expected(msg!("json.object")).into()),
    }
}

fn of_object(members: &Members, options: &Options, depth: usize) -> Result<Content, ImportError> {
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
    let wrapped = members.iter().find(|(key, value)| keys::is_wrapper(key, *value, members.len()));
    match wrapped {
        Some(&(_, inner)) if depth < DEEPEST_WRAPPING => content(inner, options, depth + 1),
        _ if records::are_keyed_by_name(members) => Ok(Content::Instance(root::of_named_tasks(members)?)),
        _ => Ok(Content::Instance(of_lists(members, options)?)),
    }
}

/// `{"a": ["b"]}`, or NetworkX's `{"a": {"b": {}}}`, which holds successors.
fn of_lists(members: &Members, options: &Options) -> Result<Import, ImportError> {
    let is_empty = |value: Node| is_object(value) && first_item(value).is_none();
    let holds_names = |value: Node| first_item(value).is_none_or(|item| !is_object(item));
    let are_lists = members.iter().all(|&(_, value)| (is_list(value) && holds_names(value)) || is_empty(value));
    let are_neighbours = members.iter().all(|&(_, value)| is_object(value) && first_item(value).is_none_or(is_object));
    if members.is_empty() || !(are_lists || are_neighbours) {
        return Err(refusal!("error.no-tasks").into());
    }
    let mut lists = Lists::default();
    members.iter().try_for_each(|(name, _)| lists.add_owner(name))?;
    for (owner, list) in members {
        list.walk(|key, item| {
            let name = if are_lists { value::name(item)? } else { key.to_owned() };
            lists.add_mention(owner, &name)
        })?;
    }
    lists.finish(are_neighbours.then_some(Role::Successors), options)
}
