//! Parsers for the values of options that several commands have.

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};

use crate::model::limits;

/// Accepts one of the names, and gives the value beside that name.
pub fn one_of<T: Copy + Send + Sync>(named: &'static [(&'static str, T)]) -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(named.iter().map(|&(name, _)| name));
    names.try_map(|chosen| named.iter().find(|(name, _)| *name == chosen).map(|&(_, value)| value).ok_or(chosen))
}

pub fn task_count() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=limits::TASKS as u64)
}
