//! A table of tasks whose arcs are typed as arrows on lines of their own, above or below the table.

use std::collections::HashMap;

use super::arc_list;
use super::plan::Candidate;
use super::table::{self, TableReading};
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::{Format, ReadError, excerpt, read_error};
use crate::model::Instance;
use crate::text::msg;

/// The two parts of the text. Each has blank lines where the other has its own, so that lines keep their numbers.
struct TableAndArrows {
    table: String,
    arrows: String,
}

/// Splits a text into its table and its arrows. The arrows must fill a paragraph, apart from a heading such as "Arcs:",
/// or be the last lines of a paragraph with a single name before each line's first arrow.
fn split(text: &str) -> Option<TableAndArrows> {
    if !arc_list::has_arrow(text) {
        return None;
    }
    let lines: Vec<&str> = text.lines().map(str::trim_end).collect();
    let starts_with_arc = |line: &&str| {
        let before = arc_list::before_arrow(line);
        before.is_some_and(|tail| !tail.contains([',', ';', '\t', '|', '"']) && tail.split_whitespace().count() == 1)
    };
    let mut parts = TableAndArrows { table: String::new(), arrows: String::new() };
    for paragraph in lines.split_inclusive(|line| line.is_empty()) {
        let filled = paragraph.strip_suffix(&[""]).unwrap_or(paragraph);
        let is_heading = |line: &str| line.ends_with(':') || !line.contains([',', ';', '\t', '|', ' ']);
        let below_heading = filled.iter().skip(usize::from(filled.first().is_some_and(|line| is_heading(line))));
        let is_all_arrows = filled.last().is_some_and(|line| arc_list::has_arrow(line))
            && below_heading.clone().all(|line| arc_list::has_arrow(line));
        let last_arcs = filled.iter().rev().take_while(|line| starts_with_arc(line) && !line.contains(',')).count();
        let first_arrow = if is_all_arrows { 0 } else { filled.len() - last_arcs };
        for (index, line) in paragraph.iter().enumerate() {
            if index < first_arrow {
                parts.table += line;
            } else if arc_list::has_arrow(line) {
                parts.arrows += line;
            }
            parts.table.push('\n');
            parts.arrows.push('\n');
        }
    }
    let has_table = table::has_known_header(&parts.table) || table::is_aligned(&parts.table);
    (has_table && !parts.arrows.trim().is_empty()).then_some(parts)
}

pub fn recognise(text: &str) -> bool {
    split(text).is_some()
}

/// Reads a table with separate arrows. Returns `None` unless the text has both parts.
pub fn read(text: &str, format: Format, options: &ImportOptions) -> Option<TableReading> {
    let parts = split(text).filter(|_| matches!(format, Format::Table | Format::Aligned))?;
    let arrows = arc_list::read(&parts.arrows).ok()?;
    let mut reading = table::read_text(&parts.table, format, options);
    reading.outcome = reading.outcome.and_then(|tasks| Ok(with_arcs(tasks, &arrows.import.document.instance)?));
    Some(reading)
}

fn with_arcs(mut candidate: Candidate, arrows: &Instance) -> Result<Candidate, ReadError> {
    let instance = &candidate.import.document.instance;
    let index: HashMap<&str, usize> = instance.tasks().iter().map(|task| task.id.as_str()).zip(0..).collect();
    let find =
        |name: &str| index.get(name).copied().ok_or_else(|| read_error!("script.unknown-task", id = excerpt(name)));
    let tasks = arrows.tasks().iter().map(|task| find(&task.id)).collect::<Result<Vec<_>, _>>()?;
    let added = arrows.graph().arcs().map(|(from, to)| (tasks[from], tasks[to]));
    let arcs = instance.graph().arcs().chain(added).collect();
    candidate.import.document.instance = Instance::new(instance.processors(), instance.tasks().to_vec(), arcs)?;
    candidate.import.notes.retain(|note| *note != msg!("table.no-arcs"));
    candidate.import.notes.push(msg!("table.with-arrows"));
    Ok(candidate)
}
