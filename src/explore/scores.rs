//! How well every rule does on one instance, for the page's batches and for `gj compare`.

use serde::{Deserialize, Serialize};

use super::optimum::Bounds;
use super::rivals::Rule;
use crate::model::{Instance, Time};
use crate::text::{Message, msg};

/// Garey and Johnson's algorithm or one of its rivals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Contestant {
    GareyJohnson,
    Rival(Rule),
}

impl Contestant {
    /// In the order of the columns of a CSV file.
    pub fn all() -> impl Iterator<Item = Self> {
        std::iter::once(Self::GareyJohnson).chain(Rule::ALL.map(Self::Rival))
    }

    pub fn name(self) -> Message {
        match self {
            Self::GareyJohnson => msg!("app.name"),
            Self::Rival(rule) => rule.name(),
        }
    }

    /// Its name in CSV headings.
    fn key(self) -> &'static str {
        match self {
            Self::GareyJohnson => "garey-johnson",
            Self::Rival(rule) => rule.key(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scores {
    /// L* is from `lower` to `upper`.
    pub lower: Time,
    pub upper: Time,
    /// The Lmax of Garey and Johnson's algorithm.
    lmax: Time,
    /// The Lmax of each rule, in the order of `Rule::ALL`.
    rivals: [Time; Rule::ALL.len()],
}

impl Scores {
    /// Runs the rival rules. `lmax` is that of Garey and Johnson's algorithm. A rival may improve the upper bound.
    pub fn new(instance: &Instance, lmax: Time, bounds: &Bounds) -> Self {
        let rivals = Rule::ALL.map(|rule| rule.schedule(instance).lmax(instance).unwrap_or(lmax));
        Self { lower: bounds.lower, upper: rivals.into_iter().fold(bounds.upper, Time::min), lmax, rivals }
    }

    pub fn lmax(&self, contestant: Contestant) -> Time {
        match contestant {
            Contestant::GareyJohnson => self.lmax,
            Contestant::Rival(rule) => self.rivals[rule as usize],
        }
    }

    /// How far the contestant is behind the best schedule known.
    pub fn gap(&self, contestant: Contestant) -> Time {
        self.lmax(contestant) - self.upper
    }

    pub fn is_proved(&self) -> bool {
        self.lower == self.upper
    }

    /// The contestants' names, with commas between them.
    pub fn csv_headings() -> String {
        Contestant::all().map(Contestant::key).collect::<Vec<_>>().join(",")
    }

    /// The two bounds and then each contestant's Lmax, with commas between them.
    pub fn csv_cells(&self) -> String {
        let values = [self.lower, self.upper].into_iter().chain(Contestant::all().map(|one| self.lmax(one)));
        values.map(|value| value.to_string()).collect::<Vec<_>>().join(",")
    }
}
