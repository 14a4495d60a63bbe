//! Small edits to a document, by task name.

use serde::{Deserialize, Serialize};

use crate::model::{Document, Instance, Task, Time};
use crate::text::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Change {
    /// Appends a task, which has no position in the drawing yet.
    AddTask {
        task: String,
        release: Time,
        due: Time,
    },
    SetRelease {
        task: String,
        from: Time,
        to: Time,
    },
    SetDue {
        task: String,
        from: Time,
        to: Time,
    },
    AddArc {
        before: String,
        after: String,
    },
    RemoveArc {
        before: String,
        after: String,
    },
    /// Swaps two tasks in the order that breaks ties.
    SwapOrder {
        one: String,
        other: String,
    },
}

impl Change {
    pub fn describe(&self) -> Message {
        match self {
            Change::AddTask { task, release, due } => {
                msg!("change.add-task", task, release = *release, due = *due)
            }
            Change::SetRelease { task, from, to } => msg!("change.release", task, from = *from, to = *to),
            Change::SetDue { task, from, to } => msg!("change.due", task, from = *from, to = *to),
            Change::AddArc { before, after } => msg!("change.add-arc", before, after),
            Change::RemoveArc { before, after } => msg!("change.remove-arc", before, after),
            Change::SwapOrder { one, other } => msg!("change.swap", one, other),
        }
    }
}

/// The document after `changes`, or `None` if they name a missing task or leave it invalid.
pub fn apply(document: &Document, changes: &[Change]) -> Option<Document> {
    let mut tasks = document.instance.tasks().to_vec();
    let mut arcs: Vec<(usize, usize)> = document.instance.graph().arcs().collect();
    let mut order: Vec<usize> = (0..tasks.len()).collect();
    for change in changes {
        let find = |id: &String| tasks.iter().position(|task| task.id == *id);
        match change {
            Change::AddTask { task, release, due } => {
                order.push(tasks.len());
                tasks.push(Task::new(task, *release, *due));
            }
            Change::SetRelease { task, to, .. } => find(task).map(|task| tasks[task].release = *to)?,
            Change::SetDue { task, to, .. } => find(task).map(|task| tasks[task].due = *to)?,
            Change::AddArc { before, after } => arcs.push((find(before)?, find(after)?)),
            Change::RemoveArc { before, after } => {
                let removed = (find(before)?, find(after)?);
                arcs.retain(|&arc| arc != removed);
            }
            Change::SwapOrder { one, other } => {
                let index_of = |id: &String| order.iter().position(|&task| tasks[task].id == *id);
                let (one, other) = (index_of(one)?, index_of(other)?);
                order.swap(one, other);
            }
        }
    }
    let instance = Instance::new(document.instance.processors(), tasks, arcs).ok()?.select(&order).ok()?;
    let positions = order.iter().map(|&task| document.positions.get(task).copied().flatten());
    Some(Document::new(document.title.clone(), instance, positions.collect()).ok()?.with_ties(document.ties.clone()))
}
