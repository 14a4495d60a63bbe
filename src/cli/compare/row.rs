//! The row of CSV for one line of the input.

use std::ops::ControlFlow;
use std::time::Duration;

use super::lines::InputLine;
use crate::algorithm::solve;
use crate::explore::scores::Scores;
use crate::explore::{optimum, ties};
use crate::formats::graph_writers::csv;
use crate::formats::{Import, ReadError, json};
use crate::model::Rule;
use crate::model::{Document, Time, limits};
use crate::text::{Message, msg};

pub struct ComparedRow {
    /// The row, with its line break.
    pub csv: String,
    /// These stay messages until the main thread prints them, because only that thread knows the chosen language.
    pub warnings: Vec<Message>,
    pub is_unproved: bool,
}

pub fn heading() -> String {
    format!("line,title,tasks,arcs,processors,delta,lower,upper,{}\n", Scores::csv_headings())
}

pub fn compare(line: &InputLine, time_limit: Option<Duration>) -> Result<ComparedRow, ReadError> {
    let Import { document, mut notes, has_processors, .. } = json::read_line(&line.bytes, line.number)?;
    if !has_processors {
        notes.push(msg!("cli.compare-default-processors", count = limits::DEFAULT_PROCESSORS));
    }
    let warnings = notes.into_iter().map(|cause| msg!("error.line", line = line.number, cause)).collect();

    let instance = &document.instance;
    let title = csv::inert_field(&document.title.replace(char::is_control, " "));
    let size = format!("{},{},{}", instance.tasks().len(), instance.graph().arc_count(), instance.processors());
    let (results, is_unproved) = match solved(&document, time_limit) {
        Some((delta, scores)) => (format!("{delta},{}", scores.csv_cells()), !scores.is_proved()),
        // Without tasks, the cells for Δ*, the two bounds and the rules are empty.
        None => (",".repeat(2 + Rule::AUTOMATIC.len()), false),
    };
    Ok(ComparedRow { csv: format!("{},{title},{size},{results}\n", line.number), warnings, is_unproved })
}

/// Returns Δ* and the scores, or `None` if there are no tasks.
fn solved(document: &Document, time_limit: Option<Duration>) -> Option<(Time, Scores)> {
    let instance = &document.instance;
    let solution = ties::break_as_chosen(document, solve(instance)?);
    let bounds = match time_limit {
        // The limit counts turns of about a millisecond. A clock would make the rows depend on the machine's load.
        Some(limit) => optimum::within(instance, &solution, limit.as_millis().try_into().unwrap_or(u32::MAX)),
        None => optimum::prove(instance, &solution, &mut |_| ControlFlow::Continue(())),
    };
    Some((solution.delta, Scores::new(instance, solution.lmax, &bounds)))
}
