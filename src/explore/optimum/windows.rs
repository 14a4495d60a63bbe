//! The slots that each task can take in a schedule that meets a shift.
//!
//! Modified due dates close the windows from the right. The same test with time and arcs reversed
//! closes them from the left, and each side can then move the other.

use crate::algorithm::Problem;
use crate::algorithm::due_dates::one_pass;
use crate::model::{Instance, Task, Time};

const MOST_ROUNDS: usize = 2;

/// Both dates rise strictly along every arc.
#[derive(Clone, PartialEq)]
pub struct Windows {
    pub release: Vec<Time>,
    pub due: Vec<Time>,
}

impl Windows {
    /// Narrower windows that admit a schedule whenever these do, or `None` if these admit none.
    pub fn narrowed(mut self, instance: &Instance) -> Option<Self> {
        let arcs: Vec<(usize, usize)> = instance.graph().arcs().collect();
        let reversed: Vec<(usize, usize)> = arcs.iter().map(|&(from, to)| (to, from)).collect();
        for _ in 0..MOST_ROUNDS {
            let before = self.clone();
            for arcs in [&reversed, &arcs] {
                self = self.mirrored(0).consistent(instance.processors(), arcs)?;
            }
            if self == before {
                break;
            }
        }
        Some(self)
    }

    /// With time running backwards from `end`.
    pub fn mirrored(self, end: Time) -> Self {
        let mirror = |times: Vec<Time>| times.into_iter().map(|time| end - time).collect();
        Self { release: mirror(self.due), due: mirror(self.release) }
    }

    /// With modified due dates. Windows that span more than an instance may are left as they are.
    fn consistent(self, processors: usize, arcs: &[(usize, usize)]) -> Option<Self> {
        let start = *self.release.iter().min()?;
        let task = |index: usize| Task::new(index.to_string(), self.release[index] - start, self.due[index] - start);
        let Ok(instance) = Instance::new(processors, (0..self.due.len()).map(task).collect(), arcs.to_vec()) else {
            return Some(self);
        };
        let due = one_pass(&Problem::new(&instance), 0).due_dates(&instance)?;
        Some(Self { due: due.into_iter().map(|due| due + start).collect(), ..self })
    }
}
