//! How well every rule does on one instance, for the page's batches and for `gj compare`.

use serde::{Deserialize, Serialize};

use super::optimum::Bounds;
use crate::model::Rule;
use crate::model::{Instance, Time};
use crate::rules;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scores {
    /// L* is from `lower` to `upper`.
    pub lower: Time,
    pub upper: Time,
    /// The Lmax of each rule, in the order of `Rule::AUTOMATIC`.
    lmax: [Time; Rule::AUTOMATIC.len()],
}

impl Scores {
    /// Runs the other rules, which may improve the upper bound. `own_lmax` is that of Garey and Johnson's algorithm.
    pub fn new(instance: &Instance, own_lmax: Time, bounds: &Bounds) -> Self {
        let lmax_of = |rule: Rule| if rule == Rule::GareyJohnson { own_lmax } else { rules::run(rule, instance).lmax };
        let lmax = Rule::AUTOMATIC.map(lmax_of);
        Self { lower: bounds.lower, upper: lmax.into_iter().fold(bounds.upper, Time::min), lmax }
    }

    /// Panics unless the rule is one of `Rule::AUTOMATIC`.
    pub fn lmax(&self, rule: Rule) -> Time {
        self.lmax[rule as usize]
    }

    /// How far the rule is behind the best schedule known.
    pub fn gap(&self, rule: Rule) -> Time {
        self.lmax(rule) - self.upper
    }

    pub fn is_proved(&self) -> bool {
        self.lower == self.upper
    }

    /// The rules' names, with commas between them.
    pub fn csv_headings() -> String {
        Rule::AUTOMATIC.into_iter().map(Rule::key).collect::<Vec<_>>().join(",")
    }

    /// The two bounds and then each rule's Lmax, with commas between them.
    pub fn csv_cells(&self) -> String {
        let values = [self.lower, self.upper].into_iter().chain(Rule::AUTOMATIC.into_iter().map(|one| self.lmax(one)));
        values.map(|value| value.to_string()).collect::<Vec<_>>().join(",")
    }
}
