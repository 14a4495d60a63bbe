//! The changes that a user can make to a document. Applying an edit gives either a valid document or an error.

use std::collections::HashMap;
use std::sync::Arc;

use super::copies::CopiedTasks;
use super::naming::Namer;
use crate::model::{Document, Instance, InstanceError, Point, Task, Ties, Time};
use crate::text::{Message, msg};

/// A name with more commas than this cannot be typed as a predecessor.
const MAX_COMMAS_IN_A_NAME: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateKind {
    Release,
    Due,
}

impl DateKind {
    pub fn of(self, task: &Task) -> Time {
        match self {
            DateKind::Release => task.release,
            DateKind::Due => task.due,
        }
    }

    fn set(self, task: &mut Task, value: Time) {
        match self {
            DateKind::Release => task.release = value,
            DateKind::Due => task.due = value,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddTask(Point),
    /// Adds a task at `at`, with an arc from the task `of`.
    AddSuccessor {
        of: usize,
        at: Point,
    },
    AddCopies(CopiedTasks),
    /// Adds a task with the dates and the arcs of this one, below all the tasks of its column.
    AddTwin(usize),
    /// Deletes these tasks, whose indices must be in increasing order.
    DeleteTasks(Vec<usize>),
    MoveTasks {
        tasks: Vec<usize>,
        by: Point,
    },
    Rename {
        task: usize,
        name: String,
    },
    SetDate {
        tasks: Vec<usize>,
        date: DateKind,
        value: Time,
    },
    ShiftDate {
        tasks: Vec<usize>,
        date: DateKind,
        by: Time,
    },
    /// Moves a task to another index in the instance's order.
    Reorder {
        task: usize,
        to: usize,
    },
    AddArc {
        from: usize,
        to: usize,
    },
    DeleteArc {
        from: usize,
        to: usize,
    },
    /// Replaces a task's predecessors. The names are separated by commas.
    SetPredecessors {
        task: usize,
        names: String,
    },
    SetProcessors(i64),
    SetTitle(String),
    SetTies(Ties),
    Replace(Document),
}

/// Why an edit was not made.
#[derive(Clone, Debug, PartialEq)]
pub struct EditError {
    pub message: Message,
    /// The cycle that the edit would have closed, with the refused arc from its last task to its first.
    pub cycle: Vec<usize>,
}

impl From<Message> for EditError {
    fn from(message: Message) -> Self {
        Self { message, cycle: Vec::new() }
    }
}

impl From<InstanceError> for EditError {
    fn from(error: InstanceError) -> Self {
        Message::from(error).into()
    }
}

impl Edit {
    pub fn apply(&self, document: &Document) -> Result<Document, EditError> {
        let instance = &document.instance;
        // An event may arrive after the task that it names has gone.
        if !self.names_only_tasks_below(instance.tasks().len()) {
            return Ok(document.clone());
        }
        let with = |instance: Instance| Document { instance, ..document.clone() };
        Ok(match self {
            Edit::AddTask(position) => add_task(document, *position, None)?,
            Edit::AddSuccessor { of, at } => add_task(document, *at, Some(*of))?,
            Edit::AddTwin(task) => add_twin(document, *task)?,
            Edit::AddCopies(copied) => copied.added_to(document)?,
            Edit::DeleteTasks(tasks) => delete_tasks(document, tasks)?,
            Edit::MoveTasks { tasks, by } => move_tasks(document, tasks, *by),
            Edit::Rename { task, name } => with(instance.with_tasks(|tasks| tasks[*task].id.clone_from(name))?),
            Edit::SetDate { tasks, date, value } => with(change_dates(instance, tasks, *date, &|_| *value)?),
            Edit::ShiftDate { tasks, date, by } => {
                with(change_dates(instance, tasks, *date, &|value| value.saturating_add(*by))?)
            }
            Edit::Reorder { task, to } => reorder(document, *task, *to)?,
            Edit::AddArc { from, to } => with(add_arc(instance, *from, *to)?),
            Edit::DeleteArc { from, to } => with(delete_arc(instance, *from, *to)?),
            Edit::SetPredecessors { task, names } => {
                with(set_predecessors(instance, *task, &parse_names(instance, names)?)?)
            }
            Edit::SetProcessors(count) => {
                let count = usize::try_from(*count).map_err(|_| InstanceError::Processors(*count))?;
                with(instance.with_processors(count)?)
            }
            Edit::SetTitle(title) => Document { title: checked_title(title)?, ..document.clone() },
            Edit::SetTies(ties) => document.clone().with_ties(ties.clone()),
            Edit::Replace(other) => other.clone(),
        })
    }

    fn names_only_tasks_below(&self, count: usize) -> bool {
        match self {
            Edit::DeleteTasks(tasks)
            | Edit::MoveTasks { tasks, .. }
            | Edit::SetDate { tasks, .. }
            | Edit::ShiftDate { tasks, .. } => tasks.iter().all(|&task| task < count),
            Edit::Rename { task, .. } | Edit::SetPredecessors { task, .. } | Edit::AddSuccessor { of: task, .. } => {
                *task < count
            }
            Edit::AddTwin(task) => *task < count,
            Edit::Reorder { task, to } => *task < count && *to < count,
            Edit::AddArc { from, to } | Edit::DeleteArc { from, to } => *from < count && *to < count,
            Edit::AddTask(_)
            | Edit::AddCopies(_)
            | Edit::SetProcessors(_)
            | Edit::SetTitle(_)
            | Edit::SetTies(_)
            | Edit::Replace(_) => true,
        }
    }
}

fn checked_title(title: &str) -> Result<String, InstanceError> {
    Ok(Document::new(title.to_owned(), Instance::empty(), Vec::new())?.title)
}

fn add_task(document: &Document, position: Point, predecessor: Option<usize>) -> Result<Document, InstanceError> {
    let instance = &document.instance;
    let mut tasks = instance.tasks().to_vec();
    // With the latest due date, a new task disturbs the schedule least.
    let due = tasks.iter().map(|task| task.due).max().unwrap_or(0);
    let name = Namer::beside(&tasks).for_new_task(&tasks);
    let mut arcs: Vec<(usize, usize)> = instance.graph().arcs().collect();
    if let Some(from) = predecessor {
        arcs.push((from, tasks.len()));
    }
    tasks.push(Task::new(name, 0, due));

    let mut next = document.clone();
    next.instance = Instance::new(instance.processors(), tasks, arcs)?;
    Arc::make_mut(&mut next.positions).push(Some(position));
    // A custom tie-break order must be extended with the new task.
    Ok(next.with_ties(document.ties.clone()))
}

fn add_twin(document: &Document, original: usize) -> Result<Document, InstanceError> {
    const ROW_HEIGHT: i32 = 84;
    let Point { x, y } = document.position(original);
    let lowest =
        document.positions.iter().flatten().filter(|other| other.x == x).map(|other| other.y).fold(y, i32::max);
    let mut next = add_task(document, Point::near(x.into(), (lowest + ROW_HEIGHT).into()), None)?;
    let graph = document.instance.graph();
    let twin = document.instance.tasks().len();
    let mut tasks = next.instance.tasks().to_vec();
    tasks[twin].release = tasks[original].release;
    tasks[twin].due = tasks[original].due;
    let incoming = graph.predecessors(original).iter().map(|&before| (before, twin));
    let outgoing = graph.successors(original).iter().map(|&after| (twin, after));
    next.instance =
        Instance::new(next.instance.processors(), tasks, graph.arcs().chain(incoming).chain(outgoing).collect())?;
    Ok(next)
}

fn delete_tasks(document: &Document, deleted: &[usize]) -> Result<Document, InstanceError> {
    let all = 0..document.instance.tasks().len();
    let kept: Vec<usize> = all.filter(|task| deleted.binary_search(task).is_err()).collect();
    keep_tasks(document, &kept)
}

fn reorder(document: &Document, task: usize, to: usize) -> Result<Document, InstanceError> {
    let mut order: Vec<usize> = (0..document.instance.tasks().len()).collect();
    order.remove(task);
    order.insert(to, task);
    keep_tasks(document, &order)
}

/// The document with only these tasks, in this order.
fn keep_tasks(document: &Document, kept: &[usize]) -> Result<Document, InstanceError> {
    let mut ties = document.ties.clone();
    if let Ties::Custom(order) = &mut ties {
        let mut new_index = vec![None; document.instance.tasks().len()];
        for (index, &task) in kept.iter().enumerate() {
            new_index[task] = Some(index);
        }
        *order = Arc::new(order.iter().filter_map(|&task| new_index[task]).collect());
    }
    let positions = kept.iter().map(|&task| document.positions[task]).collect();
    let instance = document.instance.select(kept)?;
    Ok(Document::new(document.title.clone(), instance, positions)?.with_ties(ties))
}

fn move_tasks(document: &Document, tasks: &[usize], by: Point) -> Document {
    let mut next = document.clone();
    for &task in tasks {
        let Point { x, y } = document.position(task);
        let moved = Point::near(f64::from(x) + f64::from(by.x), f64::from(y) + f64::from(by.y));
        Arc::make_mut(&mut next.positions)[task] = Some(moved);
    }
    next
}

fn change_dates(
    instance: &Instance,
    tasks: &[usize],
    date: DateKind,
    change: &dyn Fn(Time) -> Time,
) -> Result<Instance, InstanceError> {
    instance.with_tasks(|all| {
        for &task in tasks {
            let value = change(date.of(&all[task]));
            date.set(&mut all[task], value);
        }
    })
}

fn add_arc(instance: &Instance, from: usize, to: usize) -> Result<Instance, EditError> {
    let mut predecessors = instance.graph().predecessors(to).to_vec();
    predecessors.push(from);
    set_predecessors(instance, to, &predecessors)
}

fn delete_arc(instance: &Instance, from: usize, to: usize) -> Result<Instance, EditError> {
    let mut predecessors = instance.graph().predecessors(to).to_vec();
    predecessors.retain(|&before| before != from);
    set_predecessors(instance, to, &predecessors)
}

/// Replaces the arcs into `task`, unless one of the new ones would close a cycle.
fn set_predecessors(instance: &Instance, task: usize, predecessors: &[usize]) -> Result<Instance, EditError> {
    let graph = instance.graph();
    let reached = graph.reached_from(task);
    for &from in predecessors {
        if from == task || reached[from].is_some() {
            return Err(cycle_error(instance, from, task));
        }
    }
    let mut arcs: Vec<(usize, usize)> = graph.arcs().filter(|&(_, to)| to != task).collect();
    arcs.extend(predecessors.iter().map(|&from| (from, task)));
    Ok(Instance::new(instance.processors(), instance.tasks().to_vec(), arcs)?)
}

fn cycle_error(instance: &Instance, from: usize, to: usize) -> EditError {
    let name = |task: usize| instance.tasks()[task].id.clone();
    let cycle = instance.graph().path(to, from).unwrap_or_else(|| vec![to]);
    let cause = InstanceError::Cycle(cycle.iter().map(|&task| (task, name(task))).collect());
    EditError { message: msg!("error.arc-refused", from = name(from), to = name(to), cause), cycle }
}

/// Parses a comma-separated list of task names. A name may contain commas, so the longest match wins: if a task is
/// called "a,b", the text "a,b" means that task rather than "a" and "b".
fn parse_names(instance: &Instance, text: &str) -> Result<Vec<usize>, Message> {
    let by_name: HashMap<&str, usize> =
        instance.tasks().iter().enumerate().map(|(index, task)| (task.id.trim(), index)).collect();
    let pieces: Vec<&str> = text.split(',').collect();
    let mut tasks = Vec::new();
    let mut rest = &pieces[..];
    'names: while let Some(first) = rest.first() {
        for length in (1..=rest.len().min(MAX_COMMAS_IN_A_NAME + 1)).rev() {
            if let Some(&task) = by_name.get(rest[..length].join(",").trim()) {
                tasks.push(task);
                rest = &rest[length..];
                continue 'names;
            }
        }
        if !first.trim().is_empty() {
            return Err(msg!("error.no-such-task", id = first.trim()));
        }
        rest = &rest[1..];
    }
    Ok(tasks)
}
