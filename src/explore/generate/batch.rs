//! Every rule on many instances from one recipe.

use std::ops::{ControlFlow, RangeInclusive};

use serde::{Deserialize, Serialize};

use super::Recipe;
use crate::algorithm::solve;
use crate::explore::effort::Watcher;
use crate::explore::optimum;
use crate::explore::scores::Scores;
use crate::model::{InstanceError, limits};

/// The maximum number of instances in a batch, over all values of m. A larger request is truncated.
pub const MAX_INSTANCES: u32 = 100_000;
/// The maximum number of values of m in a batch. A plot has room for this many.
pub const MAX_SWEEP: usize = 16;
/// The number of turns that the exact solver gets on each instance.
const PROOF_TURNS: u32 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BatchRequest {
    /// The recipe of the first instance.
    pub recipe: Recipe,
    /// The number of seeds, which count up from the recipe's.
    pub seeds: u32,
    /// The number of values of m, which count up from the recipe's. Each gets an instance from every seed.
    pub sweep: usize,
}

impl BatchRequest {
    /// The values of m. There is always at least one.
    pub fn processors(&self) -> RangeInclusive<usize> {
        let first = self.recipe.processors;
        let last = first.saturating_add(self.sweep.clamp(1, MAX_SWEEP) - 1).min(*limits::PROCESSORS.end());
        first..=last.max(first)
    }

    pub fn is_sweep(&self) -> bool {
        self.processors().count() > 1
    }

    pub fn instance_count(&self) -> usize {
        self.seed_count() as usize * self.processors().count()
    }

    fn seed_count(&self) -> u32 {
        self.seeds.min(MAX_INSTANCES / self.processors().count() as u32)
    }

    /// Each seed goes through all values of m before the next, so that a stopped sweep still covers them evenly.
    fn recipes(self) -> impl Iterator<Item = Recipe> {
        let seeds = (0..self.seed_count()).map(move |index| self.recipe.seed.wrapping_add(index));
        seeds.flat_map(move |seed| self.processors().map(move |processors| Recipe { seed, processors, ..self.recipe }))
    }
}

/// The results for the instance that the batch's recipe generates from `seed` and `processors`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BatchRow {
    pub seed: u32,
    pub processors: usize,
    pub scores: Scores,
}

/// The results so far. A partial batch also serves as the progress report.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Batch {
    pub request: BatchRequest,
    pub rows: Vec<BatchRow>,
}

impl Batch {
    pub fn rows_on(&self, processors: usize) -> impl Iterator<Item = &BatchRow> {
        self.rows.iter().filter(move |row| row.processors == processors)
    }

    /// The recipe that generates the row's instance again.
    pub fn recipe_of(&self, row: &BatchRow) -> Recipe {
        Recipe { seed: row.seed, processors: row.processors, ..self.request.recipe }
    }

    /// A line for each instance, with each rule's Lmax.
    pub fn csv(&self) -> String {
        let heading = format!("seed,optimum-lower,optimum-upper,{},processors\n", Scores::csv_headings());
        let lines = self.rows.iter().map(|row| format!("{},{},{}\n", row.seed, row.scores.csv_cells(), row.processors));
        std::iter::once(heading).chain(lines).collect()
    }
}

/// Runs the request's instances, or as many as `watcher` allows. A recipe without tasks gives no rows.
pub fn run(request: BatchRequest, watcher: Watcher<Batch>) -> Result<Batch, InstanceError> {
    let mut batch = Batch { request, rows: Vec::new() };
    for recipe in request.recipes() {
        let instance = recipe.build()?.instance;
        let Some(solution) = solve(&instance) else { break };
        let (mut flow, mut turns) = (watcher(&batch), 0);
        let bounds = optimum::prove(&instance, &solution, &mut |_| {
            if flow.is_continue() {
                (flow, turns) = (watcher(&batch), turns + 1);
            }
            if turns > PROOF_TURNS { ControlFlow::Break(()) } else { flow }
        });
        if flow.is_break() {
            break;
        }
        let scores = Scores::new(&instance, solution.lmax, &bounds);
        batch.rows.push(BatchRow { seed: recipe.seed, processors: recipe.processors, scores });
    }
    Ok(batch)
}
