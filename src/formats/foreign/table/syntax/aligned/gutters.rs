//! Finds columns from the gutters, which are the vertical strips of spaces between them.

use super::words::{NumberedLine, has_gap};
use crate::formats::foreign::table::grid::MAX_WIDTH;

/// Returns the character positions at which the columns start, for each likely layout. The first line is the header.
pub fn column_starts(lines: &[NumberedLine]) -> Vec<Vec<usize>> {
    // Without any padding, words line up only by chance.
    if !lines.iter().any(|line| has_gap(line.text) || line.text.starts_with(' ')) {
        return Vec::new();
    }
    let runs = filled_runs(lines);
    // Names that are set flush right may also begin to the left of their heading, but not in every row.
    let has_index = lines[1..].iter().all(|line| !line.text.starts_with(' '));
    let layouts = [
        Gutters { min_width: 2, has_index: true },
        Gutters { min_width: 1, has_index },
        Gutters { min_width: 1, has_index: !has_index },
    ];
    layouts.iter().map(|gutters| gutters.column_starts(&runs)).collect()
}

/// A maximal range of character positions in which every position is filled in at least one line.
struct FilledRun {
    start: usize,
    end: usize,
    has_heading: bool,
    has_cells: bool,
}

fn filled_positions(lines: &[NumberedLine]) -> Vec<bool> {
    let mut is_filled: Vec<bool> = Vec::new();
    for line in lines {
        is_filled.resize(is_filled.len().max(line.text.chars().count()), false);
        is_filled.iter_mut().zip(line.text.chars()).for_each(|(is_filled, ch)| *is_filled |= !ch.is_whitespace());
    }
    is_filled
}

fn filled_runs(lines: &[NumberedLine]) -> Vec<FilledRun> {
    let (header, body) = (filled_positions(&lines[..1]), filled_positions(&lines[1..]));
    let mut runs: Vec<FilledRun> = Vec::new();
    for position in 0..header.len().max(body.len()) {
        let (has_heading, has_cells) = (header.get(position) == Some(&true), body.get(position) == Some(&true));
        if !(has_heading || has_cells) || runs.len() > 2 * MAX_WIDTH {
            continue;
        }
        match runs.last_mut().filter(|run| run.end == position) {
            Some(run) => {
                run.end += 1;
                run.has_heading |= has_heading;
                run.has_cells |= has_cells;
            }
            None => runs.push(FilledRun { start: position, end: position + 1, has_heading, has_cells }),
        }
    }
    runs
}

/// How wide a strip of spaces must be to divide columns, and whether a first column needs no heading.
#[derive(Clone, Copy)]
struct Gutters {
    min_width: usize,
    has_index: bool,
}

impl Gutters {
    /// Returns the positions at which the columns start. A run joins its nearer neighbour if it has no heading, or if
    /// it is one word of a heading with no cells below.
    fn column_starts(self, runs: &[FilledRun]) -> Vec<usize> {
        let gap_before = |index: usize| match index.checked_sub(1).zip(runs.get(index)) {
            Some((previous, run)) => run.start - runs[previous].end,
            None => usize::MAX,
        };
        let is_column = |index: usize| {
            runs[index].has_heading && (runs[index].has_cells || gap_before(index).min(gap_before(index + 1)) > 1)
        };
        let (mut starts, mut has_column) = (Vec::new(), self.has_index || (!runs.is_empty() && is_column(0)));
        for (index, run) in runs.iter().enumerate().skip(1) {
            let (before, after) = (gap_before(index), gap_before(index + 1));
            let leans_right = after < before || (after == before && run.has_heading);
            if before >= self.min_width && has_column && (is_column(index) || leans_right) {
                starts.push(run.start);
                has_column = false;
            }
            has_column |= is_column(index);
        }
        starts
    }
}
