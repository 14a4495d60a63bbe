//! Patterson's `.rcp` format: one stream of numbers, in which line breaks mean nothing.
//!
//! `N R` and R capacities are followed by N records: a duration, R demands, k, and k successors.

use super::project::Project;
use super::stg::{data_lines, has_only_pairs, has_two_counts, whole};
use crate::formats::{Import, ReadError, excerpt, read_error};

/// Whether the text is a Patterson file. The format ignores line breaks, so a list of pairs could fit it by chance.
/// Such a list is not recognised.
pub fn recognise(text: &str) -> bool {
    has_two_counts(text) && (resembles(text) || (!has_only_pairs(text) && read(text).is_ok()))
}

/// Whether a file was meant as a project even if it cannot be read: it has a line of capacities, then a dummy job.
fn resembles(text: &str) -> bool {
    let mut lines = data_lines(text).map(|(_, line)| line.split_whitespace());
    let (Some(mut header), Some(capacities), Some(entry)) = (lines.next(), lines.next(), lines.next()) else {
        return false;
    };
    let resources = header.nth(1).and_then(|word| word.parse().ok());
    resources.is_some_and(|count| capacities.count() == count && entry.take_while(|&word| word == "0").count() > count)
}

pub fn read(text: &str) -> Result<Import, ReadError> {
    let mut words = data_lines(text).flat_map(|(line, text)| text.split_whitespace().map(move |word| (line, word)));
    let (line, first) = words.next().ok_or_else(|| read_error!("error.empty"))?;
    let jobs = whole(first, line)?;
    let mut project = Project::new(jobs).map_err(|error| error.on_line(line))?;
    let cut_short = project.cut_short();
    let mut next = || {
        let (line, word) = words.next().ok_or_else(|| cut_short.clone())?;
        whole(word, line).map(|number| (line, number))
    };
    let (_, resources) = next()?;
    (0..resources).try_for_each(|_| next().map(drop))?;
    for _ in 0..jobs {
        project.takes_time.push(next()?.1 != 0);
        (0..resources).try_for_each(|_| next().map(drop))?;
        for _ in 0..next()?.1 {
            let (line, successor) = next()?;
            project.precede(successor).map_err(|error| error.on_line(line))?;
        }
    }
    match words.next() {
        Some((line, word)) => Err(read_error!("project.long", count = jobs, found = excerpt(word)).on_line(line)),
        None => project.finish(),
    }
}
