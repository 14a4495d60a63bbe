//! The statements of a flowchart.

use std::collections::{HashMap, HashSet};

use super::link::{self, Link};
use super::opening::after_comment;
use crate::formats::names::{Names, Products, check_length};
use crate::formats::{ReadError, excerpt, refusal};
use crate::model::limits;

/// What opens and closes each shape, each before any that it starts with. `[/a/]` and its kin are boxes here.
const SHAPES: [(&str, &str); 10] = [
    ("(((", ")))"),
    ("((", "))"),
    ("([", "])"),
    ("(", ")"),
    ("[[", "]]"),
    ("[(", ")]"),
    ("[", "]"),
    ("{{", "}}"),
    ("{", "}"),
    (">", "]"),
];
/// Statements that say nothing about tasks or arcs.
const STYLING: [&str; 6] = ["style", "linkStyle", "classDef", "class", "click", "direction"];

/// Nodes and subgraphs share one set of ids, and are known by their index in it.
#[derive(Default)]
pub struct Chart<'a> {
    pub ids: Names,
    pub labels: HashMap<usize, &'a str>,
    pub links: Products,
    /// What each subgraph with an id holds, other subgraphs included.
    pub members: HashMap<usize, Vec<usize>>,
    pub comments: Vec<&'a str>,
    pub has_invisible_links: bool,
    pub has_marked_links: bool,
}

struct Subgraph {
    id: Option<usize>,
    mentioned: Vec<usize>,
    /// The members of the subgraphs within it that have no id.
    inherited: Vec<usize>,
}

struct Parser<'a> {
    rest: &'a str,
    chart: Chart<'a>,
    open_subgraphs: Vec<Subgraph>,
    /// A node belongs to the first subgraph that ends with it inside.
    claimed: HashSet<usize>,
    link_ids: HashSet<&'a str>,
}

/// `statements` is the end of `text`, which gives an error its line.
pub fn parse<'a>(text: &'a str, statements: &'a str) -> Result<Chart<'a>, ReadError> {
    let mut parser = Parser {
        rest: statements,
        chart: Chart::default(),
        open_subgraphs: Vec::new(),
        claimed: HashSet::new(),
        link_ids: HashSet::new(),
    };
    match parser.statements() {
        Ok(()) => Ok(parser.chart),
        Err(error) => {
            let before = &text[..text.len() - parser.rest.len()];
            Err(error.on_line(1 + before.matches('\n').count()))
        }
    }
}

/// The id at the start of `text`, which may be empty, and what follows it.
fn split_id(text: &str) -> (&str, &str) {
    let ends = |&(at, sign): &(usize, char)| {
        sign.is_whitespace()
            || "[](){}<>|;,\"@~=→←≺⟶⇒".contains(sign)
            || link::starts_at(&text[at..])
            || [":::", ": ", "%%"].iter().any(|mark| text[at..].starts_with(mark))
    };
    text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at))
}

fn without_indent(text: &str) -> &str {
    text.trim_start_matches(|sign: char| sign.is_whitespace() && sign != '\n')
}

fn ends_statement(text: &str) -> bool {
    text.is_empty() || text.starts_with(['\n', ';']) || text.starts_with("%%")
}

/// Splits at the first of `ends` that is not within quotation marks.
fn split_unquoted<'a>(text: &'a str, ends: &[char]) -> (&'a str, &'a str) {
    let mut is_quoted = false;
    let is_end = |sign: char| {
        is_quoted ^= sign == '"';
        !is_quoted && ends.contains(&sign)
    };
    text.split_at(text.find(is_end).unwrap_or(text.len()))
}

/// The label among a node's data, as in `@{ shape: rect, label: "Wash" }`.
fn label_in(mut data: &str) -> Option<&str> {
    while !data.is_empty() {
        let (entry, rest) = split_unquoted(data, &[',', '\n']);
        if let Some((key, value)) = entry.split_once(':')
            && key.trim() == "label"
        {
            return Some(value.trim().trim_matches('\''));
        }
        data = rest.get(1..).unwrap_or_default();
    }
    None
}

impl<'a> Parser<'a> {
    fn unexpected(&self) -> ReadError {
        match excerpt(self.rest) {
            found if found.is_empty() => refusal!("arcs.end"),
            found => refusal!("mermaid.unexpected", found),
        }
    }

    fn statements(&mut self) -> Result<(), ReadError> {
        loop {
            let start = self.rest.trim_start_matches(|sign: char| sign.is_whitespace() || matches!(sign, ';' | '\0'));
            if start.is_empty() {
                return if self.open_subgraphs.is_empty() { Ok(()) } else { Err(refusal!("mermaid.open-subgraph")) };
            }
            self.rest = start;
            self.statement()?;
        }
    }

    fn statement(&mut self) -> Result<(), ReadError> {
        if let Some(rest) = after_comment(self.rest) {
            self.chart.comments.push(self.rest["%%".len()..self.rest.len() - rest.len()].trim());
            self.rest = rest;
            return Ok(());
        }
        let (word, after) = split_id(self.rest);
        let argument = without_indent(after);
        // A task may be called "class" or "end" too.
        let is_keyword =
            after.starts_with(char::is_whitespace) && !link::starts_at(argument) && !argument.starts_with('&');
        match word.trim_end_matches(':') {
            "end" if ends_statement(argument) => self.close_subgraph(argument),
            "subgraph" if is_keyword => self.open_subgraph(argument),
            "accDescr" if argument.starts_with('{') => {
                self.rest = argument.split_once('}').ok_or_else(|| refusal!("mermaid.open-shape"))?.1;
                Ok(())
            }
            "accTitle" | "accDescr" => {
                self.rest = argument.split_once('\n').map_or("", |(_, rest)| rest);
                Ok(())
            }
            _ if is_keyword && STYLING.contains(&word) && !ends_statement(argument) => self.skip_styling(argument),
            _ => self.chain(),
        }
    }

    /// People also write semicolons between the properties of a style.
    fn skip_styling(&mut self, mut rest: &'a str) -> Result<(), ReadError> {
        loop {
            let (skipped, after) = split_unquoted(rest, &['\n', ';']);
            if after.is_empty() && skipped.matches('"').count() % 2 == 1 {
                return Err(refusal!("import.open-quote"));
            }
            let next = after.strip_prefix(';').map(without_indent).filter(|next| {
                let value = next.trim_start_matches(|sign: char| sign.is_ascii_lowercase() || sign == '-');
                value.starts_with(':') && !value.starts_with(":::")
            });
            let Some(next) = next else {
                self.rest = after;
                return Ok(());
            };
            rest = next;
        }
    }

    fn index_of(&mut self, id: &str) -> Result<usize, ReadError> {
        check_length(id)?;
        let index = self.chart.ids.index_of(id)?;
        if let Some(subgraph) = self.open_subgraphs.last_mut() {
            subgraph.mentioned.push(index);
        }
        Ok(index)
    }

    fn open_subgraph(&mut self, argument: &'a str) -> Result<(), ReadError> {
        if self.open_subgraphs.len() == limits::NESTING {
            return Err(refusal!("error.nesting", most = limits::NESTING));
        }
        let (heading, rest) = split_unquoted(argument, &['\n', ';', '[']);
        let heading = heading.split("%%").next().unwrap_or_default().trim().trim_matches('"');
        // A title of several words gives no id.
        let has_id = !heading.is_empty() && split_id(heading).1.is_empty();
        let id = has_id.then(|| self.index_of(heading)).transpose()?;
        self.rest = rest;
        self.shape()?;
        self.open_subgraphs.push(Subgraph { id, mentioned: Vec::new(), inherited: Vec::new() });
        Ok(())
    }

    fn close_subgraph(&mut self, rest: &'a str) -> Result<(), ReadError> {
        let Some(Subgraph { id, mentioned, inherited: mut members }) = self.open_subgraphs.pop() else {
            return Err(refusal!("mermaid.stray-end"));
        };
        members.extend(mentioned.into_iter().filter(|&node| Some(node) != id && self.claimed.insert(node)));
        match (id, self.open_subgraphs.last_mut()) {
            (Some(id), _) => self.chart.members.entry(id).or_default().extend(members),
            (None, Some(outer)) => outer.inherited.extend(members),
            (None, None) => {}
        }
        self.rest = rest;
        Ok(())
    }

    /// Groups of nodes with links between them.
    fn chain(&mut self) -> Result<(), ReadError> {
        let mut tails = self.group()?;
        while let Some(link) = self.link()? {
            let heads = self.group()?;
            self.chart.has_marked_links |= link == Link::Marked;
            self.chart.has_invisible_links |= link == Link::Invisible;
            if link != Link::Invisible {
                self.chart.links.join(&tails, &heads)?;
            }
            tails = heads;
        }
        self.rest = without_indent(self.rest);
        if ends_statement(self.rest) { Ok(()) } else { Err(self.unexpected()) }
    }

    /// It may stand on the next line, and have an id, as in `e1@-->`.
    fn link(&mut self) -> Result<Option<Link>, ReadError> {
        let mut start = self.rest.trim_start();
        let is_on_same_line = start.len() == without_indent(self.rest).len();
        let (id, after_id) = split_id(start);
        match after_id.strip_prefix('@').filter(|rest| !rest.starts_with('{')) {
            Some(rest) => {
                self.link_ids.insert(id);
                start = rest;
            }
            // `x-->y` on a line of its own starts with a node.
            None if !id.is_empty() && !is_on_same_line => return Ok(None),
            None => {}
        }
        let Some((link, rest)) = link::take(start)? else { return Ok(None) };
        if link == Link::Undirected {
            self.rest = start;
            return Err(refusal!("mermaid.undirected"));
        }
        self.rest = if rest.trim_start().is_empty() { rest } else { rest.trim_start() };
        Ok(Some(link))
    }

    /// Nodes joined by `&`, each once.
    fn group(&mut self) -> Result<Vec<usize>, ReadError> {
        let mut nodes = Vec::from_iter(self.node()?);
        while let Some(rest) = without_indent(self.rest).strip_prefix('&') {
            self.rest = rest.trim_start();
            nodes.extend(self.node()?);
        }
        nodes.sort_unstable();
        nodes.dedup();
        Ok(nodes)
    }

    /// `None` for data about a link.
    fn node(&mut self) -> Result<Option<usize>, ReadError> {
        let (id, rest) = split_id(self.rest);
        if !id.contains(|sign: char| sign.is_alphanumeric() || sign == '_' || !sign.is_ascii()) {
            return Err(self.unexpected());
        }
        self.rest = rest;
        let shaped = self.shape()?;
        if let Some(class) = self.rest.strip_prefix(":::") {
            self.rest = split_id(class).1;
        }
        let label = self.shape()?.or(shaped);
        let label = self.data()?.and_then(label_in).or(label);
        if self.link_ids.contains(id) {
            return Ok(None);
        }
        let node = self.index_of(id)?;
        self.chart.labels.extend(label.map(|label| (node, label)));
        Ok(Some(node))
    }

    /// The label within the shape that comes next, if one does.
    fn shape(&mut self) -> Result<Option<&'a str>, ReadError> {
        let start = if self.rest.starts_with('>') { self.rest } else { without_indent(self.rest) };
        let is_open = |opener: &str| start.starts_with(opener) && (opener != ">" || self.rest.starts_with('>'));
        let Some(&(opener, closer)) = SHAPES.iter().find(|(opener, _)| is_open(opener)) else { return Ok(None) };
        let inside = &start[opener.len()..];
        let is_quoted = inside.trim_start_matches([' ', '/', '\\']).starts_with('"');
        let unquoted = if is_quoted { inside.splitn(3, '"').nth(2) } else { Some(inside) };
        let unquoted = unquoted.ok_or_else(|| refusal!("import.open-quote"))?;
        // A shape that is not closed would swallow the next node.
        let (tail, rest) = (unquoted.split_once(closer))
            .filter(|(tail, _)| !tail.contains("-->") && (opener == ">" || !tail.contains(opener)))
            .ok_or_else(|| refusal!("mermaid.open-shape"))?;
        self.rest = rest;
        let label = &inside[..inside.len() - unquoted.len() + tail.len()];
        let slanted = label.strip_prefix(['/', '\\']).and_then(|label| label.strip_suffix(['/', '\\']));
        Ok(Some(slanted.unwrap_or(label)))
    }

    fn data(&mut self) -> Result<Option<&'a str>, ReadError> {
        let Some(inside) = self.rest.strip_prefix("@{") else { return Ok(None) };
        let (data, rest) = split_unquoted(inside, &['}']);
        self.rest = rest.strip_prefix('}').ok_or_else(|| refusal!("mermaid.open-shape"))?;
        Ok(Some(data))
    }
}
