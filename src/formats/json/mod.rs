//! The instance file, version 1.

mod node;

use std::collections::HashMap;

use super::{Import, ReadError, excerpt, read_error};
use crate::formats::processor_count;
use crate::model::{Document, Instance, InstanceError, Point, Task, Ties, limits};
use crate::text::{Message, msg};
pub(super) use node::{Node, is_unfinished};

const VERSION: i64 = 1;
/// The key of the compact form of the arcs, which gives each task the indices of its successors.
pub(super) const SUCCESSOR_INDICES: &str = "successor_indices";

pub fn read(text: &str) -> Result<Import, ReadError> {
    read_node(Node::parse(text)?)
}

/// Reads line `number` of a file with an instance on each line. An error names that line.
pub fn read_line(bytes: &[u8], number: usize) -> Result<Import, ReadError> {
    let read_bytes = || {
        if bytes.len() > limits::FILE_BYTES {
            return Err(read_error!("error.line-size", most = limits::FILE_MEGABYTES));
        }
        let text = str::from_utf8(bytes).map_err(|_| read_error!("error.line-encoding"))?;
        read(text.trim_start_matches('\u{FEFF}').trim_end())
    };
    read_bytes().map_err(|error| error.without_line().on_line(number))
}

/// Reads an instance that may be part of a larger file.
pub(super) fn read_node(root: Node) -> Result<Import, ReadError> {
    let mut unknown = UnknownKeys::default();
    let known = ["version", "title", "processors", "tasks", "arcs", "ties"];
    let [version, title, processors, tasks, arcs, ties] = root.fields(known, |key| unknown.add(key, None))?;
    if let Some(node) = version {
        match node.whole(|| "version".into())? {
            VERSION => {}
            newer @ 2.. => return Err(read_error!("error.newer-file", version = newer, known = VERSION)),
            _ => return Err(node.expected(msg!("json.version"))),
        }
    }
    let (tasks, positions) = read_tasks(tasks.ok_or_else(|| read_error!("error.no-tasks"))?, &mut unknown)?;
    let arcs = arcs.map_or(Ok(Vec::new()), |node| read_arcs(node, &tasks))?;
    let count = processors.map_or(Ok(limits::DEFAULT_PROCESSORS as i64), |node| node.whole(|| "processors".into()))?;
    let count = processor_count(count)?;
    let title = title.map_or(Ok(String::new()), |node| node.name(msg!("json.title")))?;
    let ties = ties.map_or(Ok(Ties::default()), |node| read_ties(node, &tasks))?;
    let document = Document::new(title, Instance::new(count, tasks, arcs)?, positions)?.with_ties(ties);
    Ok(Import { notes: unknown.notes(), has_processors: processors.is_some(), ..document.into() })
}

/// The distinct unknown keys of a file, each with the first task that has the key.
#[derive(Default)]
pub(super) struct UnknownKeys(Vec<(String, Option<String>)>);

impl UnknownKeys {
    const MAX_KEYS: usize = 20;

    pub fn add(&mut self, key: &str, task: Option<&str>) {
        let repeated = self.0.iter().any(|(known, owner)| known == key && owner.is_some() == task.is_some());
        if !repeated && self.0.len() < Self::MAX_KEYS {
            self.0.push((key.to_owned(), task.map(str::to_owned)));
        }
    }

    pub fn notes(self) -> Vec<Message> {
        let notes = self.0.into_iter().map(|(key, task)| match task {
            Some(id) => msg!("note.unknown-task-key", key = excerpt(&key), id),
            None => msg!("note.unknown-key", key = excerpt(&key)),
        });
        notes.collect()
    }
}

fn read_tasks(list: Node, unknown: &mut UnknownKeys) -> Result<(Vec<Task>, Vec<Option<Point>>), ReadError> {
    let (mut tasks, mut positions) = (Vec::new(), Vec::new());
    list.each(msg!("json.tasks"), |node| {
        if tasks.len() == limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        let mut unknown_keys = UnknownKeys::default();
        let [id, release, due, x, y] =
            node.fields(["id", "release", "due", "x", "y"], |key| unknown_keys.add(key, None))?;
        let id = id
            .ok_or_else(|| node.locate(read_error!("error.no-id", number = tasks.len() + 1)))?
            .name(msg!("json.id"))?;
        unknown_keys.0.iter().for_each(|(key, _)| unknown.add(key, Some(&id)));
        let field = |key: &str| msg!("json.field", key, id = &id);
        let release = release.map_or(Ok(0), |node| node.whole(|| field("release")))?;
        let due = due.map_or(Ok(0), |node| node.whole(|| field("due")))?;
        positions.push(match x.zip(y) {
            Some((x, y)) => Some(Point::near(x.number(|| field("x"))?, y.number(|| field("y"))?)),
            None => None,
        });
        tasks.push(Task::new(id, release, due));
        Ok(())
    })?;
    Ok((tasks, positions))
}

fn index_by_id(tasks: &[Task]) -> HashMap<&str, usize> {
    tasks.iter().enumerate().map(|(index, task)| (&*task.id, index)).collect()
}

pub(super) fn read_ties(node: Node, tasks: &[Task]) -> Result<Ties, ReadError> {
    if let Ok(word) = node.name(msg!("json.ties")) {
        let seed = word.strip_prefix("random ").and_then(|seed| seed.parse().ok());
        return match word.as_str() {
            "instance" => Ok(Ties::InstanceOrder),
            "best" => Ok(Ties::Best),
            "worst" => Ok(Ties::Worst),
            _ => seed.map(Ties::Random).ok_or_else(|| node.expected(msg!("json.ties"))),
        };
    }
    let (index, mut order) = (index_by_id(tasks), Vec::new());
    node.each(msg!("json.ties"), |item| {
        let task = index.get(item.name(msg!("json.id"))?.as_str()).filter(|_| order.len() < tasks.len());
        order.push(*task.ok_or_else(|| item.expected(msg!("json.ties")))?);
        Ok(())
    })?;
    Ok(Ties::Custom(order.into()))
}

fn read_arcs(list: Node, tasks: &[Task]) -> Result<Vec<(usize, usize)>, ReadError> {
    if let Ok([Some(lists)]) = list.fields([SUCCESSOR_INDICES], |_| {}) {
        return read_successor_indices(lists, tasks.len());
    }
    let index = index_by_id(tasks);
    let mut arcs = Vec::new();
    list.each(msg!("json.arcs"), |node| {
        let (from, to) = node.pair().ok_or_else(|| node.expected(msg!("json.arc")))?;
        let (from, to) = (from.name(msg!("json.id"))?, to.name(msg!("json.id"))?);
        let find = |id: &str| {
            let unknown =
                || read_error!("error.unknown-task", from = excerpt(&from), to = excerpt(&to), id = excerpt(id));
            index.get(id).copied().ok_or_else(|| node.locate(unknown()))
        };
        super::push_arc(&mut arcs, (find(&from)?, find(&to)?))
    })?;
    Ok(arcs)
}

fn read_successor_indices(lists: Node, task_count: usize) -> Result<Vec<(usize, usize)>, ReadError> {
    let (mut arcs, mut tails) = (Vec::new(), 0..task_count);
    lists.each(msg!("json.successor-indices"), |list| {
        let from = tails.next().ok_or_else(|| list.expected(msg!("json.successor-indices")))?;
        list.each(msg!("json.successor-indices"), |index| {
            let to = index.source().parse().ok().filter(|&to| to < task_count);
            super::push_arc(&mut arcs, (from, to.ok_or_else(|| index.expected(msg!("json.successor-indices")))?))
        })
    })?;
    Ok(arcs)
}

/// Writes the whole file on one line, which ends with a line break.
pub fn write_line(document: &Document) -> String {
    // JSON escapes a line break in a name, so the lines can be joined without changing any value.
    write(document).lines().map(str::trim_start).chain(["\n"]).collect()
}

/// Writes a task or an arc on each line, so that the file is easy to edit and to compare.
///
/// If that would pass the limit on a file's size, the arcs are written as indices, so that the file can be read back.
pub fn write(document: &Document) -> String {
    let quote = |text: &str| serde_json::Value::from(text).to_string();
    let block = |lines: Vec<String>| match lines.is_empty() {
        true => "[]".to_owned(),
        false => format!("[\n    {}\n  ]", lines.join(",\n    ")),
    };
    let instance = &document.instance;
    let ids: Vec<String> = instance.tasks().iter().map(|task| quote(&task.id)).collect();
    let tasks = instance.tasks().iter().zip(&ids).zip(document.positions.iter()).map(|((task, id), position)| {
        let coordinates = position.map_or(String::new(), |Point { x, y }| format!(r#", "x": {x}, "y": {y}"#));
        format!(r#"{{"id": {id}, "release": {}, "due": {}{coordinates}}}"#, task.release, task.due)
    });
    let ties = match &document.ties {
        Ties::InstanceOrder => None,
        Ties::Best => Some(quote("best")),
        Ties::Worst => Some(quote("worst")),
        Ties::Random(seed) => Some(quote(&format!("random {seed}"))),
        Ties::Custom(order) => {
            Some(format!("[{}]", order.iter().map(|&task| &*ids[task]).collect::<Vec<_>>().join(", ")))
        }
    };
    let ties = ties.map_or(String::new(), |value| format!(",\n  \"ties\": {value}"));
    let start = format!(
        "{{\n  \"version\": {VERSION},\n  \"title\": {},\n  \"processors\": {},\n  \"tasks\": {},\n  \"arcs\": ",
        quote(&document.title),
        instance.processors(),
        block(tasks.collect()),
    );
    let end = format!("{ties}\n}}\n");

    let graph = instance.graph();
    let pair_bytes = |(from, to): (usize, usize)| (ids[from].len() + ids[to].len() + "\n    [, ],".len()) as u64;
    let bytes = (start.len() + "[\n  ]".len() + end.len()) as u64 + graph.arcs().map(pair_bytes).sum::<u64>();
    let arcs = if bytes <= limits::FILE_BYTES as u64 {
        block(graph.arcs().map(|(from, to)| format!("[{}, {}]", ids[from], ids[to])).collect())
    } else {
        let lists = (0..ids.len()).map(|task| serde_json::Value::from(graph.successors(task)).to_string());
        format!("{{\"{SUCCESSOR_INDICES}\": {}}}", block(lists.collect()))
    };
    [start, arcs, end].concat()
}
