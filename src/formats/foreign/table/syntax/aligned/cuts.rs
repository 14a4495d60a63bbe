//! Ways to cut lines into cells at spaces.
//!
//! Spaces cannot mark an empty cell, and they also occur within cells. So several ways are tried, and the chosen way
//! must fit every line.

use super::gutters;
use super::words::{NumberedLine, has_gap, headings, spanning, words};
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::table::grid::MAX_WIDTH;
use crate::formats::foreign::table::header::ROWS_SEARCHED;
use crate::formats::foreign::vocabulary::{Meaning, Naming, heads_lists, meaning};
use crate::formats::quoting;

/// A way to cut a line into cells.
pub enum Cut {
    /// Cuts at each tab or run of two or more spaces.
    Gaps,
    /// Cuts at these character positions, counted from 0.
    Positions(Vec<usize>),
    /// Cuts at every space. If a row has more than `count` words, the extra words belong to its label or its final
    /// list.
    Words { count: usize, ends_in_list: bool },
}

fn cut_at<'a>(line: &'a str, starts: &[usize]) -> Vec<&'a str> {
    let (mut cells, mut start) = (Vec::new(), 0);
    for (position, (at, _)) in line.char_indices().enumerate() {
        if starts.get(cells.len()) == Some(&position) {
            cells.push(line[start..at].trim());
            start = at;
        }
    }
    cells.push(line[start..].trim());
    cells
}

/// Returns the words of a line, with any beyond `count` joined into its list or its label.
fn cut_into(line: &str, count: usize, ends_in_list: bool) -> Vec<&str> {
    let mut words = words(line);
    if count == 0 || words.len() <= count {
        return words;
    }
    let surplus = words.len() - count;
    let label = spanning(line, words[0], words[surplus]);
    if ends_in_list {
        let list = spanning(line, words[count - 1], words[words.len() - 1]);
        words.splice(count - 1.., [list]);
    } else if meaning(label).is_some() && !is_number(words[surplus]) && !quoting::is_dash(words[surplus]) {
        words.splice(..=surplus, [label]);
    }
    words
}

impl Cut {
    fn row_cells<'a>(&self, line: &'a str) -> Vec<&'a str> {
        match self {
            Self::Gaps => {
                let pieces = line.split('\t').flat_map(|piece| piece.split("  ")).map(str::trim);
                pieces.filter(|cell| !cell.is_empty()).take(MAX_WIDTH + 1).collect()
            }
            Self::Positions(starts) => cut_at(line, starts),
            &Self::Words { count, ends_in_list } => cut_into(line, count, ends_in_list),
        }
    }

    fn header_cells<'a>(&self, line: &'a str) -> Vec<&'a str> {
        match *self {
            Self::Words { count, .. } if words(line).len() != count => headings(line),
            _ => self.row_cells(line),
        }
    }

    /// Cuts a line into cells. `index` is the line's index in the table, where 0 is the header.
    pub fn cells<'a>(&self, index: usize, line: &'a str) -> Vec<&'a str> {
        if index == 0 { self.header_cells(line) } else { self.row_cells(line) }
    }

    fn fits(&self, header: &str, rows: &[NumberedLine]) -> bool {
        let header = self.header_cells(header);
        let may_be_short = header.last().is_some_and(|last| heads_lists(last));
        let fits_row = |line: &NumberedLine| {
            let cells = self.row_cells(line.text);
            let is_complete = cells.len() == header.len();
            let Self::Positions(_) = self else {
                return is_complete || (may_be_short && cells.len() + 1 == header.len());
            };
            // In a line without padding, the positions of the words do not show their columns.
            let is_padded = has_gap(line.text) || line.text.starts_with(' ');
            let is_placed = is_padded || is_complete || !cells.iter().any(|cell| cell.contains(' '));
            is_placed && !cells.iter().any(|cell| has_gap(cell))
        };
        header.len() > 1 && !header.iter().any(|cell| has_gap(cell)) && rows.iter().all(fits_row)
    }

    /// Counts the distinct known headings in the first row and in the first column, and returns the larger count.
    fn known_headings(&self, lines: &[NumberedLine]) -> usize {
        let across = self.header_cells(lines[0].text);
        let down = lines
            .iter()
            .take(ROWS_SEARCHED)
            .enumerate()
            .filter_map(|(index, line)| self.cells(index, line.text).first().copied());
        distinct_meanings(across.into_iter()).max(distinct_meanings(down))
    }
}

/// Counts the distinct meanings of the headings among `cells`. All headings for a task's name count as one meaning.
pub fn distinct_meanings<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let mut found = Vec::new();
    for meaning in cells.take(ROWS_SEARCHED).filter_map(meaning) {
        let kind = if let Meaning::Naming(_) = meaning { Meaning::Naming(Naming::Id) } else { meaning };
        if matches!(kind, Meaning::Is(_) | Meaning::Naming(_) | Meaning::Duration) && !found.contains(&kind) {
            found.push(kind);
        }
    }
    found.len()
}

pub struct BestCut {
    pub cut: Cut,
    pub known_headings: usize,
}

/// Returns the cut that fits every line and finds the most known headings. In a tie, the earlier cut wins.
pub fn best_cut(lines: &[NumberedLine]) -> Option<BestCut> {
    let (header, rows) = (lines.first()?.text, &lines[1..]);
    let mut cuts = Vec::new();
    let width = Cut::Gaps.header_cells(header).len();
    if rows.iter().all(|line| Cut::Gaps.row_cells(line.text).len() == width) {
        cuts.push(Cut::Gaps);
    }
    cuts.extend(gutters::column_starts(lines).into_iter().map(Cut::Positions));
    // If some rows lack their last cell, gaps are less reliable than gutters, so they are tried after the gutters.
    cuts.push(Cut::Gaps);
    let ends_in_list = headings(header).last().is_some_and(|last| heads_lists(last));
    cuts.extend([headings(header).len(), words(header).len()].map(|count| Cut::Words { count, ends_in_list }));
    let fitting = cuts.into_iter().filter(|cut| cut.fits(header, rows));
    let scored = fitting.map(|cut| BestCut { known_headings: cut.known_headings(lines), cut });
    scored.rev().max_by_key(|best| best.known_headings)
}
