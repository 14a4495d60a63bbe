//! The meanings of the keys in a script's JSON. The words for dates and lists are the same as in table headings.

use super::value::{Members, first_item, is_container, is_list, is_object, members};
use crate::formats::ReadError;
use crate::formats::foreign::vocabulary::{Meaning, Naming, are_arc_ends, meaning};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::json::Node;

const TASK_LISTS: &str = "tasks nodes vertices jobs activities steps taches tâches sommets v";
const ARC_LISTS: &str = "arcs edges edgelist precedence precedences precedenceconstraints prec arêtes aretes e";
/// These keys may hold arcs, but often hold something else.
const DOUBTFUL_ARC_LISTS: &str = "links constraints relations connections";
const PROCESSOR_COUNTS: &str = "processors m machines numprocessors nummachines processorcount processeurs";
const TASK_COUNTS: &str = "n numtasks numjobs numnodes taskcount";
const MATRICES: &str = "matrix adj adjacency adjacencymatrix precedencematrix";
const WRAPPERS: &str = "graph dag elements workflow specification project instance problem data items records";
/// The keys under which a task may have a nested object of attributes.
const ATTRIBUTE_HOLDERS: &str = "data attributes attrs properties metadata";

fn is_among(words: &str, key: &str) -> bool {
    let plain: String = key.chars().filter(|ch| ch.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    words.split(' ').any(|word| word == plain)
}

/// Whether a key is a word for a list of tasks or of arcs.
pub fn lists_tasks_or_arcs(key: &str) -> bool {
    is_among(TASK_LISTS, key) || is_among(ARC_LISTS, key) || is_among("subtasks", key)
}

fn role_of(key: &str) -> Option<ColumnRole> {
    match meaning(key) {
        Some(Meaning::Is(role)) => Some(role),
        _ if is_among("upstream upstreamtaskids runafter waitfor", key) => Some(ColumnRole::Predecessors),
        _ if is_among("children downstream downstreamtaskids before", key) => Some(ColumnRole::Successors),
        _ => None,
    }
}

/// A key of the object that describes the whole graph.
#[derive(Clone, Copy, PartialEq)]
pub enum RootKey {
    Tasks,
    Arcs,
    /// A list of successors for each task.
    Adjacency,
    /// A row of zeros and ones for each task.
    Matrix,
    /// The number of tasks, where they are numbered and not listed.
    TaskCount,
    /// A date or a list for each task, keyed by task name or listed in the order of the tasks.
    EachTask(ColumnRole),
    Processors,
    Title,
}

impl RootKey {
    pub fn of(key: &str, value: Node) -> Option<Self> {
        if !is_container(value) {
            return match key {
                "title" | "name" => Some(Self::Title),
                _ if is_among(TASK_COUNTS, key) => Some(Self::TaskCount),
                _ => is_among(PROCESSOR_COUNTS, key).then_some(Self::Processors),
            };
        }
        let first = first_item(value);
        // An adjacency list is either an object with a list of names for each task, or NetworkX's list of lists of
        // objects.
        let holds_neighbours = |row: Node| is_list(row) && (is_object(value) || first_item(row).is_none_or(is_object));
        let holds_arcs = || first.is_some_and(|item| is_list(item) || is_arc(item));
        if is_among(TASK_LISTS, key) {
            Some(Self::Tasks)
        } else if is_among(ARC_LISTS, key) || (is_among(DOUBTFUL_ARC_LISTS, key) && (first.is_none() || holds_arcs())) {
            Some(Self::Arcs)
        } else if is_among("adj adjacency adjacencylist", key) && first.is_some_and(holds_neighbours) {
            Some(Self::Adjacency)
        } else if is_among(MATRICES, key) && is_list(value) && first.is_some_and(is_list) {
            Some(Self::Matrix)
        } else {
            let Some(role) = role_of(key).filter(|role| role.is_list() || role.is_date()) else {
                // A key such as `edge_set` is not in the vocabulary, but clearly names arcs.
                let names_arcs = ["edge", "arc_", "arcs"].iter().any(|stem| key.to_lowercase().contains(stem));
                return (names_arcs && is_list(value) && holds_arcs()).then_some(Self::Arcs);
            };
            let is_list_of_arcs = role.is_list() && is_list(value) && is_among("dependencies deps", key);
            Some(if is_list_of_arcs { Self::Arcs } else { Self::EachTask(role) })
        }
    }
}

/// A key of a task.
#[derive(Clone, Copy, PartialEq)]
pub enum TaskKey {
    Name(NameRank),
    /// A date or a list.
    Holds(ColumnRole),
    Attributes,
}

/// The priority of a key that names a task. The key with the lowest rank gives the task's id.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameRank {
    /// The instance file's own key, `id`.
    Own,
    Other(Naming),
}

impl TaskKey {
    pub fn of(key: &str) -> Option<Self> {
        match (meaning(key), role_of(key)) {
            _ if key == "id" => Some(Self::Name(NameRank::Own)),
            (Some(Meaning::Naming(naming)), _) if naming != Naming::Description => {
                Some(Self::Name(NameRank::Other(naming)))
            }
            (_, Some(role)) if role.is_list() || role.is_date() => Some(Self::Holds(role)),
            _ => is_among(ATTRIBUTE_HOLDERS, key).then_some(Self::Attributes),
        }
    }
}

/// Returns the tail and the head of an arc such as `{"source": "a", "target": "b"}`.
pub fn ends<'a>(members: &Members<'a>) -> Option<(Node<'a>, Node<'a>)> {
    const MAX_KEYS: usize = 12;
    let members = &members[..members.len().min(MAX_KEYS)];
    let mut pairs = members.iter().flat_map(|tail| members.iter().map(move |head| (tail, head)));
    pairs.find(|((tail, _), (head, _))| are_arc_ends(tail, head)).map(|((_, tail), (_, head))| (*tail, *head))
}

/// Whether a value is an object that describes an arc. One end is enough, so that a missing end gets an error.
pub fn is_arc(node: Node) -> bool {
    let is_end = |(key, _): &(String, Node)| matches!(role_of(key), Some(ColumnRole::From | ColumnRole::To));
    is_object(node) && flattened(node).is_ok_and(|members| members.iter().any(is_end) || ends(&members).is_some())
}

/// Returns an object's members. A nested object of attributes is replaced by its own members.
pub fn flattened(node: Node<'_>) -> Result<Vec<(String, Node<'_>)>, ReadError> {
    let mut flat = Vec::new();
    for (key, value) in members(node)? {
        if is_object(value) && is_among(ATTRIBUTE_HOLDERS, &key) {
            flat.extend(members(value)?);
        } else {
            flat.push((key, value));
        }
    }
    Ok(flat)
}

/// Whether a member wraps the whole instance, judging by its key or because it is the only member. `count` is the
/// number of members.
pub fn is_wrapper(key: &str, value: Node, count: usize) -> bool {
    let holds_containers = first_item(value).is_some_and(is_container);
    let is_named = is_among(WRAPPERS, key) && (holds_containers || (is_object(value) && first_item(value).is_some()));
    is_named || (count == 1 && holds_containers)
}
