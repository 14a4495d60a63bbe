//! The object or list that describes a whole graph, and what each of its members is for.

use super::graph::GraphBuilder;
use super::keys::{RootKey, TaskKey, ends, flattened, is_arc};
use super::records::{self, TaskRecord};
use super::value::{self, Members, first_item, first_members, is_container, is_list, is_object, members};
use crate::formats::foreign::plan::Candidate;
use crate::formats::input::shown_table::{ColumnRole, ImportError, ImportOptions};
use crate::formats::json::{Node, UnknownKeys};
use crate::formats::{ReadError, read_error};
use crate::model::{InstanceError, limits};
use crate::text::msg;

/// Keys that NetworkX writes and that are ignored without a note.
const BOOKKEEPING: [&str; 4] = ["directed", "multigraph", "graph", "version"];

/// Whether an object lists tasks or arcs. In a dictionary of lists, a task may be called `e`, `d` or `release`.
pub fn describes_graph(members: &Members) -> bool {
    let is_names = |value: Node| is_list(value) && first_item(value).is_none_or(|item| !is_container(item));
    let is_dictionary = members.iter().all(|&(_, value)| is_names(value));
    members.iter().any(|(key, value)| match RootKey::of(key, *value) {
        Some(RootKey::Tasks) => key.len() > 1 && (!is_dictionary || key == "tasks" || members.len() <= 2),
        Some(RootKey::Arcs) => (is_list(*value) && !is_names(*value)) || (is_object(*value) && key.len() > 1),
        Some(RootKey::EachTask(role)) => role.is_list() && is_object(*value),
        Some(RootKey::Adjacency) => is_object(*value),
        Some(RootKey::Matrix) => members.len() > 1,
        _ => false,
    })
}

/// Reads a list of tasks, of arcs, or of both mixed, as Cytoscape writes them.
pub fn of_list(list: Node) -> Result<Candidate, ImportError> {
    let (mut tasks, mut arcs) = (Vec::new(), Vec::new());
    list.each(msg!("json.tasks"), |item| {
        let kind = if is_arc_among_tasks(&flattened(item)?) { &mut arcs } else { &mut tasks };
        kind.push(item);
        if tasks.len() > limits::TASKS { Err(InstanceError::TooManyTasks.into()) } else { Ok(()) }
    })?;
    let records = if tasks.is_empty() { None } else { Some(records::listed(tasks.into_iter())?) };
    let mut graph = GraphBuilder::new(records);
    arcs.into_iter().try_for_each(|arc| graph.add_arc_object(arc))?;
    graph.finish(&[], &[])
}

/// Whether an item of a mixed list is an arc. A task may also have keys such as "before" and "after", but a task has
/// lists under those keys, or has a name.
fn is_arc_among_tasks(item: &Members) -> bool {
    let has_key = |keys: &[&str]| item.iter().any(|(key, _)| keys.contains(&key.as_str()));
    let has_list = item.iter().any(|&(_, value)| is_list(value));
    ends(item).is_some() && !has_list && (has_key(&["source", "from"]) || !has_key(&["id", "name", "task"]))
}

pub fn of_named_tasks(members: &Members) -> Result<Candidate, ImportError> {
    GraphBuilder::new(Some(records::named(members)?)).finish(&[], &[])
}

/// Refuses a graph that says that it is undirected, in its own members, in an object of options or on its first edge.
pub fn check_is_directed(root: &Members) -> Result<(), ReadError> {
    let object_in = |&(_, value): &(String, _)| if is_list(value) { first_item(value) } else { Some(value) };
    let options = root.iter().filter_map(object_in).flat_map(first_members);
    let says_undirected = |(key, value): &(String, Node)| match key.to_lowercase().replace('_', "").as_str() {
        "directed" | "isdirected" => matches!(value::text(*value).as_str(), "false" | "0"),
        "undirected" | "isundirected" => value.source() == "true",
        "type" | "edgedefault" | "graphtype" | "defaultedgetype" => value::text(*value) == "undirected",
        _ => false,
    };
    match root.iter().cloned().chain(options).find(says_undirected) {
        Some((_, value)) => Err(value.locate(read_error!("script.undirected"))),
        None => Ok(()),
    }
}

/// Whether a member under an unknown key is a list of objects that each have a name and a date or a list.
fn lists_tasks((key, value): &&(String, Node)) -> bool {
    let first = first_item(*value).filter(|&first| is_list(*value) && is_object(first) && !is_arc(first));
    let keys: Vec<TaskKey> =
        first.into_iter().flat_map(first_members).filter_map(|(key, _)| TaskKey::of(&key)).collect();
    let has_name = keys.iter().any(|key| matches!(key, TaskKey::Name(_)));
    has_name && keys.iter().any(|key| matches!(key, TaskKey::Holds(_))) && RootKey::of(key, *value).is_none()
}

pub fn of_members(members: &Members, options: &ImportOptions) -> Result<Candidate, ImportError> {
    check_is_directed(members)?;
    let is_tasks = |(key, value): &&(String, Node)| RootKey::of(key, *value) == Some(RootKey::Tasks);
    let tasks = members.iter().filter(is_tasks).min_by_key(|(key, _)| key != "tasks");
    let tasks = tasks.or_else(|| members.iter().find(lists_tasks));
    let read = |records| read_members(members, records, tasks.map(|(key, _)| key), options);
    match (tasks, task_count(members)) {
        (Some(&(_, tasks)), _) => read(Some(records::of(tasks)?)),
        (None, Some(count)) => {
            let numbered_from =
                |first: usize| (first..first + count).map(|number| TaskRecord::bare(number.to_string()));
            let read_from = |first: usize| read(Some(numbered_from(first).collect()));
            read_from(1).or_else(|error| read_from(0).map_err(|_| error))
        }
        (None, None) => read(None),
    }
}

/// Returns the number of tasks in a file that does not list them. It is a stated count, or the length of a list that
/// has an entry for each task.
fn task_count(root: &Members) -> Option<usize> {
    let count = |(key, value): &(String, Node)| match RootKey::of(key, *value)? {
        RootKey::TaskCount => value::text(*value).parse().ok(),
        RootKey::EachTask(_) | RootKey::Matrix if is_list(*value) => Some(members(*value).ok()?.len()),
        _ => None,
    };
    root.iter().find_map(count).map(|count: usize| count.min(limits::TASKS + 1))
}

fn read_members<'a>(
    members: &Members<'a>,
    records: Option<Vec<TaskRecord<'a>>>,
    tasks_key: Option<&String>,
    options: &ImportOptions,
) -> Result<Candidate, ImportError> {
    let mut graph = GraphBuilder::new(records);
    let mut unknown = UnknownKeys::default();
    let (mut columns, mut others) = (Vec::new(), Vec::new());
    for (key, value) in members {
        match RootKey::of(key, *value) {
            _ if tasks_key == Some(key) => {}
            Some(RootKey::Arcs) if is_list(*value) => graph.add_arcs(key, *value, options)?,
            Some(RootKey::Arcs) if key.starts_with("prec") => return Err(value.expected(msg!("json.arcs")).into()),
            Some(RootKey::Arcs | RootKey::Adjacency) => columns.push((key, *value, ColumnRole::Successors)),
            Some(RootKey::EachTask(role)) => columns.push((key, *value, role)),
            Some(RootKey::Matrix) => graph.add_matrix(key, *value)?,
            Some(RootKey::Processors | RootKey::Title | RootKey::TaskCount) => {}
            _ if key == "ties" => {}
            _ => others.push((key.clone(), *value)),
        }
    }
    columns.into_iter().try_for_each(|(key, values, role)| graph.add_column(key, values, Some(role)))?;

    let mut unread = Vec::new();
    for (key, value) in others {
        // The user has been asked about these pairs, and has given their direction.
        if options.transpose.is_some() && graph.add_unknown_pairs(value, options)? {
            continue;
        }
        if !BOOKKEEPING.contains(&key.as_str()) {
            unknown.add(&key, None);
        }
        if graph.has_number_for_each_task(value) {
            graph.add_column(&key, value, None)?;
        } else {
            unread.push((key, value));
        }
    }
    graph.add_notes(unknown.notes());
    graph.finish(members, &unread)
}
