//! Steps 4 and 5: the list, and the list algorithm (section 3).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Instance, Schedule, Time};

/// The tasks by rising rank, such as a due date; ties keep the instance's order.
pub fn least_first(ranks: &[Time]) -> Vec<usize> {
    let mut list: Vec<usize> = (0..ranks.len()).collect();
    list.sort_by_key(|&task| ranks[task]);
    list
}

/// Fills slot after slot with the first m available tasks of `list`, jumping over slots in which
/// nothing can run. O(n log n + arcs), whatever the size of the times.
///
/// ```
/// # use garey_johnson::{Instance, Task, algorithm::list};
/// let pair = Instance::new(1, vec![Task::new("a", 7, 0), Task::new("b", 7, 0)], vec![]);
/// assert_eq!(list::schedule(&pair.unwrap(), &[1, 0]).completion(), [9, 8]);
/// ```
pub fn schedule(instance: &Instance, list: &[usize]) -> Schedule {
    let release: Vec<Time> = instance.tasks().iter().map(|task| task.release).collect();
    let completion = fill(instance.processors(), &release, list, |task| instance.graph().successors(task));
    Schedule::new(completion, list.iter().copied())
}

/// The task with the greatest lateness when arcs are ignored, and that lateness. Earliest due date
/// first is optimal there, so it is positive exactly when some window holds too many tasks.
pub fn worst_without_arcs(processors: usize, release: &[Time], due: &[Time]) -> Option<(usize, Time)> {
    let completion = fill(processors, release, &least_first(due), |_| &[]);
    (0..due.len()).map(|task| (task, completion[task] - due[task])).max_by_key(|&(_, lateness)| lateness)
}

/// Each task's slot under the list algorithm, with the arcs that `successors` gives.
fn fill<'a>(
    processors: usize,
    release: &[Time],
    list: &[usize],
    successors: impl Fn(usize) -> &'a [usize],
) -> Vec<Time> {
    let mut position = vec![0; list.len()];
    let mut predecessors_left = vec![0usize; list.len()];
    for (index, &task) in list.iter().enumerate() {
        position[task] = index;
        for &next in successors(task) {
            predecessors_left[next] += 1;
        }
    }
    // A task with no predecessor left waits in `unblocked`, by release time. From its release on it
    // waits in `available`, by position in the list.
    let sources = (0..list.len()).filter(|&task| predecessors_left[task] == 0);
    let mut unblocked: BinaryHeap<_> = sources.map(|task| Reverse((release[task], task))).collect();
    let mut available = BinaryHeap::new();
    let mut completion = vec![0; list.len()];
    let mut slot = 0;
    loop {
        slot += 1;
        if available.is_empty() {
            let Some(&Reverse((next_release, _))) = unblocked.peek() else { return completion };
            slot = slot.max(next_release + 1);
        }
        while let Some(&Reverse((next_release, task))) = unblocked.peek()
            && next_release < slot
        {
            unblocked.pop();
            available.push(Reverse(position[task]));
        }
        for _ in 0..processors {
            let Some(Reverse(index)) = available.pop() else { break };
            let task = list[index];
            completion[task] = slot;
            for &next in successors(task) {
                predecessors_left[next] -= 1;
                // It becomes available in the next slot at the earliest, never beside its predecessor.
                if predecessors_left[next] == 0 {
                    unblocked.push(Reverse((release[next], next)));
                }
            }
        }
    }
}
