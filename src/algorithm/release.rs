//! Step 1: a task cannot start until one unit after each predecessor can.

use crate::model::{Instance, Time};

/// The least release times with r_j ≥ r_i + 1 along every arc i → j. O(tasks + arcs).
///
/// ```
/// # use garey_johnson::{Instance, Task, algorithm::release};
/// let chain = Instance::new(1, vec![Task::new("a", 4, 0), Task::new("b", 0, 0)], vec![(0, 1)]);
/// assert_eq!(release::effective(&chain.unwrap()), [4, 5]);
/// ```
pub fn effective(instance: &Instance) -> Vec<Time> {
    let graph = instance.graph();
    let mut release: Vec<Time> = instance.tasks().iter().map(|task| task.release).collect();
    for &task in graph.topological_order() {
        for &next in graph.successors(task) {
            release[next] = release[next].max(release[task] + 1);
        }
    }
    release
}
