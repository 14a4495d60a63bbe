//! How many of a batch's instances have each gap, for each rule and one value of m.

use serde::{Deserialize, Serialize};

use super::batch::{Batch, BatchRow};
use crate::model::Rule;
use crate::model::Time;
use crate::text::{Message, msg};

/// The gap in the last column is between these two limits. That column also counts all larger gaps.
const MIN_LAST_GAP: Time = 2;
const MAX_LAST_GAP: Time = 5;

/// One bar of a histogram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bar {
    pub rule: Rule,
    /// The gap of the bar's column.
    pub gap: Time,
}

impl Bar {
    /// Whether the bar counts this instance.
    pub fn counts(self, row: &BatchRow) -> bool {
        row.scores.gap(self.rule).min(MAX_LAST_GAP) == self.gap
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HistogramRow {
    pub rule: Rule,
    /// The number of instances in each column, from gap 0 on.
    pub counts: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Histogram {
    pub processors: usize,
    pub instances: usize,
    /// The number of instances without a proved optimum, whose true gaps may be larger.
    pub unproved: usize,
    pub rows: Vec<HistogramRow>,
    widest_gap: Time,
}

impl Histogram {
    pub fn of(batch: &Batch, processors: usize) -> Self {
        let scores: Vec<_> = batch.rows_on(processors).map(|row| &row.scores).collect();
        let gaps = |rule: Rule| scores.iter().map(move |scores| scores.gap(rule));
        let widest_gap = Rule::AUTOMATIC.into_iter().flat_map(gaps).max().unwrap_or(0);
        let last_gap = widest_gap.clamp(MIN_LAST_GAP, MAX_LAST_GAP);
        let row = |rule: Rule| {
            let mut counts = vec![0; last_gap as usize + 1];
            gaps(rule).for_each(|gap| counts[gap.min(last_gap) as usize] += 1);
            HistogramRow { rule, counts }
        };
        let unproved = scores.iter().filter(|scores| !scores.is_proved()).count();
        Self {
            processors,
            instances: scores.len(),
            unproved,
            rows: Rule::AUTOMATIC.into_iter().map(row).collect(),
            widest_gap,
        }
    }

    /// The histogram for each value of m that the batch has reached.
    pub fn sweep(batch: &Batch) -> Vec<Self> {
        let all = batch.request.processors().map(|processors| Self::of(batch, processors));
        all.take_while(|histogram| histogram.instances > 0).collect()
    }

    /// The gap of each column.
    pub fn gaps(&self) -> impl Iterator<Item = Time> + use<> {
        0..=self.widest_gap.clamp(MIN_LAST_GAP, MAX_LAST_GAP)
    }

    pub fn heading(&self, gap: Time) -> Message {
        let counts_larger_gaps = gap == MAX_LAST_GAP && self.widest_gap > gap;
        if counts_larger_gaps { msg!("random.gap-or-more", gap) } else { msg!("random.gap", gap) }
    }

    /// The share of the instances that `count` is, from 0 to 1.
    pub fn share(&self, count: usize) -> f64 {
        count as f64 / self.instances.max(1) as f64
    }
}
