//! The tasks or the arc that the user has picked.

use std::rc::Rc;

use crate::model::Instance;

#[derive(Clone, Debug, PartialEq)]
pub enum Select {
    Tasks(Vec<usize>),
    Toggle(usize),
    Arc(usize, usize),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    /// In rising order.
    pub tasks: Rc<Vec<usize>>,
    pub arc: Option<(usize, usize)>,
}

/// Adds a task to a sorted list, or takes it out.
pub(super) fn toggle(tasks: &mut Vec<usize>, task: usize) {
    match tasks.binary_search(&task) {
        Ok(place) => drop(tasks.remove(place)),
        Err(place) => tasks.insert(place, task),
    }
}

impl Selection {
    pub fn change(&mut self, select: Select, instance: &Instance) {
        match select {
            Select::Tasks(mut tasks) => {
                tasks.sort_unstable();
                tasks.dedup();
                *self = Self { tasks: tasks.into(), arc: None };
            }
            Select::Toggle(task) => {
                toggle(Rc::make_mut(&mut self.tasks), task);
                self.arc = None;
            }
            Select::Arc(from, to) => *self = Self { tasks: Rc::default(), arc: Some((from, to)) },
        }
        self.keep_within(instance);
    }

    fn keep_within(&mut self, instance: &Instance) {
        Rc::make_mut(&mut self.tasks).retain(|&task| task < instance.tasks().len());
        self.arc = self.arc.filter(|&(from, to)| instance.graph().has_arc(from, to));
    }

    /// Follows the selected tasks from one version of a document to the next.
    pub fn carry_over(&mut self, old: &Instance, new: &Instance) {
        let moved = |task: usize| follow(task, old, new);
        match self.arc {
            Some((from, to)) => {
                self.arc = moved(from).zip(moved(to)).filter(|&(from, to)| new.graph().has_arc(from, to))
            }
            // Finding many tasks by name would take quadratic time.
            None if self.tasks.len() > 100 && old.tasks().len() != new.tasks().len() => *self = Self::default(),
            None => self.change(Select::Tasks(self.tasks.iter().filter_map(|&task| moved(task)).collect()), new),
        }
    }

    pub fn single(&self) -> Option<usize> {
        (self.tasks.len() == 1).then(|| self.tasks[0])
    }
}

/// The task's index after an edit: by its name, or in place if it was renamed.
pub(super) fn follow(task: usize, old: &Instance, new: &Instance) -> Option<usize> {
    let id = &old.tasks().get(task)?.id;
    if new.tasks().get(task).is_some_and(|same| same.id == *id) {
        return Some(task);
    }
    new.find(id).or((old.tasks().len() == new.tasks().len()).then_some(task))
}
