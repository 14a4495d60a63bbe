//! What PSPLIB and Patterson files share: jobs numbered from 1 that list their successors.

use crate::formats::{Import, ReadError, push_arc, read_error};
use crate::model::{Document, Instance, InstanceError, Task, limits};
use crate::text::msg;

pub struct Project {
    /// For each job read so far, whether its duration is not 0.
    pub takes_time: Vec<bool>,
    announced: usize,
    arcs: Vec<(usize, usize)>,
}

impl Project {
    pub fn new(announced: usize) -> Result<Self, ReadError> {
        if announced > limits::TASKS + 2 {
            return Err(InstanceError::TooManyTasks.into());
        }
        Ok(Self { takes_time: Vec::new(), announced, arcs: Vec::new() })
    }

    /// Gives the latest job a successor.
    pub fn precede(&mut self, successor: usize) -> Result<(), ReadError> {
        let job = self.takes_time.len();
        if !(1..=self.announced).contains(&successor) {
            return Err(read_error!("project.successor", job, successor, count = self.announced));
        }
        push_arc(&mut self.arcs, (job - 1, successor - 1))
    }

    pub fn cut_short(&self) -> ReadError {
        read_error!("project.short", count = self.announced)
    }

    /// Drops the first and last jobs if they are dummies. The others keep their numbers as ids.
    pub fn finish(self) -> Result<Import, ReadError> {
        let Self { takes_time, announced, mut arcs } = self;
        let has_entry = takes_time.first() == Some(&false) && arcs.iter().all(|&(_, to)| to != 0);
        let has_exit =
            announced > 1 && takes_time.last() == Some(&false) && arcs.iter().all(|&(from, _)| from != announced - 1);
        let kept = usize::from(has_entry)..announced - usize::from(has_exit);
        arcs.retain(|(from, to)| kept.contains(from) && kept.contains(to));
        arcs.iter_mut().for_each(|arc| *arc = (arc.0 - kept.start, arc.1 - kept.start));
        let dummies = announced - kept.len();
        let tasks = kept.map(|job| Task::new((job + 1).to_string(), 0, 0)).collect();
        let instance = Instance::new(limits::DEFAULT_PROCESSORS, tasks, arcs)?;

        let mut notes = vec![msg!("note.durations"), msg!("project.resources")];
        notes.extend((dummies > 0).then(|| msg!("note.dummies", count = dummies)));
        Ok(Import { notes, has_processors: false, ..Document::from(instance).into() })
    }
}
