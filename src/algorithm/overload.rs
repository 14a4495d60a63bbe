//! The plainest reason why due dates cannot be met: a window with more tasks than places, whatever the arcs.

use super::list;
use crate::model::{Interval, Time};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overload {
    pub window: Interval,
    /// All those released within the window and due within it, in instance order.
    pub tasks: Vec<usize>,
}

/// Any such window. Each task must be due after its release time. O(n log n).
///
/// Earliest due date first meets all the dates if no window is overloaded. If it misses one, that date ends an
/// overloaded window, which starts at the release time of one of the tasks due by then.
pub fn find_overload(processors: usize, release: &[Time], due: &[Time]) -> Option<Overload> {
    let (worst, lateness) = list::worst_without_arcs(processors, release, due)?;
    if lateness <= 0 {
        return None;
    }
    let end = due[worst];
    let urgent = || (0..due.len()).filter(|&task| due[task] <= end);
    let mut releases: Vec<Time> = urgent().map(|task| release[task]).collect();
    releases.sort_unstable();
    let is_overloaded = |index: usize| (releases.len() - index) as Time > processors as Time * (end - releases[index]);
    let start = releases[(0..releases.len()).rfind(|&index| is_overloaded(index))?];
    Some(Overload { window: Interval { start, end }, tasks: urgent().filter(|&task| release[task] >= start).collect() })
}
