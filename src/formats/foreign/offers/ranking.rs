//! The order of the offers.

use crate::model::{Instance, Time};

/// The quality of an offer, compared field by field. Sound time windows come first, because two wrong columns seldom
/// form them by chance.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    has_sound_windows: bool,
    has_arcs: bool,
    has_plausible_dates: bool,
}

impl Rank {
    pub fn of(instance: &Instance) -> Self {
        let has_plausible_dates = has_plausible_dates(instance);
        Self {
            has_sound_windows: has_plausible_dates && instance.tasks().iter().any(|task| task.release > 0),
            has_arcs: instance.graph().arc_count() > 0,
            has_plausible_dates,
        }
    }
}

fn has_dates(instance: &Instance) -> bool {
    instance.tasks().iter().any(|task| (task.release, task.due) != (0, 0))
}

/// Whether every task could meet its due date on unlimited processors, and no due date is far beyond the schedule.
/// Durations that are mistaken for due dates seldom pass both tests.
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
