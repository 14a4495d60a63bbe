//! The settings of the Hunt and Random tools. They outlast the tool's panel, as its results do.

use crate::explore::generate::{Dating, GraphShape, Recipe};
use crate::explore::hunt;

/// The fewest processors on which the algorithm can miss the optimum.
const DEFAULT_PROCESSORS: usize = 3;
pub const DEFAULT_SEED: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ToolForms {
    pub hunt: hunt::HuntRequest,
    pub recipe: Recipe,
    /// The slack for dates from path lengths, which is remembered while the recipe has other dates.
    pub slack: u32,
    /// The number of instances in a batch.
    pub batch_size: u32,
}

impl Default for ToolForms {
    fn default() -> Self {
        Self {
            hunt: hunt::HuntRequest { processors: DEFAULT_PROCESSORS, tasks: 18, seed: DEFAULT_SEED },
            recipe: Recipe {
                shape: GraphShape::ALL[0],
                tasks: 16,
                processors: DEFAULT_PROCESSORS,
                dating: Dating::Random,
                seed: DEFAULT_SEED,
            },
            slack: 1,
            batch_size: 500,
        }
    }
}
