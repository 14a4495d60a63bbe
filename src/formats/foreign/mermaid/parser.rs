//! The statements of a flowchart.

use std::collections::{HashMap, HashSet};

use super::link::{self, FlowchartLink};
use super::opening::after_comment;
use super::scan::{ends_statement, split_id, split_unquoted, without_indent};
use super::shape;
use super::subgraphs::Subgraphs;
use crate::formats::foreign::names::{Names, Products, check_length};
use crate::formats::{ReadError, excerpt, line_at, read_error};
use crate::model::limits;

/// Statements that say nothing about tasks or arcs.
const STYLING: [&str; 6] = ["style", "linkStyle", "classDef", "class", "click", "direction"];

/// A parsed flowchart. Nodes and subgraphs share the list `ids`, and are identified by their index in that list.
#[derive(Default)]
pub struct Flowchart<'a> {
    pub ids: Names,
    pub labels: HashMap<usize, &'a str>,
    pub links: Products,
    pub subgraphs: Subgraphs,
    pub comments: Vec<&'a str>,
    pub has_invisible_links: bool,
    pub has_marked_links: bool,
}

struct FlowchartParser<'a> {
    rest: &'a str,
    chart: Flowchart<'a>,

    link_ids: HashSet<&'a str>,
}

/// Parses `statements`, which must be a suffix of `text`. The whole text is needed for the line number of an error.
pub fn parse<'a>(text: &'a str, statements: &'a str) -> Result<Flowchart<'a>, ReadError> {
    let mut parser = FlowchartParser { rest: statements, chart: Flowchart::default(), link_ids: HashSet::new() };
    parser.statements().map_err(|error| error.on_line(line_at(text, text.len() - parser.rest.len())))?;
    Ok(parser.chart)
}

impl<'a> FlowchartParser<'a> {
    fn unexpected(&self) -> ReadError {
        match excerpt(self.rest) {
            found if found.is_empty() => read_error!("arcs.end"),
            found => read_error!("mermaid.unexpected", found),
        }
    }

    fn statements(&mut self) -> Result<(), ReadError> {
        loop {
            let start = self.rest.trim_start_matches(|ch: char| ch.is_whitespace() || matches!(ch, ';' | '\0'));
            if start.is_empty() {
                return if self.chart.subgraphs.depth() == 0 {
                    Ok(())
                } else {
                    Err(read_error!("mermaid.open-subgraph"))
                };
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
            "end" if ends_statement(argument) => {
                self.chart.subgraphs.close()?;
                self.rest = argument;
                Ok(())
            }
            "subgraph" if is_keyword => self.open_subgraph(argument),
            "accDescr" if argument.starts_with('{') => {
                self.rest = argument.split_once('}').ok_or_else(|| read_error!("mermaid.open-shape"))?.1;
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

    /// Skips a styling statement. A semicolon does not end the statement if another style property follows.
    fn skip_styling(&mut self, mut rest: &'a str) -> Result<(), ReadError> {
        loop {
            let (skipped, after) = split_unquoted(rest, &['\n', ';']);
            if after.is_empty() && skipped.matches('"').count() % 2 == 1 {
                return Err(read_error!("import.open-quote"));
            }
            let next = after.strip_prefix(';').map(without_indent).filter(|next| {
                let value = next.trim_start_matches(|ch: char| ch.is_ascii_lowercase() || ch == '-');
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
        self.chart.subgraphs.mention(index);
        Ok(index)
    }

    fn open_subgraph(&mut self, argument: &'a str) -> Result<(), ReadError> {
        if self.chart.subgraphs.depth() == limits::NESTING {
            return Err(read_error!("error.nesting", most = limits::NESTING));
        }
        let (heading, rest) = split_unquoted(argument, &['\n', ';', '[']);
        let heading = heading.split("%%").next().unwrap_or_default().trim().trim_matches('"');
        // A subgraph whose title has several words has no id.
        let has_id = !heading.is_empty() && split_id(heading).1.is_empty();
        let id = has_id.then(|| self.index_of(heading)).transpose()?;
        self.rest = rest;
        shape::take(&mut self.rest)?;
        self.chart.subgraphs.open(id);
        Ok(())
    }

    /// Reads a statement such as `a & b --> c --> d`: groups of nodes with links between them.
    fn chain(&mut self) -> Result<(), ReadError> {
        let mut tails = self.group()?;
        while let Some(link) = self.link()? {
            let heads = self.group()?;
            self.chart.has_marked_links |= link == FlowchartLink::Marked;
            self.chart.has_invisible_links |= link == FlowchartLink::Invisible;
            if link != FlowchartLink::Invisible {
                self.chart.links.join(&tails, &heads)?;
            }
            tails = heads;
        }
        self.rest = without_indent(self.rest);
        if ends_statement(self.rest) { Ok(()) } else { Err(self.unexpected()) }
    }

    /// Reads a link, if one follows. The link may be on the next line, and may have an id, as in `e1@-->`.
    fn link(&mut self) -> Result<Option<FlowchartLink>, ReadError> {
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
        if link == FlowchartLink::Undirected {
            self.rest = start;
            return Err(read_error!("mermaid.undirected"));
        }
        self.rest = if rest.trim_start().is_empty() { rest } else { rest.trim_start() };
        Ok(Some(link))
    }

    /// Reads nodes joined by `&`, and removes duplicates.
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

    /// Reads a node and returns its index. Returns `None` if the id belongs to a link.
    fn node(&mut self) -> Result<Option<usize>, ReadError> {
        let (id, rest) = split_id(self.rest);
        if !id.contains(|ch: char| ch.is_alphanumeric() || ch == '_' || !ch.is_ascii()) {
            return Err(self.unexpected());
        }
        self.rest = rest;
        let shaped = shape::take(&mut self.rest)?;
        if let Some(class) = self.rest.strip_prefix(":::") {
            self.rest = split_id(class).1;
        }
        let label = shape::take(&mut self.rest)?.or(shaped);
        let label = shape::take_data(&mut self.rest)?.or(label);
        if self.link_ids.contains(id) {
            return Ok(None);
        }
        let node = self.index_of(id)?;
        self.chart.labels.extend(label.map(|label| (node, label)));
        Ok(Some(node))
    }
}
