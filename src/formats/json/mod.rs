//! The instance file, version 1.

mod node;

use std::collections::HashMap;

use super::{Import, ReadError, excerpt, refusal};
use crate::formats::processor_count;
use crate::model::{Document, Instance, InstanceError, Point, Task, Ties, limits};
use crate::text::{Message, msg};
pub(super) use node::{Node, is_unfinished};

const VERSION: i64 = 1;

pub fn read(text: &str) -> Result<Import, ReadError> {
    read_node(Node::parse(text)?)
}

/// Reads an instance that may be part of a larger file.
pub(super) fn read_node(root: Node) -> Result<Import, ReadError> {
    let mut unknown = UnknownKeys::default();
    let known = ["version", "title", "processors", "tasks", "arcs", "ties"];
    let [version, title, processors, tasks, arcs, ties] = root.fields(known, |key| unknown.add(key, None))?;
    if let Some(node) = version {
        match node.whole(|| "version".into())? {
            VERSION => {}
            newer @ 2.. => return Err(refusal!("error.newer-file", version = newer, known = VERSION)),
            _ => return Err(node.expected(msg!("json.version"))),
        }
    }
    let (tasks, positions) = read_tasks(tasks.ok_or_else(|| refusal!("error.no-tasks"))?, &mut unknown)?;
    let arcs = arcs.map_or(Ok(Vec::new()), |node| read_arcs(node, &tasks))?;
    let count = processors.map_or(Ok(limits::DEFAULT_PROCESSORS as i64), |node| node.whole(|| "processors".into()))?;
    let count = processor_count(count)?;
    let title = title.map_or(Ok(String::new()), |node| node.name(msg!("json.title")))?;
    let ties = ties.map_or(Ok(Ties::default()), |node| read_ties(node, &tasks))?;
    let document = Document::new(title, Instance::new(count, tasks, arcs)?, positions)?.with_ties(ties);
    Ok(Import { notes: unknown.notes(), has_processors: processors.is_some(), ..document.into() })
}

/// Each unknown key once, with the first task that has it.
#[derive(Default)]
pub(super) struct UnknownKeys(Vec<(String, Option<String>)>);

impl UnknownKeys {
    const MOST: usize = 20;

    pub fn add(&mut self, key: &str, task: Option<&str>) {
        let repeated = self.0.iter().any(|(known, owner)| known == key && owner.is_some() == task.is_some());
        if !repeated && self.0.len() < Self::MOST {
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
        let mut strangers = UnknownKeys::default();
        let [id, release, due, x, y] =
            node.fields(["id", "release", "due", "x", "y"], |key| strangers.add(key, None))?;
        let id =
            id.ok_or_else(|| node.locate(refusal!("error.no-id", place = tasks.len() + 1)))?.name(msg!("json.id"))?;
        strangers.0.iter().for_each(|(key, _)| unknown.add(key, Some(&id)));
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
    let index = index_by_id(tasks);
    let mut arcs = Vec::new();
    list.each(msg!("json.arcs"), |node| {
        let (from, to) = node.pair().ok_or_else(|| node.expected(msg!("json.arc")))?;
        let (from, to) = (from.name(msg!("json.id"))?, to.name(msg!("json.id"))?);
        let find = |id: &str| {
            let unknown = || refusal!("error.unknown-task", from = excerpt(&from), to = excerpt(&to), id = excerpt(id));
            index.get(id).copied().ok_or_else(|| node.locate(unknown()))
        };
        super::push_arc(&mut arcs, (find(&from)?, find(&to)?))
    })?;
    Ok(arcs)
}

/// A task or an arc to a line, so that the file is easy to edit and to compare.
pub fn write(document: &Document) -> String {
    let quote = |text: &str| serde_json::Value::from(text).to_string();
    let block = |lines: Vec<String>| match lines.is_empty() {
        true => "[]".to_owned(),
        false => format!("[\n    {}\n  ]", lines.join(",\n    ")),
    };
    let instance = &document.instance;
    let ids: Vec<String> = instance.tasks().iter().map(|task| quote(&task.id)).collect();
    let tasks = instance.tasks().iter().zip(&ids).zip(document.positions.iter()).map(|((task, id), position)| {
        let place = position.map_or(String::new(), |Point { x, y }| format!(r#", "x": {x}, "y": {y}"#));
        format!(r#"{{"id": {id}, "release": {}, "due": {}{place}}}"#, task.release, task.due)
    });
    let arcs = instance.graph().arcs().map(|(from, to)| format!("[{}, {}]", ids[from], ids[to]));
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
    format!(
        "{{\n  \"version\": {VERSION},\n  \"title\": {},\n  \"processors\": {},\n  \
         \"tasks\": {},\n  \"arcs\": {}{ties}\n}}\n",
        quote(&document.title),
        instance.processors(),
        block(tasks.collect()),
        block(arcs.collect()),
    )
}
