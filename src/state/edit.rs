//! The changes that a user can make to a document. Each gives a valid document or a reason why not.

use std::collections::HashSet;
use std::sync::Arc;

use crate::model::{Document, Instance, InstanceError, Point, Task, Ties, Time};
use crate::text::plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Date {
    Release,
    Due,
}

impl Date {
    pub fn of(self, task: &Task) -> Time {
        match self {
            Date::Release => task.release,
            Date::Due => task.due,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddTask(Point),
    /// In rising order.
    DeleteTasks(Vec<usize>),
    MoveTasks(Vec<usize>, Point),
    Rename(usize, String),
    SetDate(Vec<usize>, Date, Time),
    ShiftDate(Vec<usize>, Date, Time),
    /// Moves a task to another place in the instance's order.
    Reorder {
        task: usize,
        to: usize,
    },
    AddArc(usize, usize),
    DeleteArc(usize, usize),
    /// From names separated by commas.
    SetPredecessors(usize, String),
    SetProcessors(i64),
    SetTitle(String),
    SetTies(Ties),
    Replace(Document),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub message: String,
    /// The cycle that the edit would have closed, with the refused arc from its last task to its first.
    pub cycle: Vec<usize>,
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self { message, cycle: Vec::new() }
    }
}

impl From<InstanceError> for Refusal {
    fn from(error: InstanceError) -> Self {
        error.to_string().into()
    }
}

/// The first of T1, T2, … from the number of tasks on that is not in use.
fn fresh_name(tasks: &[Task]) -> String {
    let taken: HashSet<&str> = tasks.iter().map(|task| task.id.as_str()).collect();
    (tasks.len() + 1..)
        .map(|number| format!("T{number}"))
        .find(|name| !taken.contains(name.as_str()))
        .unwrap_or_default()
}

fn keep_only(document: &Document, kept: &[usize]) -> Result<Document, Refusal> {
    let mut ties = document.ties.clone();
    if let Ties::Custom(order) = &mut ties {
        let mut new_index = vec![None; document.positions.len()];
        kept.iter().enumerate().for_each(|(index, &task)| new_index[task] = Some(index));
        *order = Arc::new(order.iter().filter_map(|&task| new_index[task]).collect());
    }
    let positions = kept.iter().map(|&task| document.positions[task]).collect();
    Ok(Document::new(document.title.clone(), document.instance.select(kept)?, positions)?.with_ties(ties))
}

/// Replaces the arcs into `task`, unless one of the new ones would close a cycle.
fn with_predecessors(instance: &Instance, task: usize, predecessors: &[usize]) -> Result<Instance, Refusal> {
    let graph = instance.graph();
    let reached = graph.reached_from(task);
    if let Some(&from) = predecessors.iter().find(|&&from| from == task || reached[from].is_some()) {
        let cycle = graph.path(task, from).unwrap_or_else(|| vec![task]);
        let name = |task: usize| instance.tasks()[task].id.clone();
        let cause = InstanceError::Cycle(cycle.iter().map(|&task| (task, name(task))).collect()).to_string();
        return Err(Refusal {
            message: plain!("error.arc-refused", from = name(from), to = name(task), cause = cause),
            cycle,
        });
    }
    let others = graph.arcs().filter(|&(_, to)| to != task);
    let arcs = others.chain(predecessors.iter().map(|&from| (from, task))).collect();
    Ok(Instance::new(instance.processors(), instance.tasks().to_vec(), arcs)?)
}

/// A name may itself hold commas, so the longest run of pieces that names a task wins.
fn parse_names(instance: &Instance, text: &str) -> Result<Vec<usize>, Refusal> {
    const MOST_COMMAS: usize = 8;
    let index: std::collections::HashMap<&str, usize> =
        (0..).zip(instance.tasks()).map(|(index, task)| (task.id.trim(), index)).collect();
    let pieces: Vec<&str> = text.split(',').collect();
    let (mut rest, mut tasks) = (&pieces[..], Vec::new());
    while let Some(first) = rest.first().map(|piece| piece.trim()) {
        let mut lengths = (1..=rest.len().min(MOST_COMMAS + 1)).rev();
        let found = lengths.find_map(|length| Some((length, *index.get(rest[..length].join(",").trim())?)));
        if found.is_none() && !first.is_empty() {
            return Err(plain!("error.no-such-task", id = first).into());
        }
        tasks.extend(found.map(|(_, task)| task));
        rest = &rest[found.map_or(1, |(length, _)| length)..];
    }
    Ok(tasks)
}

fn with_dates(
    instance: &Instance,
    tasks: &[usize],
    date: Date,
    change: impl Fn(Time) -> Time,
) -> Result<Instance, InstanceError> {
    instance.with_tasks(|all| {
        for &task in tasks {
            let value = change(date.of(&all[task]));
            *(if date == Date::Release { &mut all[task].release } else { &mut all[task].due }) = value;
        }
    })
}

impl Edit {
    /// An event may arrive after the task that it names has gone.
    fn is_within(&self, size: usize) -> bool {
        match self {
            Edit::DeleteTasks(tasks)
            | Edit::MoveTasks(tasks, _)
            | Edit::SetDate(tasks, ..)
            | Edit::ShiftDate(tasks, ..) => tasks.iter().all(|&task| task < size),
            Edit::Rename(task, _) | Edit::SetPredecessors(task, _) => *task < size,
            Edit::Reorder { task: one, to: other } | Edit::AddArc(one, other) | Edit::DeleteArc(one, other) => {
                *one.max(other) < size
            }
            _ => true,
        }
    }

    pub fn apply(&self, document: &Document) -> Result<Document, Refusal> {
        let (instance, mut next) = (&document.instance, document.clone());
        let (size, graph) = (instance.tasks().len(), instance.graph());
        match self {
            _ if !self.is_within(size) => {}
            Edit::AddTask(point) => {
                // With the latest due date, a new task disturbs the schedule least.
                let due = instance.tasks().iter().map(|task| task.due).max().unwrap_or(0);
                let tasks = [instance.tasks(), &[Task::new(fresh_name(instance.tasks()), 0, due)]].concat();
                next.instance = Instance::new(instance.processors(), tasks, graph.arcs().collect())?;
                Arc::make_mut(&mut next.positions).push(Some(*point));
                next = next.with_ties(document.ties.clone());
            }
            Edit::DeleteTasks(tasks) => {
                next = keep_only(
                    document,
                    &(0..size).filter(|task| tasks.binary_search(task).is_err()).collect::<Vec<_>>(),
                )?;
            }
            Edit::MoveTasks(tasks, by) => {
                for &task in tasks {
                    let Point { x, y } = document.position(task);
                    let moved = Point::near(f64::from(x) + f64::from(by.x), f64::from(y) + f64::from(by.y));
                    Arc::make_mut(&mut next.positions)[task] = Some(moved);
                }
            }
            Edit::Rename(task, id) => next.instance = instance.with_tasks(|tasks| tasks[*task].id.clone_from(id))?,
            Edit::SetDate(tasks, date, value) => next.instance = with_dates(instance, tasks, *date, |_| *value)?,
            Edit::ShiftDate(tasks, date, by) => {
                next.instance = with_dates(instance, tasks, *date, |value| value.saturating_add(*by))?
            }
            Edit::Reorder { task, to } => {
                let mut order: Vec<usize> = (0..size).filter(|other| other != task).collect();
                order.insert(*to, *task);
                next = keep_only(document, &order)?;
            }
            Edit::AddArc(from, to) => {
                next.instance = with_predecessors(instance, *to, &[graph.predecessors(*to), &[*from]].concat())?
            }
            Edit::DeleteArc(from, to) => {
                let rest: Vec<usize> =
                    graph.predecessors(*to).iter().copied().filter(|before| before != from).collect();
                next.instance = with_predecessors(instance, *to, &rest)?;
            }
            Edit::SetPredecessors(task, names) => {
                next.instance = with_predecessors(instance, *task, &parse_names(instance, names)?)?
            }
            Edit::SetProcessors(count) => {
                next.instance = instance
                    .with_processors(usize::try_from(*count).map_err(|_| InstanceError::Processors(*count))?)?;
            }
            Edit::SetTitle(title) => next.title = Document::new(title.clone(), Instance::empty(), Vec::new())?.title,
            Edit::SetTies(ties) => next = next.with_ties(ties.clone()),
            Edit::Replace(other) => next = other.clone(),
        }
        Ok(next)
    }
}
