//! The tools of the Explore panel.

use serde::{Deserialize, Serialize};

use super::rule::Rule;
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tool {
    Optimum,
    Ties,
    Rivals,
    Own,
    Hunt,
    Tightness,
    Random,
}

impl Tool {
    pub const ALL: [Tool; 7] =
        [Tool::Optimum, Tool::Ties, Tool::Rivals, Tool::Own, Tool::Hunt, Tool::Tightness, Tool::Random];

    /// Returns the name that is used in links.
    pub fn name(self) -> &'static str {
        match self {
            Tool::Optimum => "optimum",
            Tool::Ties => "ties",
            Tool::Rivals => "rivals",
            Tool::Own => "own",
            Tool::Hunt => "hunt",
            Tool::Tightness => "tightness",
            Tool::Random => "random",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|tool| tool.name() == name)
    }

    /// Whether the tool makes sense while the timeline follows `rule`. Some examine only Garey and Johnson's algorithm.
    pub fn suits(self, rule: Rule) -> bool {
        rule == Rule::GareyJohnson || !matches!(self, Tool::Ties | Tool::Hunt | Tool::Tightness)
    }

    pub fn title(self) -> Message {
        match self {
            Tool::Optimum => msg!("tool.optimum"),
            Tool::Ties => msg!("tool.ties"),
            Tool::Rivals => msg!("tool.rivals"),
            Tool::Own => msg!("tool.own"),
            Tool::Hunt => msg!("tool.hunt"),
            Tool::Tightness => msg!("tool.tightness"),
            Tool::Random => msg!("tool.random"),
        }
    }
}
