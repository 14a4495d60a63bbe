//! The Standard Task Graph format of Tobita and Kasahara.
//!
//! A header `n` or `n m` is followed by rows `id time k` with k predecessors, either on the same
//! line or each on a line of its own with a communication cost. `#` starts a comment.

use std::collections::HashMap;

use crate::formats::{Import, ReadError, excerpt, push_arc, read_error};
use crate::model::{Document, Instance, InstanceError, Task, limits};
use crate::text::msg;

struct TaskRow {
    line: usize,
    id: usize,
    takes_time: bool,
    predecessors: Vec<usize>,
}

/// Returns the lines that hold data, with their numbers.
pub fn data_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default().trim());
    (1..).zip(lines).filter(|(_, line)| !line.is_empty())
}

/// Whether the first line is one or two whole numbers, as in STG and Patterson files. The title of a table may be a
/// number too, but then the next line has separators.
pub fn has_header(text: &str) -> bool {
    let mut lines = data_lines(text).map(|(_, line)| line);
    let is_header = |line: &str| {
        line.split_whitespace().count() <= 2 && line.chars().all(|ch| ch.is_ascii_digit() || ch.is_whitespace())
    };
    lines.next().is_some_and(is_header) && !lines.next().is_some_and(|line| line.contains([',', ';']))
}

/// Whether the first line is two whole numbers.
pub fn has_two_counts(text: &str) -> bool {
    has_header(text) && data_lines(text).next().is_some_and(|(_, line)| line.split_whitespace().count() == 2)
}

/// Whether the text can be read as STG, and is more than a single pair of numbers.
pub fn recognise(text: &str) -> bool {
    has_header(text) && !has_only_pairs(text) && read(text).is_ok()
}

pub fn has_only_pairs(text: &str) -> bool {
    data_lines(text).all(|(_, line)| line.split_whitespace().count() == 2)
}

/// Whether a file that cannot be read was meant as STG: the header is followed by a sound first row.
pub fn resembles(text: &str) -> bool {
    if !has_header(text) {
        return false;
    }
    let mut lines = data_lines(text).map(|(_, line)| line.split_whitespace().take(limits::TASKS).collect::<Vec<_>>());
    let (Some(header), first_row) = (lines.next(), lines.next()) else { return false };
    match first_row.as_deref() {
        None => header.len() == 1,
        Some(["0" | "1", _time, count, listed @ ..]) => header[0] != "0" && count.parse() == Ok(listed.len()),
        Some(_) => false,
    }
}

pub fn whole(word: &str, line: usize) -> Result<usize, ReadError> {
    word.parse().map_err(|_| read_error!("error.stg-number", found = excerpt(word)).on_line(line))
}

fn read_row<'a>(
    (line, text): (usize, &str),
    following: &mut impl Iterator<Item = (usize, &'a str)>,
    has_costs: &mut bool,
) -> Result<TaskRow, ReadError> {
    let mut words = text.split_whitespace();
    let (Some(id), Some(time), Some(count)) = (words.next(), words.next(), words.next()) else {
        return Err(read_error!("error.stg-row", found = excerpt(text)).on_line(line));
    };
    let (id, count) = (whole(id, line)?, whole(count, line)?);
    let duration: f64 = serde_json::from_str(time).or_else(|_| whole(time, line).map(|time| time as f64))?;
    let mut predecessors =
        words.take(limits::TASKS + 2).map(|word| whole(word, line)).collect::<Result<Vec<_>, _>>()?;
    if predecessors.is_empty() {
        for (line, text) in following.take(count.min(limits::TASKS + 2)) {
            let mut words = text.split_whitespace();
            let (Some(before), Some(_cost), None) = (words.next(), words.next(), words.next()) else { break };
            predecessors.push(whole(before, line)?);
            *has_costs = true;
        }
    }
    if predecessors.len() != count {
        let error = read_error!("error.stg-count", id = id.to_string(), count, found = predecessors.len());
        return Err(error.on_line(line));
    }
    Ok(TaskRow { line, id, takes_time: duration != 0.0, predecessors })
}

/// Removes the entry and exit rows that take no time, and returns their ids.
fn drop_dummies(rows: &mut Vec<TaskRow>) -> Vec<usize> {
    let mut dummies = Vec::new();
    let is_needed = |id: usize| rows.iter().any(|row| row.predecessors.contains(&id));
    if rows.last().is_some_and(|last| !last.takes_time && !is_needed(last.id)) {
        dummies.extend(rows.pop().map(|row| row.id));
    }
    if rows.first().is_some_and(|first| !first.takes_time && first.predecessors.is_empty()) {
        dummies.push(rows.remove(0).id);
    }
    dummies
}

fn arcs_of(rows: &[TaskRow], dummies: &[usize]) -> Result<Vec<(usize, usize)>, ReadError> {
    let mut index = HashMap::new();
    for (task, row) in rows.iter().enumerate() {
        if index.insert(row.id, task).is_some() || dummies.contains(&row.id) {
            return Err(ReadError::from(InstanceError::RepeatedId(row.id.to_string())).on_line(row.line));
        }
    }
    let mut arcs = Vec::new();
    for (task, row) in rows.iter().enumerate() {
        for before in &row.predecessors {
            match index.get(before) {
                Some(&from) => push_arc(&mut arcs, (from, task))?,
                // Files that start at 1 still refer to the entry dummy 0.
                None if *before == 0 || dummies.contains(before) => {}
                None => {
                    let (from, to) = (before.to_string(), row.id.to_string());
                    return Err(read_error!("error.unknown-task", from = &from, to, id = &from).on_line(row.line));
                }
            }
        }
    }
    Ok(arcs)
}

pub fn read(text: &str) -> Result<Import, ReadError> {
    let mut lines = data_lines(text);
    let (line, header) = lines.next().ok_or_else(|| read_error!("error.empty"))?;
    let mut header = header.split_whitespace().map(|word| whole(word, line));
    let announced = header.next().unwrap_or(Ok(0))?;
    let processors = header.next().transpose()?;
    if announced > limits::TASKS + 2 {
        return Err(ReadError::from(InstanceError::TooManyTasks).on_line(line));
    }
    let (mut rows, mut has_costs) = (Vec::new(), false);
    while let Some(next) = lines.next() {
        if rows.len() == announced + 2 {
            return Err(read_error!("error.stg-long", count = announced).on_line(next.0));
        }
        rows.push(read_row(next, &mut lines, &mut has_costs)?);
    }
    let dummies = drop_dummies(&mut rows);
    // The announced count includes either both dummy tasks or neither.
    if rows.len() < announced && (dummies.len() < 2 || rows.len() + 2 != announced) {
        return Err(read_error!("error.stg-short", count = announced, found = rows.len()));
    }
    let arcs = arcs_of(&rows, &dummies)?;
    let tasks = rows.iter().map(|row| Task::new(row.id.to_string(), 0, 0)).collect();
    let instance = Instance::new(processors.unwrap_or(limits::DEFAULT_PROCESSORS), tasks, arcs)?;

    let mut notes = vec![msg!("note.durations")];
    notes.extend((!dummies.is_empty()).then(|| msg!("note.dummies", count = dummies.len())));
    notes.extend(has_costs.then(|| msg!("note.costs")));
    notes.extend(processors.map(|count| msg!("note.stg-processors", count)));
    Ok(Import { notes, has_processors: processors.is_some(), ..Document::from(instance).into() })
}
