//! The tasks or the arc that the user has picked.

use std::rc::Rc;

use crate::figure::Attention;
use crate::model::Instance;

/// The most selected tasks that are followed through an edit that adds or deletes tasks. Finding them by name takes
/// quadratic time.
const MAX_TASKS_FOLLOWED: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum Select {
    Tasks(Vec<usize>),
    /// Adds a task to the selection, or takes it out.
    Toggle(usize),
    Arc {
        from: usize,
        to: usize,
    },
}

impl Select {
    pub const NOTHING: Self = Self::Tasks(Vec::new());

    pub fn task(task: usize) -> Self {
        Self::Tasks(vec![task])
    }

    pub fn task_or_nothing(task: Option<usize>) -> Self {
        task.map_or(Self::NOTHING, Self::task)
    }
}

/// The selected tasks or the selected arc. All of them exist in the instance that they were selected in.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    tasks: Rc<Vec<usize>>,
    arc: Option<(usize, usize)>,
}

impl Selection {
    /// Returns the selected tasks in increasing order.
    pub fn tasks(&self) -> &[usize] {
        &self.tasks
    }

    /// The selected task, if there is exactly one.
    pub fn single(&self) -> Option<usize> {
        match self.tasks() {
            &[task] => Some(task),
            _ => None,
        }
    }

    pub fn contains(&self, task: usize) -> bool {
        self.tasks.binary_search(&task).is_ok()
    }

    pub fn arc(&self) -> Option<(usize, usize)> {
        self.arc
    }

    pub fn is_empty(&self) -> bool {
        self.tasks.is_empty() && self.arc.is_none()
    }

    /// Returns the tasks that the figures should highlight.
    pub fn attention(&self, hovered: Option<usize>) -> Attention<'_> {
        Attention { selected: &self.tasks, hovered }
    }

    pub(super) fn clear(&mut self) {
        *self = Self::default();
    }

    pub(super) fn change(&mut self, select: Select, instance: &Instance) {
        let task_count = instance.tasks().len();
        self.arc = None;
        match select {
            Select::Tasks(mut tasks) => {
                tasks.retain(|&task| task < task_count);
                tasks.sort_unstable();
                tasks.dedup();
                self.tasks = tasks.into();
            }
            Select::Toggle(task) => {
                if task < task_count {
                    toggle(Rc::make_mut(&mut self.tasks), task);
                }
            }
            Select::Arc { from, to } => {
                self.tasks = Rc::default();
                if instance.graph().has_arc(from, to) {
                    self.arc = Some((from, to));
                }
            }
        }
    }

    /// Follows what is selected from one version of a document to the next.
    pub(super) fn carry_over(&mut self, old: &Instance, new: &Instance) {
        let follow = |task: usize| index_after_edit(task, old, new);
        let select = if let Some((from, to)) = self.arc {
            match (follow(from), follow(to)) {
                (Some(from), Some(to)) => Select::Arc { from, to },
                _ => Select::NOTHING,
            }
        } else if self.tasks.len() > MAX_TASKS_FOLLOWED && old.tasks().len() != new.tasks().len() {
            Select::NOTHING
        } else {
            Select::Tasks(self.tasks.iter().filter_map(|&task| follow(task)).collect())
        };
        self.change(select, new);
    }
}

/// Adds a task to a sorted list, or takes it out.
fn toggle(tasks: &mut Vec<usize>, task: usize) {
    match tasks.binary_search(&task) {
        Ok(index) => {
            tasks.remove(index);
        }
        Err(index) => tasks.insert(index, task),
    }
}

/// Returns a task's index after an edit, or `None` if the task was deleted. The task is found by name, or at its old
/// index if it was renamed.
pub(super) fn index_after_edit(task: usize, old: &Instance, new: &Instance) -> Option<usize> {
    let id = &old.tasks().get(task)?.id;
    let is_in_place = new.tasks().get(task).is_some_and(|same| same.id == *id);
    if is_in_place {
        return Some(task);
    }
    if let Some(moved) = new.find(id) {
        return Some(moved);
    }
    let was_renamed = old.tasks().len() == new.tasks().len();
    was_renamed.then_some(task)
}
