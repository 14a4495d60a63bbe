//! The settings of the Hunt and Random tools. They outlast the tool's panel, as its results do.

use crate::explore::generate::batch::BatchRequest;
use crate::explore::generate::histogram::Bar;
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
    /// The number of instances in a batch, for each value of m.
    pub batch_size: u32,
    /// The number of values of m in a batch.
    pub sweep: usize,
    /// The value of m whose histogram is shown.
    pub histogram_processors: usize,
    /// The bar of the histogram whose instances are listed.
    pub open_bar: Option<Bar>,
}

impl ToolForms {
    pub fn batch_request(&self) -> BatchRequest {
        BatchRequest { recipe: self.recipe, seeds: self.batch_size, sweep: self.sweep }
    }
}

impl Default for ToolForms {
    fn default() -> Self {
        Self {
            hunt: hunt::HuntRequest {
                processors: DEFAULT_PROCESSORS,
                tasks: 18,
                seed: DEFAULT_SEED,
                restriction: hunt::Restriction::default(),
            },
            recipe: Recipe {
                shape: GraphShape::ALL[0],
                tasks: 16,
                processors: DEFAULT_PROCESSORS,
                dating: Dating::Random,
                seed: DEFAULT_SEED,
            },
            slack: 1,
            batch_size: 500,
            sweep: 1,
            histogram_processors: DEFAULT_PROCESSORS,
            open_bar: None,
        }
    }
}
