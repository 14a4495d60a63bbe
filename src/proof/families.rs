//! The families that make the guarantees asymptotically tight (section 6), with the paper's
//! misprints corrected as docs/algorithm.md describes.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::model::{Document, Instance, InstanceError, Point, Task, Time, limits};
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    H,
    G,
    /// G with one more task that holds Δ* at 0, where the paper's bad list is the algorithm's.
    GWithZ,
}

/// One instance of a family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FamilyMember {
    pub family: Family,
    /// The number of blocks, x.
    pub blocks: usize,
    pub processors: usize,
}

impl Default for FamilyMember {
    fn default() -> Self {
        Self { family: Family::H, blocks: 3, processors: 3 }
    }
}

pub(super) struct RowSize {
    /// The number of b tasks, which have no successors.
    b_tasks: usize,
    a_tasks: usize,
}

impl RowSize {
    pub(super) fn total(&self) -> usize {
        self.b_tasks + self.a_tasks
    }
}

pub(super) fn row_size(processors: usize, row: usize) -> RowSize {
    let period = processors.div_ceil(2);
    match period - row % period {
        1 => RowSize { b_tasks: 0, a_tasks: 2 },
        2 => RowSize { b_tasks: processors, a_tasks: 1 },
        _ => RowSize { b_tasks: processors, a_tasks: 2 },
    }
}

impl Family {
    pub const ALL: [Family; 3] = [Family::H, Family::G, Family::GWithZ];

    pub fn symbol(self) -> &'static str {
        match self {
            Family::H => "H",
            Family::G => "G",
            Family::GWithZ => "G+z",
        }
    }

    /// The numbers of processors for which it is defined and one block is within the task limit.
    pub fn processors(self) -> RangeInclusive<usize> {
        match self {
            Family::H => 3..=4,
            Family::G | Family::GWithZ => 5..=200,
        }
    }

    /// Short for [`FamilyMember::build`].
    pub fn build(self, blocks: usize, processors: usize) -> Result<Document, Message> {
        FamilyMember { family: self, blocks, processors }.build()
    }
}

impl FamilyMember {
    /// A formula, the same in every language.
    pub fn name(self) -> String {
        let Self { family, blocks, processors } = self;
        let (letter, suffix) = family.symbol().split_at(1);
        format!("{letter}(x={blocks},m={processors}){suffix}")
    }

    /// The instance, drawn in the paper's rows.
    pub fn build(self) -> Result<Document, Message> {
        if !self.family.processors().contains(&self.processors) || self.blocks == 0 {
            let (least, most) = self.family.processors().into_inner();
            return Err(msg!("error.family", family = self.family.symbol(), least, most));
        }
        Ok(self.assemble()?)
    }

    fn assemble(self) -> Result<Document, InstanceError> {
        let Self { family, blocks, processors } = self;
        let period = processors.div_ceil(2);
        let window = if family == Family::H { 2 } else { 3 };
        let spot = |row: usize, level: f64| Some(Point::near(124.0 * level, 112.0 * row as f64));
        let (mut tasks, mut positions, mut arcs) = (Vec::new(), Vec::new(), Vec::new());
        if family == Family::GWithZ {
            tasks.push(Task::new("z", 0, 1));
            positions.push(spot(0, processors as f64 + 2.0));
        }
        let mut parents: Vec<usize> = Vec::new();
        for row in 0..blocks.saturating_mul(period) {
            if tasks.len() > limits::TASKS {
                return Err(InstanceError::TooManyTasks);
            }
            let RowSize { b_tasks: b_count, a_tasks: a_count } = row_size(processors, row);
            // The b tasks stand first, which makes the bad tie-break the default one.
            let b_tasks = (0..b_count).map(|k| ('b', k, k >= period, if k < period { k } else { k + a_count }));
            let a_tasks = (0..a_count).map(|k| ('a', k, k == 1, period + k));
            for (letter, k, from_second, level) in b_tasks.chain(a_tasks) {
                let parent = if from_second { parents.last() } else { parents.first() };
                arcs.extend(parent.map(|&parent| (parent, tasks.len())));
                tasks.push(Task::new(format!("{letter}{row}_{}", k + 1), row as Time, row as Time + window));
                positions.push(spot(row, level as f64 - if b_count == 0 { 0.5 } else { 0.0 }));
            }
            parents = (tasks.len() - a_count..tasks.len()).collect();
        }
        Document::new(self.name(), Instance::new(processors, tasks, arcs)?, positions)
    }
}
