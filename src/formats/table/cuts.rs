//! Ways to cut lines into cells at spaces.
//!
//! Spaces leave no trace of an empty cell, and stand within cells too. So several ways are tried, and only one that
//! fits every line is used.

use super::grid::WIDEST;
use super::header::ROWS_SEARCHED;
use super::literal;
use super::vocabulary::{Meaning, meaning};
use crate::formats::number::is_number;

/// Words that end a heading of two, as in "Due date".
const SECOND_WORDS: [&str; 8] = ["time", "times", "date", "dates", "name", "id", "on", "by"];

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// A way to cut a line into cells.
pub enum Cut {
    /// At two or more spaces.
    Gaps,
    /// At these characters, counted from 0.
    Places(Vec<usize>),
    /// At any space. A row with too many words for the first has a label or a list of several.
    Words { count: usize, ends_in_list: bool },
}

/// Quotes, brackets and a comma before a space hold words together.
pub fn words(line: &str) -> Vec<&str> {
    let (mut depth, mut is_quoted, mut previous) = (0usize, false, ' ');
    let divides = |sign: char| {
        match sign {
            '"' => is_quoted = !is_quoted,
            '[' | '{' | '(' if !is_quoted => depth += 1,
            ']' | '}' | ')' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        let follows_comma = matches!(std::mem::replace(&mut previous, sign), ',' | ';');
        sign.is_whitespace() && depth == 0 && !is_quoted && !follows_comma
    };
    line.split(divides).filter(|word| !word.is_empty()).take(WIDEST + 1).collect()
}

/// The part of `line` from the start of one of its words to the end of another.
fn spanning<'a>(line: &'a str, first: &str, last: &str) -> &'a str {
    let offset = |word: &str| word.as_ptr().addr() - line.as_ptr().addr();
    &line[offset(first)..offset(last) + last.len()]
}

/// Like [`words`], but a heading such as "Due date" or "Immediate predecessors" stays whole.
pub fn headings(line: &str) -> Vec<&str> {
    let mut found: Vec<&str> = Vec::new();
    for word in words(line) {
        let joined = found.last().map(|last| (*last, spanning(line, last, word))).filter(|&(last, joined)| {
            let is_one_phrase = SECOND_WORDS.contains(&word.to_lowercase().as_str())
                || last.eq_ignore_ascii_case("immediate")
                || word.starts_with('(');
            is_one_phrase && meaning(joined).is_some() && !has_gap(joined) && last.len() > 1
        });
        if joined.is_some() {
            found.pop();
        }
        found.push(joined.map_or(word, |(_, joined)| joined));
    }
    found
}

pub fn has_gap(text: &str) -> bool {
    text.trim().contains("  ") || text.trim().contains('\t')
}

fn cut_at<'a>(line: &'a str, places: &[usize]) -> Vec<&'a str> {
    let (mut cells, mut start) = (Vec::new(), 0);
    for (place, (at, _)) in line.char_indices().enumerate() {
        if places.get(cells.len()) == Some(&place) {
            cells.push(line[start..at].trim());
            start = at;
        }
    }
    cells.push(line[start..].trim());
    cells
}

/// The words of a line, with any beyond `count` joined into its list or its label.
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
    } else if meaning(label).is_some() && !is_number(words[surplus]) && !literal::is_dash(words[surplus]) {
        words.splice(..=surplus, [label]);
    }
    words
}

impl Cut {
    pub fn cells<'a>(&self, line: &'a str, is_first: bool) -> Vec<&'a str> {
        match self {
            Self::Gaps => {
                let pieces = line.split('\t').flat_map(|piece| piece.split("  ")).map(str::trim);
                pieces.filter(|cell| !cell.is_empty()).take(WIDEST + 1).collect()
            }
            Self::Places(places) => cut_at(line, places),
            &Self::Words { count, .. } if is_first && words(line).len() != count => headings(line),
            &Self::Words { count, ends_in_list } => cut_into(line, count, ends_in_list),
        }
    }

    fn fits(&self, header: &str, rows: &[Line]) -> bool {
        let header = self.cells(header, true);
        let may_be_short = header.last().is_some_and(|last| is_list(last));
        let fits_row = |line: &Line| {
            let cells = self.cells(line.text, false);
            let is_complete = cells.len() == header.len();
            let Self::Places(_) = self else { return is_complete || (may_be_short && cells.len() + 1 == header.len()) };
            // A line without padding says nothing by where its words stand.
            let is_padded = has_gap(line.text) || line.text.starts_with(' ');
            let is_placed = is_padded || is_complete || !cells.iter().any(|cell| cell.contains(' '));
            is_placed && !cells.iter().any(|cell| has_gap(cell))
        };
        header.len() > 1 && !header.iter().any(|cell| has_gap(cell)) && rows.iter().all(fits_row)
    }

    /// How many different things the first row and the first column are known to head.
    fn known_headings(&self, lines: &[Line]) -> usize {
        let across = self.cells(lines[0].text, true);
        let down = lines
            .iter()
            .take(ROWS_SEARCHED)
            .enumerate()
            .filter_map(|(index, line)| self.cells(line.text, index == 0).first().copied());
        distinct_meanings(across.into_iter()).max(distinct_meanings(down))
    }
}

fn is_list(heading: &str) -> bool {
    matches!(meaning(heading), Some(Meaning::Is(role)) if role.is_list())
}

pub fn distinct_meanings<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let mut found = Vec::new();
    for meaning in cells.take(ROWS_SEARCHED).filter_map(meaning) {
        let kind = if let Meaning::Naming(_) = meaning { Meaning::Naming(0) } else { meaning };
        if matches!(kind, Meaning::Is(_) | Meaning::Naming(_) | Meaning::Duration) && !found.contains(&kind) {
            found.push(kind);
        }
    }
    found.len()
}

/// Places, counted in characters, that some line fills, between two that none does.
struct Run {
    start: usize,
    end: usize,
    has_heading: bool,
    has_cells: bool,
}

fn filled_places(lines: &[Line]) -> Vec<bool> {
    let mut is_filled: Vec<bool> = Vec::new();
    for line in lines {
        is_filled.resize(is_filled.len().max(line.text.chars().count()), false);
        is_filled.iter_mut().zip(line.text.chars()).for_each(|(is_filled, sign)| *is_filled |= !sign.is_whitespace());
    }
    is_filled
}

fn filled_runs(lines: &[Line]) -> Vec<Run> {
    let (header, body) = (filled_places(&lines[..1]), filled_places(&lines[1..]));
    let mut runs: Vec<Run> = Vec::new();
    for place in 0..header.len().max(body.len()) {
        let (has_heading, has_cells) = (header.get(place) == Some(&true), body.get(place) == Some(&true));
        if !(has_heading || has_cells) || runs.len() > 2 * WIDEST {
            continue;
        }
        match runs.last_mut().filter(|run| run.end == place) {
            Some(run) => {
                run.end += 1;
                run.has_heading |= has_heading;
                run.has_cells |= has_cells;
            }
            None => runs.push(Run { start: place, end: place + 1, has_heading, has_cells }),
        }
    }
    runs
}

/// How wide a strip of spaces must be to divide columns, and whether a first column needs no heading.
#[derive(Clone, Copy)]
struct Gutters {
    least_width: usize,
    has_index: bool,
}

impl Gutters {
    /// A run without a heading, or with nothing under one word of a heading, joins its nearer neighbour.
    fn cut(self, runs: &[Run]) -> Cut {
        let gap_before = |index: usize| match index.checked_sub(1).zip(runs.get(index)) {
            Some((previous, run)) => run.start - runs[previous].end,
            None => usize::MAX,
        };
        let is_column = |index: usize| {
            runs[index].has_heading && (runs[index].has_cells || gap_before(index).min(gap_before(index + 1)) > 1)
        };
        let (mut places, mut has_column) = (Vec::new(), self.has_index || (!runs.is_empty() && is_column(0)));
        for (index, run) in runs.iter().enumerate().skip(1) {
            let (before, after) = (gap_before(index), gap_before(index + 1));
            let leans_right = after < before || (after == before && run.has_heading);
            if before >= self.least_width && has_column && (is_column(index) || leans_right) {
                places.push(run.start);
                has_column = false;
            }
            has_column |= is_column(index);
        }
        Cut::Places(places)
    }
}

/// The cut that fits and finds the most known headings, with their number. Earlier ones win ties.
pub fn best_cut(lines: &[Line]) -> Option<(Cut, usize)> {
    let header = lines.first()?.text;
    let mut cuts = Vec::new();
    let width = Cut::Gaps.cells(header, true).len();
    if lines.iter().all(|line| Cut::Gaps.cells(line.text, false).len() == width) {
        cuts.push(Cut::Gaps);
    }
    // Without any padding, words line up only by chance.
    if lines.iter().any(|line| has_gap(line.text) || line.text.starts_with(' ')) {
        let runs = filled_runs(lines);
        // Names that are set flush right may also begin to the left of their heading, but not in every row.
        let has_index = lines[1..].iter().all(|line| !line.text.starts_with(' '));
        let tried = [(2, true), (1, has_index), (1, !has_index)];
        cuts.extend(tried.map(|(least_width, has_index)| Gutters { least_width, has_index }.cut(&runs)));
    }
    cuts.push(Cut::Gaps);
    let ends_in_list = headings(header).last().is_some_and(|last| is_list(last));
    cuts.extend([headings(header).len(), words(header).len()].map(|count| Cut::Words { count, ends_in_list }));
    let scored = cuts.into_iter().filter(|cut| cut.fits(header, &lines[1..])).map(|cut| {
        let known = cut.known_headings(lines);
        (cut, known)
    });
    scored.rev().max_by_key(|(_, known)| *known)
}
