//! The rules that put the tasks in a list. `crate::rules` says what each rule does.

use serde::{Deserialize, Serialize};

use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    #[default]
    GareyJohnson,
    EarliestDueDate,
    Hu,
    CoffmanGraham,
    BruckerGareyJohnson,
    /// The order that the user has put the tasks in.
    OwnList,
}

impl Rule {
    pub const ALL: [Rule; 6] = [
        Rule::GareyJohnson,
        Rule::EarliestDueDate,
        Rule::Hu,
        Rule::CoffmanGraham,
        Rule::BruckerGareyJohnson,
        Rule::OwnList,
    ];

    /// The rules that compute their own list, in the order of the columns of a CSV file.
    pub const AUTOMATIC: [Rule; 5] =
        [Rule::GareyJohnson, Rule::EarliestDueDate, Rule::Hu, Rule::CoffmanGraham, Rule::BruckerGareyJohnson];

    /// The rule's name in links, on the command line and in CSV headings.
    pub fn key(self) -> &'static str {
        match self {
            Rule::GareyJohnson => "garey-johnson",
            Rule::EarliestDueDate => "edd",
            Rule::Hu => "hu",
            Rule::CoffmanGraham => "coffman-graham",
            Rule::BruckerGareyJohnson => "brucker-garey-johnson",
            Rule::OwnList => "list",
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|rule| rule.key() == key)
    }

    pub fn name(self) -> Message {
        match self {
            Rule::GareyJohnson => msg!("app.name"),
            Rule::EarliestDueDate => msg!("rule.edd"),
            Rule::Hu => msg!("rule.hu"),
            Rule::CoffmanGraham => msg!("rule.coffman-graham"),
            Rule::BruckerGareyJohnson => msg!("rule.brucker-garey-johnson"),
            Rule::OwnList => msg!("rule.own-list"),
        }
    }
}

/// The rule that the timeline follows, and a second rule to compare it with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleChoice {
    pub rule: Rule,
    pub versus: Option<Rule>,
}
