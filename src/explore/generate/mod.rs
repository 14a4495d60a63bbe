//! Seeded random instances, and dates for a graph that has none.

pub mod batch;
pub mod histogram;

use serde::{Deserialize, Serialize};

use super::random::RandomNumbers;
use crate::algorithm::release;
use crate::model::{Document, Instance, InstanceError, Task, Time, limits};
use crate::rules::hu::levels;
use crate::text::{Message, msg, plain};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GraphShape {
    /// Layers of 1 to 2m tasks, each task following one to three of the layer before.
    Layered,
    /// Every task but the last has one successor.
    InTree,
    /// Every task but the first has one predecessor.
    OutTree,
    Independent,
}

impl GraphShape {
    pub const ALL: [GraphShape; 4] =
        [GraphShape::Layered, GraphShape::InTree, GraphShape::OutTree, GraphShape::Independent];

    pub fn name(self) -> Message {
        match self {
            GraphShape::Layered => msg!("shape.layered"),
            GraphShape::InTree => msg!("shape.in-tree"),
            GraphShape::OutTree => msg!("shape.out-tree"),
            GraphShape::Independent => msg!("shape.independent"),
        }
    }

    fn arcs(self, size: usize, processors: usize, random: &mut RandomNumbers) -> Vec<(usize, usize)> {
        match self {
            GraphShape::Layered => layered_arcs(size, processors, random),
            GraphShape::InTree => (1..size).map(|count| (size - 1 - count, size - 1 - random.below(count))).collect(),
            GraphShape::OutTree => (1..size).map(|task| (random.below(task), task)).collect(),
            GraphShape::Independent => Vec::new(),
        }
    }
}

fn layered_arcs(size: usize, processors: usize, random: &mut RandomNumbers) -> Vec<(usize, usize)> {
    let (mut arcs, mut previous) = (Vec::new(), 0..0);
    while previous.end < size {
        let layer = previous.end..size.min(previous.end + 1 + random.below(2 * processors));
        for task in layer.clone() {
            let count = previous.len().min(1 + random.below(3));
            arcs.extend((0..count).map(|_| (previous.start + random.below(previous.len()), task)));
        }
        previous = layer;
    }
    arcs
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dating {
    /// Every date is 0, so Lmax is the length of the schedule.
    Zero,
    /// With enough processors, r is a task's earliest start, and d is `slack` after its latest
    /// completion in a shortest schedule.
    PathLengths { slack: u32 },
    /// With h the longer of the longest path and n/m, r is from 0 to h/2 and d − r from 1 to 1 + h/2.
    Random,
}

impl Dating {
    pub fn name(self) -> Message {
        match self {
            Dating::Zero => msg!("dating.zero"),
            Dating::PathLengths { .. } => msg!("dating.path-lengths"),
            Dating::Random => msg!("dating.random"),
        }
    }

    /// Returns the same graph with new dates. Only `Random` uses the seed. Fails only if the slack is so large that a
    /// due date exceeds its limit.
    pub fn apply(self, instance: &Instance, seed: u32) -> Result<Instance, InstanceError> {
        self.draw(instance, &mut RandomNumbers::new(seed))
    }

    fn draw(self, instance: &Instance, random: &mut RandomNumbers) -> Result<Instance, InstanceError> {
        let undated =
            instance.with_tasks(|tasks| tasks.iter_mut().for_each(|task| (task.release, task.due) = (0, 0)))?;
        let depth = release::effective(&undated);
        let height: Vec<Time> = levels(instance).into_iter().map(|level| level - 1).collect();
        let longest = height.iter().max().map_or(0, |arcs| arcs + 1);
        let choices = 1 + depth.len().div_ceil(instance.processors()).max(longest as usize) / 2;
        undated.with_tasks(|tasks| {
            for (index, task) in tasks.iter_mut().enumerate() {
                (task.release, task.due) = match self {
                    Dating::Zero => (0, 0),
                    Dating::PathLengths { slack } => (depth[index], longest - height[index] + Time::from(slack)),
                    Dating::Random => {
                        let release = random.below(choices) as Time;
                        (release, release + 1 + random.below(choices) as Time)
                    }
                };
            }
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub shape: GraphShape,
    pub tasks: usize,
    pub processors: usize,
    pub dating: Dating,
    pub seed: u32,
}

impl Recipe {
    /// Describes all the recipe's settings in one line.
    pub fn describe(&self) -> Message {
        let dates = match self.dating {
            Dating::Zero => msg!("generate.zero"),
            Dating::PathLengths { slack } => msg!("generate.slack", slack = Time::from(slack)),
            Dating::Random => msg!("generate.random"),
        };
        // A seed is a name, so its digits are not grouped.
        let seed = self.seed.to_string();
        msg!("generate.recipe", shape = self.shape.name(), n = self.tasks, m = self.processors, dates, seed)
    }

    /// The tasks are named T1, T2, … and have no positions.
    pub fn build(&self) -> Result<Document, InstanceError> {
        if self.tasks > limits::TASKS {
            return Err(InstanceError::TooManyTasks);
        }
        let processors = Instance::empty().with_processors(self.processors)?.processors();
        let mut random = RandomNumbers::new(self.seed);
        let tasks = (1..=self.tasks).map(|number| Task::new(format!("T{number}"), 0, 0)).collect();
        let graph = Instance::new(processors, tasks, self.shape.arcs(self.tasks, processors, &mut random))?;
        let title = plain!("generate.title", shape = self.shape.name(), seed = self.seed.to_string());
        Document::new(title, self.dating.draw(&graph, &mut random)?, Vec::new())
    }
}
