//! How likely an instance is to be the one that was meant.

use crate::model::{Instance, Time};

/// The greater is the likelier. Two columns seldom make sound windows by chance, so that counts most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Merit {
    has_sound_windows: bool,
    has_arcs: bool,
    has_plausible_dates: bool,
}

impl Merit {
    pub fn of(instance: &Instance) -> Self {
        let has_plausible_dates = has_plausible_dates(instance);
        Self {
            has_sound_windows: has_plausible_dates && instance.tasks().iter().any(|task| task.release > 0),
            has_arcs: instance.graph().arc_count() > 0,
            has_plausible_dates,
        }
    }
}

/// Whether it is more than bare names, which almost any text can be read as.
pub fn has_arcs_or_dates(instance: &Instance) -> bool {
    instance.graph().arc_count() > 0 || has_dates(instance)
}

fn has_dates(instance: &Instance) -> bool {
    instance.tasks().iter().any(|task| (task.release, task.due) != (0, 0))
}

/// Due dates leave each task room after its predecessors, and lie near the schedule. Durations seldom do both.
fn has_plausible_dates(instance: &Instance) -> bool {
    let (tasks, graph) = (instance.tasks(), instance.graph());
    let horizon = tasks.iter().map(|task| task.release).max().unwrap_or(0) + 2 * tasks.len() as Time;
    let mut earliest_end = vec![0; tasks.len()];
    for &task in graph.topological_order() {
        let ready = graph.predecessors(task).iter().map(|&before| earliest_end[before]).max().unwrap_or(0);
        earliest_end[task] = ready.max(tasks[task].release) + 1;
    }
    !has_dates(instance) || tasks.iter().zip(earliest_end).all(|(task, end)| (end..=horizon).contains(&task.due))
}
