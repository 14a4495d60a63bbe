//! The built-in instances. Apart from `chain`, their tasks are T1, T2, … so that no name looks like notation.

use super::{ReadError, excerpt, json, read_error};
use crate::model::Document;
use crate::model::Rule;
use crate::text::{Message, msg};

pub struct Example {
    /// The name by which links refer to the example. It must never be changed or removed.
    pub name: &'static str,
    file: &'static str,
    pub title: fn() -> Message,
    pub summary: fn() -> Message,
    /// The rule that the example is about. The gallery opens the example with this rule.
    pub rule: Rule,
}

pub const ALL: &[Example] = &[
    Example {
        name: "worked-example",
        file: include_str!("worked-example.json"),
        title: || msg!("example.worked-example"),
        summary: || msg!("example.worked-example.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "two-decompositions",
        file: include_str!("two-decompositions.json"),
        title: || msg!("example.two-decompositions"),
        summary: || msg!("example.two-decompositions.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "chain",
        file: include_str!("chain.json"),
        title: || msg!("example.chain"),
        summary: || msg!("example.chain.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "three-sets",
        file: include_str!("three-sets.json"),
        title: || msg!("example.three-sets"),
        summary: || msg!("example.three-sets.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "two-processors",
        file: include_str!("two-processors.json"),
        title: || msg!("example.two-processors"),
        summary: || msg!("example.two-processors.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "small-failure",
        file: include_str!("small-failure.json"),
        title: || msg!("example.small-failure"),
        summary: || msg!("example.small-failure.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "failure-on-four",
        file: include_str!("failure-on-four.json"),
        title: || msg!("example.failure-on-four"),
        summary: || msg!("example.failure-on-four.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "five-sets",
        file: include_str!("five-sets.json"),
        title: || msg!("example.five-sets"),
        summary: || msg!("example.five-sets.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "stops-at-an-on-time-task",
        file: include_str!("stops-at-an-on-time-task.json"),
        title: || msg!("example.stops-at-an-on-time-task"),
        summary: || msg!("example.stops-at-an-on-time-task.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "late-but-optimal",
        file: include_str!("late-but-optimal.json"),
        title: || msg!("example.late-but-optimal"),
        summary: || msg!("example.late-but-optimal.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "every-tie-break-loses",
        file: include_str!("every-tie-break-loses.json"),
        title: || msg!("example.every-tie-break-loses"),
        summary: || msg!("example.every-tie-break-loses.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "edd-wins",
        file: include_str!("edd-wins.json"),
        title: || msg!("example.edd-wins"),
        summary: || msg!("example.edd-wins.shows"),
        rule: Rule::GareyJohnson,
    },
    Example {
        name: "bad-list",
        file: include_str!("bad-list.json"),
        title: || msg!("example.bad-list"),
        summary: || msg!("example.bad-list.shows"),
        rule: Rule::OwnList,
    },
    Example {
        name: "anomaly",
        file: include_str!("anomaly.json"),
        title: || msg!("example.anomaly"),
        summary: || msg!("example.anomaly.shows"),
        rule: Rule::OwnList,
    },
    Example {
        name: "hu-fails",
        file: include_str!("hu-fails.json"),
        title: || msg!("example.hu-fails"),
        summary: || msg!("example.hu-fails.shows"),
        rule: Rule::Hu,
    },
    Example {
        name: "coffman-graham-fails",
        file: include_str!("coffman-graham-fails.json"),
        title: || msg!("example.coffman-graham-fails"),
        summary: || msg!("example.coffman-graham-fails.shows"),
        rule: Rule::CoffmanGraham,
    },
];

/// The example that a new user sees first.
pub const WELCOME: &str = "worked-example";
/// The example that is opened by a link that names a step or a mode, but no instance.
pub const FIRST: &str = "three-sets";
/// The example that is offered when the algorithm's schedule is optimal.
pub const FAILURE: &str = "small-failure";
/// The example in which a decomposition stops in each of the two possible ways.
pub const EVERY_CASE: &str = "two-decompositions";

pub fn names() -> impl Iterator<Item = &'static str> {
    ALL.iter().map(|example| example.name)
}

pub fn open(name: &str) -> Result<Document, ReadError> {
    match ALL.iter().find(|example| example.name == name) {
        Some(example) => Ok(Document { title: (example.title)().to_string(), ..json::read(example.file)?.document }),
        None if names().any(|known| known.starts_with(name)) => Err(read_error!("error.link-short")),
        None => Err(read_error!("error.example", name = excerpt(name), known = names().collect::<Vec<_>>().join(", "))),
    }
}

/// Returns the name of the example that equals the document, if there is one.
pub fn name_of(document: &Document) -> Option<&'static str> {
    let example = ALL.iter().find(|example| (example.title)().to_string() == *document.title)?;
    (open(example.name).as_ref() == Ok(document)).then_some(example.name)
}

/// Returns the link that opens an example with its own rule.
pub fn link(name: &str) -> String {
    match ALL.iter().find(|example| example.name == name).map(|example| example.rule) {
        None | Some(Rule::GareyJohnson) => format!("#example={name}"),
        Some(rule) => format!("#example={name}&rule={}", rule.key()),
    }
}
