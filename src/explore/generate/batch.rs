//! Every rule on many instances from one recipe.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::Recipe;
use crate::algorithm::solve;
use crate::explore::effort::Watcher;
use crate::explore::optimum;
use crate::explore::rivals::Rule;
use crate::model::{InstanceError, Time};

/// The maximum number of instances in a batch. A larger request is truncated.
pub const MAX_INSTANCES: u32 = 100_000;
/// The number of turns that the exact solver gets on each instance.
const PROOF_TURNS: u32 = 100;

/// The results for the instance that the recipe generates from `seed`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BatchRow {
    pub seed: u32,
    /// L* is from `lower` to `upper`.
    pub lower: Time,
    pub upper: Time,
    /// The Lmax of Garey and Johnson's algorithm.
    pub lmax: Time,
    /// The Lmax of each rule, in the order of `Rule::ALL`.
    pub rivals: [Time; Rule::ALL.len()],
}

impl BatchRow {
    /// How far `rule`, or Garey–Johnson for `None`, is behind the best schedule known.
    pub fn gap(&self, rule: Option<Rule>) -> Time {
        rule.map_or(self.lmax, |rule| self.rivals[rule as usize]) - self.upper
    }
}

/// The results so far. A partial batch also serves as the progress report.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Batch {
    pub recipe: Recipe,
    pub total: u32,
    pub rows: Vec<BatchRow>,
}

impl Batch {
    /// Each gap that occurs, in rising order, with the number of instances that have it.
    pub fn histogram(&self, rule: Option<Rule>) -> Vec<(Time, usize)> {
        let mut counts = BTreeMap::new();
        self.rows.iter().for_each(|row| *counts.entry(row.gap(rule)).or_default() += 1);
        counts.into_iter().collect()
    }

    /// The number of rows without a proved optimum, whose true gaps may be larger.
    pub fn unproved(&self) -> usize {
        self.rows.iter().filter(|row| row.lower < row.upper).count()
    }

    /// A line for each instance, with each rule's Lmax.
    pub fn csv(&self) -> String {
        let heading =
            format!("seed,optimum-lower,optimum-upper,garey-johnson,{}\n", Rule::ALL.map(Rule::key).join(","));
        let lines = self.rows.iter().map(|BatchRow { seed, lower, upper, lmax, rivals }| {
            format!("{seed},{lower},{upper},{lmax},{}\n", rivals.map(|lmax| lmax.to_string()).join(","))
        });
        std::iter::once(heading).chain(lines).collect()
    }
}

/// Runs `count` instances, with seeds counting up from the recipe's, or as many as `watcher` allows.
/// A recipe without tasks gives no rows.
pub fn run(recipe: &Recipe, count: u32, watcher: Watcher<Batch>) -> Result<Batch, InstanceError> {
    let mut batch = Batch { recipe: *recipe, total: count.min(MAX_INSTANCES), rows: Vec::new() };
    for seed in (0..batch.total).map(|index| recipe.seed.wrapping_add(index)) {
        let instance = Recipe { seed, ..*recipe }.build()?.instance;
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
        let rivals = Rule::ALL.map(|rule| rule.schedule(&instance).lmax(&instance).unwrap_or(solution.lmax));
        let upper = rivals.into_iter().fold(bounds.upper, Time::min);
        batch.rows.push(BatchRow { seed, lower: bounds.lower, upper, lmax: solution.lmax, rivals });
    }
    Ok(batch)
}
