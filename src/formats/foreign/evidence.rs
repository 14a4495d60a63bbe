//! Evidence in the names of the tasks that a guessed format is the wrong one.

use std::collections::HashSet;

use super::attempt::Attempt;
use super::names::listed;
use super::number::is_number;
use super::vocabulary::{Meaning, heads_lists, meaning};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::quoting::is_rule;
use crate::formats::{Format, ReadError, excerpt, read_error};
use crate::model::Instance;

/// The letters r and d are suspected of being headings only if the reading has at most this many tasks.
const MAX_LETTERED_ROWS: usize = 5;

/// Returns an error if the tasks' names suggest that the format was guessed wrongly. Formats with an explicit syntax
/// for tasks are not checked, and neither are tables with known headings.
pub fn against(attempt: &Attempt) -> Option<ReadError> {
    let instance = &attempt.import()?.document.instance;
    let names: Vec<&str> = instance.tasks().iter().map(|task| task.id.as_str()).collect();
    match attempt.preview.format? {
        Format::Arcs => ruled_line_as_task(&names).or_else(|| remark_as_task(&names)),
        Format::Pairs | Format::Predecessors | Format::Successors => ruled_line_as_task(&names)
            .or_else(|| headings_as_tasks(&names, instance))
            .or_else(|| remark_as_task(&names))
            .or_else(|| values_as_tasks(&names, instance)),
        _ if attempt.preview.table.is_some() && !attempt.has_known_headings => headings_as_tasks(&names, instance),
        _ => None,
    }
}

fn ruled_line_as_task(names: &[&str]) -> Option<ReadError> {
    let name = names.iter().find(|name| is_rule(name) || name.starts_with("```"))?;
    Some(read_error!("evidence.rule", name = excerpt(name)))
}

/// Detects headings that were read as tasks. A single task may be called "release", but a task called "due" beside it
/// is suspicious, and so is any task called "predecessors".
fn headings_as_tasks(names: &[&str], instance: &Instance) -> Option<ReadError> {
    let letters_count = names.len() <= MAX_LETTERED_ROWS && instance.graph().arc_count() == 0;
    let named = |role: ColumnRole| {
        let counts = |name: &str| name.len() > 1 || (letters_count && name.chars().all(char::is_lowercase));
        names.iter().copied().find(|name| counts(name) && meaning(name) == Some(Meaning::Is(role)))
    };
    let is_list_heading = |name: &&str| {
        let is_jargon = ["pred", "préd", "succ", "ant", "vorg"].iter().any(|stem| name.to_lowercase().contains(stem));
        is_jargon && heads_lists(name)
    };
    let found = match named(ColumnRole::Release).zip(named(ColumnRole::Due)) {
        Some((release, due)) => vec![release, due],
        None => vec![names.iter().copied().find(is_list_heading)?],
    };
    Some(read_error!("evidence.headings", count = found.len(), names = listed(&found)))
}

/// Detects a name such as `a(3)` or `a: label` beside a task `a`. Such a name is probably `a` with a remark.
fn remark_as_task(names: &[&str]) -> Option<ReadError> {
    let known: HashSet<&str> = names.iter().copied().collect();
    names.iter().find_map(|name| {
        let (stem, remark) = name.split_once(['(', ':'])?;
        let is_part_of_name = stem.ends_with(' ') && remark.starts_with(char::is_alphabetic);
        let is_twin = known.contains(stem.trim_end()) && !is_part_of_name && !remark.starts_with(':');
        is_twin.then(|| read_error!("evidence.twin", first = excerpt(stem.trim_end()), second = excerpt(name)))
    })
}

/// Detects durations or dates that were read as tasks: some names are numbers and others are not, and the numbers are
/// all sources or all sinks.
fn values_as_tasks(names: &[&str], instance: &Instance) -> Option<ReadError> {
    let graph = instance.graph();
    let numbers: Vec<usize> = (0..names.len()).filter(|&task| is_number(names[task])).collect();
    let are_all_ends = numbers.iter().all(|&task| graph.successors(task).is_empty())
        || numbers.iter().all(|&task| graph.predecessors(task).is_empty());
    let first = numbers.first().filter(|_| numbers.len() < names.len() && are_all_ends)?;
    Some(read_error!("evidence.number", name = names[*first]))
}
