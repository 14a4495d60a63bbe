//! From a script's tasks, arcs and lists to a document.

use std::collections::HashMap;

use super::keys::{RootKey, TaskKey, ends, flattened};
use super::records::{self, Field, Record, Tasks};
use super::value::{self, Members, first_item, is_container, is_keyword, is_list, is_object, members};
use crate::formats::json::{self, Node, UnknownKeys};
use crate::formats::names::check_length;
use crate::formats::number::{self, is_number};
use crate::formats::table::{DecimalMark, ImportError, Index, Options, Role, Setting, means_none};
use crate::formats::{Import, ReadError, excerpt, push_arc, refusal};
use crate::model::{Document, Instance, InstanceError, Ties, limits};
use crate::text::{Message, msg};

/// Keys of NetworkX's that need no note.
const BOOKKEEPING: [&str; 4] = ["directed", "multigraph", "graph", "version"];

#[derive(Default)]
struct Graph<'a> {
    records: Vec<Record<'a>>,
    by_name: HashMap<String, usize>,
    /// Without a list of tasks, a task comes into being when it is first named.
    is_open: bool,
    /// D3 refers to nodes by their places in the list, which is safe to assume if no name is a number.
    has_numeric_names: bool,
    /// For lists within one string, such as `"a, b"`.
    index: Option<Index>,
    arcs: Vec<(usize, usize)>,
    notes: Vec<Message>,
}

/// Whether an object lists tasks or arcs. In a dictionary of lists, a task may be called `e`, `d` or `release`.
pub fn is_described_by(members: &Members) -> bool {
    let is_names = |value: Node| is_list(value) && first_item(value).is_none_or(|item| !is_container(item));
    let is_dictionary = members.iter().all(|&(_, value)| is_names(value));
    members.iter().any(|(key, value)| match RootKey::of(key, *value) {
        Some(RootKey::Tasks) => key.len() > 1 && (!is_dictionary || key == "tasks" || members.len() <= 2),
        Some(RootKey::Arcs) => is_list(*value) && !is_names(*value) || (is_object(*value) && key.len() > 1),
        Some(RootKey::EachTask(role)) => role.is_list() && is_object(*value),
        Some(RootKey::Matrix) => members.len() > 1,
        _ => false,
    })
}

/// A list of tasks, of arcs, or of both, as Cytoscape has them.
pub fn of_list(list: Node) -> Result<Import, ImportError> {
    let (mut tasks, mut arcs) = (Vec::new(), Vec::new());
    list.each(msg!("json.tasks"), |item| {
        let members = flattened(item)?;
        let has_list = || members.iter().any(|(_, value)| is_list(*value));
        let has_id = || members.iter().any(|(key, _)| matches!(key.as_str(), "id" | "name" | "task"));
        let has_source = members.iter().any(|(key, _)| key == "source" || key == "from");
        let is_arc = ends(&members).is_some() && !has_list() && (has_source || !has_id());
        if is_arc {
            arcs.push(item)
        } else {
            tasks.push(item)
        }
        if tasks.len() > limits::TASKS { Err(InstanceError::TooManyTasks.into()) } else { Ok(()) }
    })?;
    let mut graph = Graph::new((!tasks.is_empty()).then(|| records::listed(tasks.into_iter())).transpose()?);
    arcs.into_iter().try_for_each(|arc| graph.add_arc(arc, false))?;
    graph.finish(&[])
}

pub fn of_named_tasks(members: &Members) -> Result<Import, ImportError> {
    Graph::new(Some(records::named(members)?)).finish(&[])
}

pub fn of_members(members: &Members, options: &Options) -> Result<Import, ImportError> {
    if let Some((_, value)) = members.iter().find(|(key, value)| key == "directed" && value.source() == "false") {
        return Err(value.locate(refusal!("script.undirected")).into());
    }
    let is_tasks = |(key, value): &&(String, Node)| RootKey::of(key, *value) == Some(RootKey::Tasks);
    let tasks = members.iter().filter(is_tasks).min_by_key(|(key, _)| key != "tasks");
    let read = |records| read_members(members, records, tasks.map(|(key, _)| key), options);
    match (tasks, task_count(members)) {
        (Some(&(_, tasks)), _) => read(Some(records::of(tasks)?)),
        (None, Some(count)) => {
            let from =
                |first: usize| Some((first..first + count).map(|number| Record::bare(number.to_string())).collect());
            read(from(1)).or_else(|error| read(from(0)).map_err(|_| error))
        }
        (None, None) => read(None),
    }
}

/// Without a list of tasks, they are numbered if their count is given, or a date for each.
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
    records: Option<Vec<Record<'a>>>,
    tasks_key: Option<&String>,
    options: &Options,
) -> Result<Import, ImportError> {
    let mut graph = Graph::new(records);
    let mut unknown = UnknownKeys::default();
    let mut columns = Vec::new();
    for (key, value) in members {
        match RootKey::of(key, *value) {
            Some(RootKey::Arcs) if is_list(*value) => graph.add_arcs(key, *value, options)?,
            Some(RootKey::Arcs) if key.starts_with("prec") => return Err(value.expected(msg!("json.arcs")).into()),
            Some(RootKey::Arcs | RootKey::Adjacency) => columns.push((key, *value, Role::Successors)),
            Some(RootKey::EachTask(role)) => columns.push((key, *value, role)),
            Some(RootKey::Tasks) if tasks_key == Some(key) => {}
            Some(RootKey::Matrix) => graph.add_matrix(key, *value)?,
            Some(RootKey::Processors | RootKey::Title | RootKey::TaskCount) => {}
            _ if key == "ties" || BOOKKEEPING.contains(&key.as_str()) => {}
            _ => unknown.add(key, None),
        }
    }
    columns.into_iter().try_for_each(|(key, values, role)| graph.add_column(key, values, role))?;
    graph.notes.extend(unknown.notes());
    graph.finish(members)
}

impl<'a> Graph<'a> {
    fn new(records: Option<Vec<Record<'a>>>) -> Self {
        let is_open = records.is_none();
        let records = records.unwrap_or_default();
        let numbered = || records.iter().enumerate();
        let mut by_alias: HashMap<&String, Option<usize>> = HashMap::new();
        for (task, alias) in numbered().flat_map(|(task, record)| record.aliases.iter().map(move |it| (task, it))) {
            by_alias.entry(alias).and_modify(|known| *known = known.filter(|&it| it == task)).or_insert(Some(task));
        }
        let aliases = by_alias.into_iter().filter_map(|(alias, task)| Some((alias.clone(), task?)));
        let by_name: HashMap<_, _> =
            aliases.chain(numbered().map(|(task, record)| (record.name.clone(), task))).collect();
        let has_numeric_names = by_name.keys().any(|name| is_number(name));
        Self { records, by_name, is_open, has_numeric_names, ..Self::default() }
    }

    fn task_named(&mut self, name: String, place: Node) -> Result<usize, ReadError> {
        if let Some(&task) = self.by_name.get(&name) {
            return Ok(task);
        } else if !self.is_open {
            return Err(place.locate(refusal!("script.unknown-task", id = excerpt(&name))));
        } else if self.records.len() == limits::TASKS {
            return Err(InstanceError::TooManyTasks.into());
        }
        check_length(&name).map_err(|error| place.locate(error))?;
        self.by_name.insert(name.clone(), self.records.len());
        self.records.push(Record::bare(name));
        Ok(self.records.len() - 1)
    }

    /// A name, or an object that has one.
    fn task(&mut self, node: Node) -> Result<usize, ReadError> {
        let rank = |(key, value): (String, Node<'_>)| match TaskKey::of(&key) {
            Some(TaskKey::Name(rank)) => Some((rank, value::as_name(value)?)),
            _ => None,
        };
        let within = if is_object(node) { members(node)?.into_iter().filter_map(rank).min() } else { None };
        let name = within.map_or_else(|| value::name(node), |(_, name)| Ok(name))?;
        self.task_named(name, node)
    }

    fn end(&mut self, node: Node, may_be_place: bool) -> Result<usize, ReadError> {
        match node.source().parse::<usize>() {
            Ok(place) if may_be_place && !self.is_open && !self.has_numeric_names && place < self.records.len() => {
                self.note(msg!("script.places"));
                Ok(place)
            }
            _ => self.task(node),
        }
    }

    fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// An arc such as `{"task": "dry", "depends_on": "wash"}`.
    fn add_listing_task(&mut self, arc: Node, members: Vec<(String, Node<'a>)>) -> Result<(), ReadError> {
        let list = members.into_iter().find_map(|(key, value)| match TaskKey::of(&key) {
            Some(TaskKey::Holds(role)) if role.is_list() => Some(Field { key, value, role: Some(role) }),
            _ => None,
        });
        let list = list.ok_or_else(|| arc.expected(msg!("json.arc")))?;
        let task = self.task(arc)?;
        self.records[task].fields.extend(Some(list).filter(|list| !is_keyword(list.value)));
        Ok(())
    }

    fn add_arc(&mut self, arc: Node<'a>, is_reversed: bool) -> Result<(), ReadError> {
        let malformed = || arc.expected(msg!("json.arc"));
        let (from, to) = if is_object(arc) {
            let members = flattened(arc)?;
            let Some((from, to)) = ends(&members) else { return self.add_listing_task(arc, members) };
            let is_d3 = members.iter().any(|(key, _)| key == "source");
            (self.end(from, is_d3)?, self.end(to, is_d3)?)
        } else {
            // A third item is a weight or attributes.
            let items = if is_list(arc) { members(arc)? } else { Vec::new() };
            let (first, second) = match items[..] {
                [(_, first), (_, second)] => (first, second),
                [(_, first), (_, second), (_, third)] if is_object(third) || is_number(&value::text(third)) => {
                    (first, second)
                }
                _ => return Err(malformed()),
            };
            let (first, second) = (self.task(first)?, self.task(second)?);
            if is_reversed { (second, first) } else { (first, second) }
        };
        push_arc(&mut self.arcs, (from, to))
    }

    /// A pair under "dependencies" is as often a task and what it needs as it is an arc.
    fn add_arcs(&mut self, key: &str, list: Node<'a>, options: &Options) -> Result<(), ImportError> {
        list.each(msg!("json.arcs"), |arc| self.add_arc(arc, options.transpose == Some(true)))?;
        if key.starts_with("dep") && first_item(list).is_some_and(is_list) && options.transpose.is_none() {
            if self.is_open || self.arcs.iter().any(|(from, to)| from > to) {
                return Err(refusal!("pairs.which-way").settled_by(Setting::Transpose));
            }
            self.note(msg!("pairs.assumed"));
        }
        Ok(())
    }

    fn one_for_each_task(&self, key: &str, list: Node<'a>) -> Result<Vec<(String, Node<'a>)>, ReadError> {
        let items = if is_list(list) { members(list)? } else { Vec::new() };
        if items.len() != self.records.len() {
            let error = refusal!("script.length", key = excerpt(key), found = items.len(), count = self.records.len());
            return Err(list.locate(error));
        }
        Ok(items)
    }

    fn add_matrix(&mut self, key: &str, rows: Node<'a>) -> Result<(), ReadError> {
        for (from, (_, row)) in self.one_for_each_task(key, rows)?.into_iter().enumerate() {
            for (to, (_, cell)) in self.one_for_each_task(key, row)?.into_iter().enumerate() {
                match cell.source().trim_matches('"') {
                    "0" | "0.0" | "false" => {}
                    "1" | "1.0" | "true" => push_arc(&mut self.arcs, (from, to))?,
                    found => return Err(cell.locate(refusal!("matrix.cell", found = excerpt(found)))),
                }
            }
        }
        self.note(msg!("matrix.row-first"));
        Ok(())
    }

    /// Gives each task its value from an object with their names, or from a list in their order.
    fn add_column(&mut self, key: &str, values: Node<'a>, role: Role) -> Result<(), ReadError> {
        let members = if is_list(values) && first_item(values).is_some() {
            self.one_for_each_task(key, values)?
        } else {
            members(values)?
        };

        for (place, (name, value)) in members.into_iter().enumerate() {
            let task = if is_list(values) { place } else { self.task_named(name, value)? };
            if !is_keyword(value) {
                self.records[task].fields.push(Field { key: key.to_owned(), value, role: Some(role) });
            }
        }
        Ok(())
    }

    /// The tasks in a list, in an object's keys, or in one string.
    fn tasks_in(&mut self, list: Node) -> Result<Vec<usize>, ReadError> {
        let mut tasks = Vec::new();
        if is_container(list) {
            for (key, item) in members(list)? {
                tasks.push(if is_list(list) { self.task(item)? } else { self.task_named(key, item)? });
            }
            return Ok(tasks);
        }
        let text = value::name(list)?;
        if self.by_name.contains_key(&text) || (self.is_open && !means_none(&text) && !text.contains(',')) {
            return Ok(vec![self.task_named(text, list)?]);
        }
        let names = self.records.iter().map(|record| record.name.clone());
        let resolved = self.index.get_or_insert_with(|| Index::of_names(names)).resolve(&text);
        let found = resolved.map_err(|id| list.locate(refusal!("script.unknown-task", id = excerpt(&id))))?;
        if let Some(guess) = found.guess.filter(|_| self.notes.is_empty()) {
            self.notes.push(guess.note(excerpt(&text)));
        }
        Ok(found.tasks)
    }

    fn add_lists(&mut self) -> Result<(), ReadError> {
        for task in 0..self.records.len() {
            let fields = self.records[task].fields.iter();
            let lists: Vec<_> =
                fields.filter_map(|field| Some((field.value, field.role.filter(|role| role.is_list())?))).collect();
            for (list, role) in lists {
                for other in self.tasks_in(list)? {
                    push_arc(&mut self.arcs, if role == Role::Predecessors { (other, task) } else { (task, other) })?;
                }
            }
        }
        Ok(())
    }

    /// `root` has the title and the processors, which NetworkX keeps under "graph".
    fn finish(mut self, root: &Members<'a>) -> Result<Import, ImportError> {
        self.add_lists()?;
        let Tasks { tasks, positions, mut notes } = records::tasks(&mut self.records)?;
        notes.append(&mut self.notes);
        let mut root = root.to_vec();
        if let Some(&(_, graph)) = root.iter().find(|(key, value)| key == "graph" && is_object(*value)) {
            root.extend(members(graph)?);
        }
        let setting = |wanted: RootKey| {
            let found =
                root.iter().filter(|(key, value)| !is_keyword(*value) && RootKey::of(key, *value) == Some(wanted));
            found.min_by_key(|(key, _)| key != "title" && key != "processors")
        };
        let processors = setting(RootKey::Processors).map(|(key, node)| processor_count(key, *node)).transpose()?;
        let title = setting(RootKey::Title).map_or(String::new(), |&(_, node)| value::text(node));
        let ties = root.iter().find(|(key, _)| key == "ties");
        let ties = ties.map_or(Ok(Ties::default()), |&(_, node)| json::read_ties(node, &tasks))?;
        let instance = Instance::new(processors.unwrap_or(limits::DEFAULT_PROCESSORS), tasks, self.arcs)?;
        let document = Document::new(title, instance, positions)?.with_ties(ties);
        Ok(Import { notes, has_processors: processors.is_some(), ..document.into() })
    }
}

fn processor_count(key: &str, node: Node) -> Result<usize, ReadError> {
    let count = number::whole(&value::text(node), Some(DecimalMark::Point), || excerpt(key).into());
    let count = count.map_err(|error| node.locate(error.cause))?;
    Ok(usize::try_from(count).map_err(|_| InstanceError::Processors(count))?)
}
