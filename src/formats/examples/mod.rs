//! The built-in instances. Their tasks are T1, T2, … so that no name looks like the paper's notation.

use super::{ReadError, excerpt, json, refusal};
use crate::model::Document;
use crate::text::{Message, msg, plain};

macro_rules! files {
    ($($name:literal),* $(,)?) => { &[$(($name, include_str!(concat!($name, ".json")))),*] };
}

/// Links refer to these names, so none may go.
const FILES: &[(&str, &str)] = files![
    "three-sets",
    "two-processors",
    "small-failure",
    "failure-on-four",
    "five-sets",
    "stops-at-an-on-time-task",
    "late-but-optimal",
    "every-tie-break-loses",
    "edd-wins",
];

pub const FIRST: &str = FILES[0].0;

pub fn names() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(name, _)| *name)
}

pub fn title(name: &str) -> String {
    plain!(&format!("example.{name}"))
}

pub fn summary(name: &str) -> Message {
    msg!(&format!("example.{name}.shows"))
}

pub fn open(name: &str) -> Result<Document, ReadError> {
    match FILES.iter().find(|(known, _)| *known == name) {
        Some((_, file)) => Ok(Document { title: title(name), ..json::read(file)?.document }),
        None if names().any(|known| known.starts_with(name)) => Err(refusal!("error.link-short")),
        None => Err(refusal!("error.example", name = excerpt(name), known = names().collect::<Vec<_>>().join(", "))),
    }
}
