//! PSPLIB's `.sm` and `.mm` formats: titled blocks between lines of asterisks.

use super::project::Project;
use super::stg::whole;
use crate::formats::{Import, ReadError, excerpt, read_error};
use crate::text::msg;

const PRECEDENCE: &str = "PRECEDENCE RELATIONS";
const DURATIONS: &str = "REQUESTS/DURATIONS";

fn starts_with(line: &str, title: &str) -> bool {
    line.trim_start().get(..title.len()).is_some_and(|start| start.eq_ignore_ascii_case(title))
}

pub fn recognise(text: &str) -> bool {
    let has = |title| text.lines().any(|line| starts_with(line, title));
    has("jobs (incl.") || (has(PRECEDENCE) && has("jobnr"))
}

/// Returns the lines of the block with this title, with their line numbers, from the first row of numbers on.
fn block<'a>(text: &'a str, title: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
    let lines = (1..).zip(text.lines().map(str::trim)).skip_while(move |(_, line)| !starts_with(line, title)).skip(1);
    let inside = lines.take_while(|(_, line)| !line.starts_with('*') && !starts_with(line, DURATIONS));
    inside
        .skip_while(|(_, line)| !line.starts_with(|ch: char| ch.is_ascii_digit()))
        .filter(|(_, line)| !line.is_empty())
}

fn read_job(project: &mut Project, line: usize, row: &str) -> Result<(), ReadError> {
    let mut numbers = row.split_whitespace().map(|word| whole(word, line));
    let mut next =
        || numbers.next().unwrap_or_else(|| Err(read_error!("psplib.row", found = excerpt(row)).on_line(line)));
    let (job, _modes, count) = (next()?, next()?, next()?);
    project.takes_time.push(false);
    if job != project.takes_time.len() {
        return Err(read_error!("psplib.order", wanted = project.takes_time.len(), found = job).on_line(line));
    }
    let found = numbers.clone().count();
    if found != count {
        return Err(read_error!("psplib.count", job, count, found).on_line(line));
    }
    numbers.try_for_each(|successor| project.precede(successor?).map_err(|error| error.on_line(line)))
}

/// Records which jobs take time. Shorter rows are skipped, because they describe a job's further modes.
fn read_durations(text: &str, takes_time: &mut [bool]) {
    let mut full_length = None;
    for (_, row) in block(text, DURATIONS) {
        let length = row.split_whitespace().count();
        let mut numbers = row.split_whitespace().map(|word| word.parse::<usize>().ok());
        if let (Some(Some(job @ 1..)), Some(duration)) = (numbers.next(), numbers.nth(1))
            && length == *full_length.get_or_insert(length)
            && let Some(entry) = takes_time.get_mut(job - 1)
        {
            *entry = duration != Some(0);
        }
    }
}

pub fn read(text: &str) -> Result<Import, ReadError> {
    let rows = block(text, PRECEDENCE).count();
    if rows == 0 {
        return Err(read_error!("psplib.no-block"));
    }
    let header = (1..).zip(text.lines()).find(|(_, line)| starts_with(line, "jobs") && line.contains(':'));
    let jobs = match header {
        Some((line, text)) => whole(text.rsplit(':').next().unwrap_or_default().trim(), line)?,
        None => rows,
    };
    let mut project = Project::new(jobs)?;
    for (line, row) in block(text, PRECEDENCE) {
        if project.takes_time.len() == jobs {
            return Err(read_error!("project.long", count = jobs, found = excerpt(row)).on_line(line));
        }
        read_job(&mut project, line, row)?;
    }
    if rows < jobs {
        return Err(project.cut_short());
    }
    read_durations(text, &mut project.takes_time);
    let mut import = project.finish()?;
    import.notes.extend(block(text, "PROJECT INFORMATION").next().map(|_| msg!("psplib.dates")));
    Ok(import)
}
