//! Tasks, arcs and processors that are known to be within the limits and free of cycles.

use std::collections::HashSet;
use std::sync::Arc;

use super::{Graph, InstanceError, Time, limits};

/// A task that takes one unit of time.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Task {
    /// Its name: any non-blank text of up to 200 characters.
    pub id: String,
    /// The earliest time at which it may start (r).
    pub release: Time,
    /// The time by which it should be complete (d).
    pub due: Time,
}

impl Task {
    pub fn new(id: impl Into<String>, release: Time, due: Time) -> Self {
        Self { id: id.into(), release, due }
    }
}

/// A valid scheduling problem. Clones share their data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    processors: usize,
    tasks: Arc<Vec<Task>>,
    graph: Arc<Graph>,
}

fn check_processors(count: usize) -> Result<usize, InstanceError> {
    if limits::PROCESSORS.contains(&count) {
        Ok(count)
    } else {
        Err(InstanceError::Processors(count.try_into().unwrap_or(i64::MAX)))
    }
}

fn check_tasks(tasks: &[Task]) -> Result<(), InstanceError> {
    if tasks.len() > limits::TASKS {
        return Err(InstanceError::TooManyTasks);
    }
    let mut seen = HashSet::with_capacity(tasks.len());
    for (index, Task { id, release, due }) in tasks.iter().enumerate() {
        if id.trim().is_empty() {
            return Err(InstanceError::BlankId(index));
        } else if id.chars().count() > limits::NAME_CHARACTERS {
            return Err(InstanceError::LongId(id.clone()));
        } else if !seen.insert(id) {
            return Err(InstanceError::RepeatedId(id.clone()));
        } else if !limits::RELEASE.contains(release) {
            return Err(InstanceError::Release(id.clone(), *release));
        } else if !limits::DUE.contains(due) {
            return Err(InstanceError::Due(id.clone(), *due));
        }
    }
    Ok(())
}

impl Instance {
    /// An arc `(i, j)` holds indices into `tasks` and makes `i` precede `j`; repeats count once.
    /// The order of `tasks` breaks ties.
    pub fn new(processors: usize, tasks: Vec<Task>, arcs: Vec<(usize, usize)>) -> Result<Self, InstanceError> {
        check_processors(processors)?;
        check_tasks(&tasks)?;
        if let Some(end) = arcs.iter().map(|&(from, to)| from.max(to)).find(|&end| end >= tasks.len()) {
            return Err(InstanceError::ArcEnd(end));
        }
        let graph = Graph::new(tasks.len(), arcs).map_err(|cycle| {
            InstanceError::Cycle(cycle.into_iter().map(|task| (task, tasks[task].id.clone())).collect())
        })?;
        if graph.arc_count() > limits::ARCS {
            return Err(InstanceError::TooManyArcs);
        }
        Ok(Self { processors, tasks: Arc::new(tasks), graph: Arc::new(graph) })
    }

    pub fn processors(&self) -> usize {
        self.processors
    }

    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    #[doc(hidden)]
    pub fn empty() -> Self {
        Self { processors: limits::DEFAULT_PROCESSORS, tasks: Arc::default(), graph: Arc::default() }
    }

    #[doc(hidden)]
    pub fn has_release_times(&self) -> bool {
        self.tasks().iter().any(|task| task.release != 0)
    }

    /// Whether any due date differs from 0. If none does, Lmax is the makespan.
    pub fn has_due_dates(&self) -> bool {
        self.tasks().iter().any(|task| task.due != 0)
    }

    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    #[doc(hidden)]
    pub fn find(&self, id: &str) -> Option<usize> {
        self.tasks.iter().position(|task| task.id == id)
    }

    #[doc(hidden)]
    pub fn with_processors(&self, count: usize) -> Result<Self, InstanceError> {
        Ok(Self { processors: check_processors(count)?, ..self.clone() })
    }

    /// The same graph with changed names or dates.
    #[doc(hidden)]
    pub fn with_tasks(&self, change: impl FnOnce(&mut [Task])) -> Result<Self, InstanceError> {
        let mut tasks = self.tasks.to_vec();
        change(&mut tasks);
        check_tasks(&tasks)?;
        Ok(Self { tasks: Arc::new(tasks), ..self.clone() })
    }

    /// The tasks `kept`, in that order, with the arcs among them.
    #[doc(hidden)]
    pub fn select(&self, kept: &[usize]) -> Result<Self, InstanceError> {
        let mut new_index = vec![None; self.tasks.len()];
        for (index, &task) in kept.iter().enumerate() {
            new_index[task] = Some(index);
        }
        let arcs = self.graph.arcs().filter_map(|(from, to)| new_index[from].zip(new_index[to]));
        let tasks = kept.iter().map(|&task| self.tasks[task].clone());
        Self::new(self.processors, tasks.collect(), arcs.collect())
    }
}
