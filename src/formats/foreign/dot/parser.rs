//! DOT's grammar, with Graphviz's rules for defaults and for subgraphs at the ends of an edge.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::mem;
use std::ops::Range;

use super::attributes::{AttributeKey, AttributeValue, Attributes};
use super::lexer::{DotToken, Keyword, Lexer};
use crate::formats::foreign::names::{Names, Products};
use crate::formats::{ReadError, excerpt, read_error};
use crate::model::limits;
use crate::text::{Message, msg};

const MAX_NAMED_SUBGRAPHS: usize = 100_000;
const MAX_UNUSED_ATTRIBUTES: usize = 50;

/// A feature of the file that the parser ignores, and that the user is told about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum IgnoredFeature {
    Direction,
    Invisible,
}

impl IgnoredFeature {
    pub fn note(self) -> Message {
        match self {
            Self::Direction => msg!("dot.direction"),
            Self::Invisible => msg!("dot.invisible"),
        }
    }
}

#[derive(Default)]
pub struct DotGraph {
    pub names: Names,
    pub nodes: Vec<Attributes>,
    pub products: Products,
    pub attributes: Attributes,
    /// The values of the node attributes that are not read, by name.
    pub unused: BTreeMap<String, Vec<String>>,
    /// A warning about dates or arcs that the reading leaves out.
    pub doubt: Option<ReadError>,
    pub remarks: BTreeSet<IgnoredFeature>,
}

/// The state of a subgraph. A named subgraph may be reopened, and then keeps its earlier nodes and defaults.
#[derive(Default)]
struct Subgraph {
    number: usize,
    node_defaults: Attributes,
    /// The subgraph's nodes, as ranges of `DotParser::mentions`, so that nested subgraphs need no copies.
    mentions: Vec<Range<usize>>,
}

enum Operand<'a> {
    Nodes(BTreeSet<usize>),
    Anonymous(Vec<Range<usize>>),
    Named(SubgraphName<'a>),
}

/// Identifies a named subgraph by its parent's number and its own name.
type SubgraphName<'a> = (usize, Cow<'a, str>);

#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Graph,
    Node,
    Edge,
}

struct DotParser<'a> {
    lexer: Lexer<'a>,
    token: DotToken<'a>,
    graph: DotGraph,
    /// The open subgraphs that enclose `current`, outermost first.
    outer: Vec<Subgraph>,
    current: Subgraph,
    closed: HashMap<SubgraphName<'a>, Subgraph>,
    subgraph_count: usize,
    /// Every node named inside a subgraph, in the order of the text.
    mentions: Vec<usize>,
}

impl<'a> DotParser<'a> {
    fn advance(&mut self) -> Result<DotToken<'a>, ReadError> {
        Ok(mem::replace(&mut self.token, self.lexer.take()?))
    }

    fn accept(&mut self, wanted: DotToken) -> Result<bool, ReadError> {
        let found = self.token == wanted;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn remark(&mut self, remark: IgnoredFeature) {
        self.graph.remarks.insert(remark);
    }

    fn doubt(&mut self, doubt: ReadError) {
        self.graph.doubt.get_or_insert(doubt.on_line(self.lexer.line));
    }

    fn expected(&self, wanted: Message) -> ReadError {
        let error = match self.token {
            DotToken::End => read_error!("dot.end", wanted),
            DotToken::UndirectedEdge => read_error!("dot.undirected"),
            _ => read_error!("dot.expected", wanted, found = excerpt(self.lexer.start)),
        };
        error.on_line(self.lexer.line)
    }

    fn require(&mut self, ch: char) -> Result<(), ReadError> {
        match self.accept(DotToken::Punctuation(ch))? {
            true => Ok(()),
            false => Err(self.expected(msg!("import.quoted", text = ch.to_string()))),
        }
    }

    fn optional_id(&mut self) -> Result<Option<Cow<'a, str>>, ReadError> {
        let DotToken::Id { text, .. } = &mut self.token else { return Ok(None) };
        let text = mem::take(text);
        self.advance()?;
        Ok(Some(text))
    }

    fn id(&mut self) -> Result<Cow<'a, str>, ReadError> {
        self.optional_id()?.ok_or_else(|| self.expected(msg!("dot.name")))
    }

    /// Reads what follows `name =`.
    fn assign(&mut self, name: &str, owner: Owner, attributes: &mut Attributes) -> Result<(), ReadError> {
        let (line, is_html) = (self.lexer.line, matches!(self.token, DotToken::Id { is_html: true, .. }));
        let text = self.id()?;
        match (owner, AttributeKey::named(name)) {
            (Owner::Edge, _) if name == "dir" && text != "forward" => self.remark(IgnoredFeature::Direction),
            (Owner::Edge, _) if name == "style" && text.contains("invis") => self.remark(IgnoredFeature::Invisible),
            (Owner::Edge | Owner::Graph, Some(key)) if key.is_date() => self.doubt(read_error!("dot.misplaced-date")),
            (_, Some(key)) => attributes.set(key, AttributeValue { text: text.trim().into(), is_html, line }),
            (Owner::Node, None) if self.graph.unused.len() < MAX_UNUSED_ATTRIBUTES && !text.is_empty() => {
                let values = self.graph.unused.entry(name.to_owned()).or_default();
                values.extend((values.len() < limits::TASKS).then(|| excerpt(&text)));
            }
            _ => {}
        }
        Ok(())
    }

    fn attribute_lists(&mut self, owner: Owner) -> Result<Attributes, ReadError> {
        let mut attributes = Attributes::default();
        while self.accept(DotToken::Punctuation('['))? {
            while !self.accept(DotToken::Punctuation(']'))? {
                let name = self.id()?;
                self.require('=')?;
                self.assign(&name, owner, &mut attributes)?;
                if matches!(self.token, DotToken::Punctuation(',' | ';')) {
                    self.advance()?;
                }
            }
        }
        Ok(attributes)
    }

    /// Returns the index of the named node, and creates the node if it is new. Defaults apply only to new nodes.
    fn node(&mut self, name: &str) -> Result<usize, ReadError> {
        let node = self.graph.names.index_of(name).map_err(|error| error.on_line(self.lexer.line))?;
        if node == self.graph.nodes.len() {
            let mut attributes = Attributes::default();
            self.outer.iter().chain([&self.current]).for_each(|scope| attributes.overlay(&scope.node_defaults));
            self.graph.nodes.push(attributes);
        }
        if !self.outer.is_empty() {
            self.mentions.push(node);
        }
        // A port and a compass point only say where an edge is drawn.
        for _ in 0..2 {
            if self.accept(DotToken::Punctuation(':'))? {
                self.id()?;
            }
        }
        Ok(node)
    }

    fn node_list(&mut self, first: &str) -> Result<Operand<'a>, ReadError> {
        let mut nodes = BTreeSet::from([self.node(first)?]);
        while self.accept(DotToken::Punctuation(','))? {
            let name = self.id()?;
            nodes.insert(self.node(&name)?);
        }
        Ok(Operand::Nodes(nodes))
    }

    fn subgraph(&mut self) -> Result<Operand<'a>, ReadError> {
        let name = if self.accept(DotToken::Keyword(Keyword::Subgraph))? { self.optional_id()? } else { None };
        // The graph's own braces count as the first level of nesting.
        if self.outer.len() + 1 == limits::NESTING {
            return Err(read_error!("error.nesting", most = limits::NESTING).on_line(self.lexer.line));
        } else if self.closed.len() > MAX_NAMED_SUBGRAPHS {
            return Err(read_error!("dot.subgraphs", most = MAX_NAMED_SUBGRAPHS).on_line(self.lexer.line));
        }
        let name = name.map(|name| (self.current.number, name));
        self.subgraph_count += 1;
        let earlier = name.as_ref().and_then(|name| self.closed.remove(name));
        let opened = earlier.unwrap_or_else(|| Subgraph { number: self.subgraph_count, ..Subgraph::default() });
        self.outer.push(mem::replace(&mut self.current, opened));
        let start = self.mentions.len();
        self.body()?;
        let mut finished = mem::replace(&mut self.current, self.outer.pop().unwrap_or_default());
        finished.mentions.extend(Some(start..self.mentions.len()).filter(|range| !range.is_empty()));
        let Some(name) = name else { return Ok(Operand::Anonymous(finished.mentions)) };
        self.closed.insert(name.clone(), finished);
        Ok(Operand::Named(name))
    }

    fn operand(&mut self) -> Result<Operand<'a>, ReadError> {
        if matches!(self.token, DotToken::Keyword(Keyword::Subgraph) | DotToken::Punctuation('{')) {
            return self.subgraph();
        }
        let name = self.id()?;
        self.node_list(&name)
    }

    fn members(&mut self, operand: &Operand<'a>) -> Result<Vec<usize>, ReadError> {
        let ranges = match operand {
            Operand::Nodes(nodes) => return Ok(nodes.iter().copied().collect()),
            Operand::Anonymous(ranges) => &ranges[..],
            Operand::Named(name) => self.closed.get(name).map_or(&[][..], |subgraph| &subgraph.mentions),
        };
        self.graph.products.spend(ranges.iter().map(Range::len).sum())?;
        let mut nodes = BTreeSet::new();
        ranges.iter().for_each(|range| nodes.extend(&self.mentions[range.clone()]));
        Ok(nodes.into_iter().collect())
    }

    fn join(&mut self, tails: &Operand<'a>, heads: &Operand<'a>) -> Result<(), ReadError> {
        let (tails, heads) = (self.members(tails)?, self.members(heads)?);
        self.graph.products.join(&tails, &heads)
    }

    fn nodes_or_edges(&mut self, mut left: Operand<'a>) -> Result<(), ReadError> {
        let owner = if self.token == DotToken::Arrow { Owner::Edge } else { Owner::Node };
        while self.accept(DotToken::Arrow)? {
            let line = self.lexer.line;
            let right = self.operand()?;
            self.join(&left, &right).map_err(|error| error.on_line(line))?;
            left = right;
        }
        let attributes = self.attribute_lists(owner)?;
        if let (Owner::Node, Operand::Nodes(nodes)) = (owner, &left) {
            nodes.iter().for_each(|&node| self.graph.nodes[node].overlay(&attributes));
        } else if owner == Owner::Node
            && attributes.get(AttributeKey::Release).or(attributes.get(AttributeKey::Due)).is_some()
        {
            self.doubt(read_error!("dot.misplaced-date"));
        }
        Ok(())
    }

    /// Applies attributes to the whole graph. Inside a subgraph they are ignored, since a cluster's label is not the
    /// title.
    fn describe_graph(&mut self, attributes: &Attributes) {
        if self.outer.is_empty() {
            self.graph.attributes.overlay(attributes);
        }
    }

    fn defaults(&mut self, owner: Owner) -> Result<(), ReadError> {
        self.advance()?;
        if self.token != DotToken::Punctuation('[') {
            return self.require('[');
        }
        let attributes = self.attribute_lists(owner)?;
        match owner {
            Owner::Graph => self.describe_graph(&attributes),
            Owner::Node => self.current.node_defaults.overlay(&attributes),
            Owner::Edge => {}
        }
        Ok(())
    }

    fn statement(&mut self) -> Result<(), ReadError> {
        let first = match self.token {
            DotToken::Keyword(Keyword::Graph) => return self.defaults(Owner::Graph),
            DotToken::Keyword(Keyword::Node) => return self.defaults(Owner::Node),
            DotToken::Keyword(Keyword::Edge) => return self.defaults(Owner::Edge),
            DotToken::End => return self.require('}'),
            DotToken::Id { .. } => {
                let name = self.id()?;
                if self.accept(DotToken::Punctuation('='))? {
                    let mut attributes = Attributes::default();
                    self.assign(&name, Owner::Graph, &mut attributes)?;
                    self.describe_graph(&attributes);
                    return Ok(());
                }
                self.node_list(&name)?
            }
            _ => self.operand()?,
        };
        self.nodes_or_edges(first)
    }

    fn body(&mut self) -> Result<(), ReadError> {
        self.require('{')?;
        while !self.accept(DotToken::Punctuation('}'))? {
            if !self.accept(DotToken::Punctuation(';'))? {
                self.statement()?;
            }
        }
        Ok(())
    }
}

pub fn parse(text: &str) -> Result<DotGraph, ReadError> {
    let mut lexer = Lexer::new(text);
    let mut parser = DotParser {
        token: lexer.take()?,
        lexer,
        graph: DotGraph::default(),
        outer: Vec::new(),
        current: Subgraph::default(),
        closed: HashMap::new(),
        subgraph_count: 0,
        mentions: Vec::new(),
    };
    parser.accept(DotToken::Keyword(Keyword::Strict))?;
    if parser.token == DotToken::Keyword(Keyword::Graph) {
        return Err(read_error!("dot.undirected").on_line(parser.lexer.line));
    } else if !parser.accept(DotToken::Keyword(Keyword::Digraph))? {
        return Err(parser.expected(msg!("import.quoted", text = "digraph")));
    }
    parser.optional_id()?;
    parser.body()?;
    parser.accept(DotToken::Punctuation(';'))?;
    match parser.token {
        DotToken::End => {}
        DotToken::Keyword(Keyword::Strict | Keyword::Digraph | Keyword::Graph) => {
            parser.doubt(read_error!("dot.more-graphs"))
        }
        _ => return Err(parser.expected(msg!("dot.nothing"))),
    }
    Ok(parser.graph)
}
