//! Arcs as someone would type them: `a -> b -> c`, `a → b, c`, `{a b} -> c; d <- c`.

use std::collections::BTreeSet;

use super::names::{Names, Products, check_length, listed};
use super::number::is_number;
use super::plan::{Candidate, Plan};
use crate::formats::{ReadError, excerpt, read_error};
use crate::model::limits;
use crate::text::{Message, msg};

/// An arrow is listed before any shorter arrow that it starts with.
const FORWARD: [&str; 11] = ["-->", "->", "==>", "=>", "–>", "—>", "→", "⟶", "⇒", "➔", "≺"];
const BACKWARD: [&str; 4] = ["<--", "<-", "←", "⟵"];
const BULLETS: [&str; 3] = ["- ", "* ", "• "];

#[derive(Clone, Copy, PartialEq)]
enum ArcToken<'a> {
    Name(&'a str),
    Quoted(&'a str),
    Arrow { backward: bool },
    Punctuation(char),
}

fn statement_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let is_mermaid_header =
        |line: &str| matches!(line.split_once(' '), Some(("graph" | "flowchart", "TD" | "TB" | "BT" | "LR" | "RL")));
    let lines = (1..).zip(text.lines().map(|line| line.trim_matches(|ch: char| ch.is_whitespace() || ch == '\0')));
    lines.filter(move |(_, line)| !line.is_empty() && !is_comment(line) && !is_mermaid_header(line))
}

/// Whether the text starts with `//` or `#`. A number such as `#1` is a name and not a comment.
pub fn is_comment(text: &str) -> bool {
    text.starts_with("//") || text.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_numeric))
}

pub fn without_bullet(line: &str) -> &str {
    let numbered = || line.split_once(". ").filter(|(number, _)| number.parse::<u16>().is_ok()).map(|(_, rest)| rest);
    BULLETS.iter().find_map(|bullet| line.strip_prefix(bullet)).or_else(numbered).unwrap_or(line)
}

pub fn has_arrow(line: &str) -> bool {
    FORWARD.iter().chain(&BACKWARD).any(|arrow| line.contains(arrow))
}

/// Returns what stands before the first arrow of a line.
pub fn before_arrow(line: &str) -> Option<&str> {
    FORWARD.iter().chain(&BACKWARD).filter_map(|arrow| line.find(arrow)).min().map(|at| &line[..at])
}

/// Whether every statement has an arrow, and none has the shapes or the other links of Mermaid.
pub fn is_plain(text: &str) -> bool {
    statement_lines(text).all(|(_, line)| has_arrow(line) && !line.contains(['(', '&', '%', '~', '@', ':', '.']))
}

/// Whether the text is a list of arcs. A table's cells may hold a few arrows too, so there must be at least as many
/// lines with arrows as lines that look like table rows.
pub fn recognise(text: &str) -> bool {
    let sample = || statement_lines(text).map(|(_, line)| line).take(limits::TASKS + 1);
    let arcs = sample().filter(|line| has_arrow(line)).count();
    let rows = sample().filter(|line| !has_arrow(line) && line.contains([',', ';', '\t'])).count();
    arcs > 0 && arcs >= rows
}

fn mark(text: &str) -> Option<(ArcToken<'_>, &str)> {
    let after = |arrows: &[&str]| arrows.iter().find_map(|arrow| text.strip_prefix(arrow));
    match text.chars().next()? {
        ch @ (',' | ';' | '{' | '}') => Some((ArcToken::Punctuation(ch), &text[1..])),
        ch if ch.is_alphanumeric() => None,
        _ => (after(&FORWARD).map(|rest| (ArcToken::Arrow { backward: false }, rest)))
            .or_else(|| after(&BACKWARD).map(|rest| (ArcToken::Arrow { backward: true }, rest))),
    }
}

fn take_token<'a>(text: &mut &'a str) -> Result<Option<ArcToken<'a>>, ReadError> {
    let start = text.trim_start();
    if start.is_empty() || is_comment(start) {
        return Ok(None);
    }
    let (token, rest) = if let Some(found) = mark(start) {
        found
    } else if let Some(inside) = start.strip_prefix(['"', '“']) {
        let (name, rest) = inside.split_once(['"', '”']).ok_or_else(|| read_error!("import.open-quote"))?;
        (ArcToken::Quoted(name), rest)
    } else {
        let ends = |rest: &str| mark(rest).is_some() || rest.strip_prefix([' ', '\t']).is_some_and(is_comment);
        let end = start.char_indices().map(|(at, _)| at).find(|&at| ends(&start[at..])).unwrap_or(start.len());
        let name = start[..end].trim_end();
        if name.contains(['<', '>', '[', '=', '|', '\t', '"']) || name.contains("--") {
            return Err(read_error!("arcs.name", found = excerpt(name)));
        }
        (ArcToken::Name(name), &start[end..])
    };
    *text = rest;
    Ok(Some(token))
}

/// What stands between two arrows: names or sets in braces, separated by commas.
#[derive(Default)]
struct Group<'a> {
    first: BTreeSet<usize>,
    others: BTreeSet<usize>,
    commas: usize,
    name_with_space: Option<&'a str>,
}

impl Group<'_> {
    fn add(&mut self, task: usize) {
        if self.commas == 0 { &mut self.first } else { &mut self.others }.insert(task);
    }

    fn all(&self) -> Vec<usize> {
        self.first.union(&self.others).copied().collect()
    }
}

#[derive(Default)]
struct ArcListReader {
    names: Names,
    products: Products,
    comma_note: Option<Message>,
    space_note: Option<Message>,
    doubt: Option<ReadError>,
}

impl ArcListReader {
    fn task(&mut self, name: &str) -> Result<usize, ReadError> {
        check_length(name)?;
        self.names.index_of(&name.replace('\u{A0}', " "))
    }

    /// Reads the members of a set up to its `}`. If the set has no commas, spaces separate the members, as in DOT.
    fn read_set(&mut self, text: &mut &str, group: &mut Group) -> Result<(), ReadError> {
        let has_commas = text.split('}').next().is_some_and(|inside| inside.contains([',', ';']));
        loop {
            match take_token(text)? {
                Some(ArcToken::Name(names)) if !has_commas => {
                    names.split_whitespace().try_for_each(|name| self.task(name).map(|task| group.add(task)))?
                }
                Some(ArcToken::Name(name) | ArcToken::Quoted(name)) => group.add(self.task(name)?),
                Some(ArcToken::Punctuation(',' | ';')) => {}
                Some(ArcToken::Punctuation('}')) => return Ok(()),
                _ => return Err(read_error!("arcs.braces")),
            }
        }
    }

    /// Reads a group of names. If an arrow ends the group, also returns whether that arrow points backward.
    fn read_group<'a>(&mut self, text: &mut &'a str) -> Result<(Group<'a>, Option<bool>), ReadError> {
        let mut group = Group::default();
        loop {
            match take_token(text)? {
                Some(ArcToken::Name(name)) => {
                    group.name_with_space = Some(name).filter(|name| name.contains(' '));
                    group.add(self.task(name)?);
                }
                Some(ArcToken::Quoted(name)) => group.add(self.task(name)?),
                Some(ArcToken::Punctuation('{')) => self.read_set(text, &mut group)?,
                Some(ArcToken::Punctuation('}')) => return Err(read_error!("arcs.braces")),
                Some(ArcToken::Punctuation(',')) => group.commas += 1,
                Some(ArcToken::Arrow { backward }) => return Ok((group, Some(backward))),
                Some(ArcToken::Punctuation(_)) => return Ok((group, None)),
                None => {
                    *text = "";
                    return Ok((group, None));
                }
            }
        }
    }

    /// Splits a group between two arrows into the tasks of the first arrow and those of the second. For example, the
    /// group `b, c` in `a -> b, c -> d` is split at its comma.
    fn split_between_arrows(&mut self, group: &Group, line: usize) -> Result<(Vec<usize>, Vec<usize>), ReadError> {
        match group.commas {
            0 => {
                if let (Some(name), None) = (group.name_with_space, &self.space_note) {
                    self.space_note = Some(read_error!("arcs.space", name).on_line(line).0);
                }
                if let (Some(name), None) = (group.name_with_space, &self.doubt) {
                    // In `a -> b b -> c` and `a -> b a -> c`, a new arc starts after the space.
                    let (first, second) = name.split_once(' ').unwrap_or_default();
                    let starts_arc = first == second || self.names.find(second).is_some();
                    self.doubt = starts_arc.then(|| read_error!("unread.compound-name", name).on_line(line));
                }
                Ok((group.all(), group.all()))
            }
            1 => {
                if group.first != group.others && self.comma_note.is_none() {
                    self.comma_note = Some(read_error!("arcs.comma").on_line(line).0);
                }
                Ok((group.first.iter().copied().collect(), group.others.iter().copied().collect()))
            }
            _ => Err(read_error!("arcs.commas")),
        }
    }

    fn read_statement(&mut self, text: &mut &str, line: usize) -> Result<(), ReadError> {
        let (group, mut arrow) = self.read_group(text)?;
        let mut left = group.all();
        while let Some(backward) = arrow {
            let (group, next_arrow) = self.read_group(text)?;
            let (right, next_left) = match next_arrow {
                Some(_) => self.split_between_arrows(&group, line)?,
                None => (group.all(), Vec::new()),
            };
            if left.is_empty() || right.is_empty() {
                return Err(read_error!("arcs.end"));
            }
            let (tails, heads) = if backward { (&right, &left) } else { (&left, &right) };
            self.products.join(tails, heads)?;
            (left, arrow) = (next_left, next_arrow);
        }
        Ok(())
    }
}

pub fn read(text: &str) -> Result<Candidate, ReadError> {
    let mut reader = ArcListReader::default();
    for (line, text) in statement_lines(text) {
        let mut rest = without_bullet(text);
        while !rest.is_empty() {
            reader.read_statement(&mut rest, line).map_err(|error| error.on_line(line))?;
        }
    }
    let alone = names_in_no_arc(&reader.names.in_order, &reader.products.arcs);
    // Without this note, a title or a mistyped arrow would silently become a task.
    let alone_note = (!alone.is_empty()).then(|| msg!("arcs.alone", count = alone.len(), names = listed(&alone)));
    let has_words = reader.names.in_order.iter().any(|name| !is_number(name));
    let lone_number = alone.iter().find(|name| has_words && is_number(name));
    let doubt = lone_number.map(|name| read_error!("evidence.number", name)).or(reader.doubt);
    let mut plan = Plan::of_mentioned(reader.names, reader.products.arcs);
    plan.notes.extend([reader.comma_note, reader.space_note, alone_note].into_iter().flatten());
    plan.doubt = plan.doubt.or(doubt);
    plan.finish()
}

fn names_in_no_arc(names: &[String], arcs: &[(usize, usize)]) -> Vec<String> {
    let mut is_alone = vec![true; names.len()];
    arcs.iter().for_each(|&(from, to)| (is_alone[from], is_alone[to]) = (false, false));
    names.iter().zip(is_alone).filter(|(_, is_alone)| *is_alone).map(|(name, _)| name.clone()).collect()
}
