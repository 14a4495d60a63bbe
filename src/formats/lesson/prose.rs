//! The text of a page, as a flat list of tokens. It contains only what is safe to show and to typeset.

use super::formula::Formula;
use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Start(Element),
    End(Element),
    Text(String),
    Code(String),
    Formula(Formula),
    LineBreak,
    HorizontalRule,
    /// A mistake. The page shows the source as it was typed, followed by the error.
    Mistake {
        source: String,
        error: Message,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Element {
    Paragraph,
    /// A heading, whose level is from 1 to 6.
    Heading(usize),
    Emphasis,
    Strong,
    Quote,
    CodeBlock,
    /// A list, with its first number if it is numbered.
    List(Option<u64>),
    Item,
    /// One answer to a question. It contains exactly one `ChoiceLabel` and then one `Feedback`.
    Choice {
        is_right: bool,
    },
    ChoiceLabel,
    Feedback {
        is_right: bool,
    },
    Table {
        columns: usize,
    },
    Row,
    Cell {
        is_heading: bool,
    },
    /// A link to a web page or to a view of the app.
    Link(String),
    /// A phrase that lights up this term in the page's figure, or opens its definition.
    Term(String),
}

impl Element {
    pub fn is_inline(&self) -> bool {
        matches!(self, Element::Emphasis | Element::Strong | Element::Link(_) | Element::Term(_))
    }
}

/// The words of some tokens, without any markup. A formula is given as its LaTeX.
pub fn plain_text(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        match token {
            Token::Text(words) | Token::Code(words) | Token::Mistake { source: words, .. } => text += words,
            Token::Formula(formula) => text += &formula.latex,
            Token::End(element) if !element.is_inline() => text.push(' '),
            Token::LineBreak => text.push(' '),
            _ => {}
        }
    }
    text.trim().to_owned()
}
