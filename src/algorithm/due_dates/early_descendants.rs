//! The windows that the test of slack leaves out: those that hold only *early* descendants of i,
//! which are the ones released before s.
//!
//! Only s = D_i has to be tried. Raising s to D_i takes no descendant out of S and shortens the
//! window, so it stays full, and its deadline gets no later.

use super::{FullWindow, Window};
use crate::algorithm::Problem;
use crate::model::Time;

/// Whether the descendants of `task` surely fit after its due date, so that they cannot lower it.
/// O(successors), where counting them one by one takes O(n).
///
/// Let f be the earliest due date of a successor, and so of any descendant. No window that ends
/// before f holds a descendant. For d ≥ f, take the successor j with the most descendants. It is
/// settled, so at most m(d − f) of them are due by d, or they would have lowered D_j below f. If
/// i's other descendants number at most m(f − D_i), then at most m(d − D_i) are due by d in all.
pub fn fit_behind_a_successor(problem: &Problem, task: usize, due: &[Time]) -> bool {
    let successors = problem.instance.graph().successors(task);
    let Some(first_due) = successors.iter().map(|&next| due[next]).min() else { return true };
    let max_behind_one = successors.iter().map(|&next| problem.descendants.count(next)).fold(0, usize::max);
    let others = problem.descendants.count(task) - max_behind_one;
    others as Time <= problem.processors() * (first_due - due[task])
}

/// Scratch space, kept from task to task to save allocations.
#[derive(Default)]
pub struct EarlyDescendants {
    /// The number of early descendants that are due at each offset d − D_i.
    counts: Vec<usize>,
}

impl EarlyDescendants {
    /// The window from s = `due` that the early descendants overfill the most, if any. O(n).
    ///
    /// The test of slack must have cleared `due`. A window that is overfilled then holds no other
    /// task, so the count is all of S. Its deadline is final: the windows with a smaller d that it
    /// lets in hold no descendant, and a smaller s makes no more descendants early.
    pub fn fullest_window(
        &mut self,
        problem: &Problem,
        task: usize,
        due: Time,
        due_by_rank: &[Time],
    ) -> Option<FullWindow> {
        let processors = problem.instance.processors();
        let descendants = problem.descendants.of(task);
        let early_ranks = problem.released_before(due);

        // A window longer than `longest` has room for all the early descendants. Descendants that are due later share
        // one last entry, which keeps the table small however large the times are.
        let longest = descendants.count_below(early_ranks) / processors;
        let beyond = longest + 1;
        self.counts.clear();
        self.counts.resize(beyond + 1, 0);
        let counts = &mut self.counts[..];
        // `for_each` runs through the words of bits faster than `for` does.
        descendants.below(early_ranks).for_each(|rank| {
            let length = (due_by_rank[rank] - due).min(beyond as Time);
            counts[length as usize] += 1;
        });

        let mut due_within = 0;
        let mut greatest_excess = 0;
        let mut fullest_length = 0;
        for (length, count) in counts[..=longest].iter().enumerate() {
            due_within += count;
            let capacity = processors * length;
            if due_within > capacity + greatest_excess {
                greatest_excess = due_within - capacity;
                fullest_length = length;
            }
        }
        if greatest_excess == 0 {
            return None;
        }
        Some(FullWindow {
            window: Window { task, start: due, end: due + fullest_length as Time },
            deadline: due - greatest_excess.div_ceil(processors) as Time,
        })
    }
}
