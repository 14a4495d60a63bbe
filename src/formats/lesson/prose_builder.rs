//! Turns the tags of the Markdown library into the tokens of a page.

use pulldown_cmark::Tag;

use super::prose::{Element, Token};

/// Beamer allows three levels of lists. Anything that is nested deeper is shown without its markup.
const MAX_LISTS_AND_QUOTES: usize = 3;
const MAX_DEPTH: usize = 24;
const TERM_PREFIX: &str = "#term=";
/// A link to anything else, such as a script, is shown as plain text.
const LINK_PREFIXES: [&str; 4] = ["https://", "http://", "mailto:", "#"];

#[derive(Default)]
pub struct ProseBuilder {
    pub tokens: Vec<Token>,
    /// One entry for each open tag. It is `None` if the tag has no element.
    open: Vec<Option<Element>>,
    is_in_table_head: bool,
}

impl ProseBuilder {
    pub fn is_at_top_level(&self) -> bool {
        self.open.is_empty()
    }

    pub fn push_text(&mut self, text: &str) {
        match self.tokens.last_mut() {
            Some(Token::Text(previous)) => *previous += text,
            _ => self.tokens.push(Token::Text(text.to_owned())),
        }
    }

    /// Starts a list item that is one answer to a question.
    pub fn start_choice(&mut self, is_right: bool) {
        if !matches!(self.innermost(), Some(Element::List(_))) {
            return self.open.push(None);
        }
        self.open_element(Some(Element::Choice { is_right }));
        self.open_element(Some(Element::ChoiceLabel));
    }

    pub fn start(&mut self, tag: &Tag) {
        let element = self.element_for(tag).filter(|element| self.open.len() < MAX_DEPTH || !element.is_inline());
        // A choice's first paragraph is its label. Whatever follows is its feedback, which is usually quoted.
        if self.innermost() == Some(&Element::ChoiceLabel) && element.as_ref().is_some_and(|new| !new.is_inline()) {
            let is_label = self.tokens.last() == Some(&Token::Start(Element::ChoiceLabel));
            if is_label && *tag == Tag::Paragraph {
                return self.open.push(None);
            }
            self.start_feedback();
            if element == Some(Element::Quote) {
                return self.open.push(None);
            }
        }
        self.open_element(element);
    }

    /// Ends the innermost tag.
    pub fn end(&mut self) {
        if self.innermost() == Some(&Element::ChoiceLabel) {
            self.start_feedback();
        }
        if matches!(self.innermost(), Some(Element::Feedback { .. })) {
            self.close_element();
        }
        self.close_element();
    }

    fn innermost(&self) -> Option<&Element> {
        self.open.last()?.as_ref()
    }

    fn start_feedback(&mut self) {
        self.close_element();
        let is_right = self.innermost() == Some(&Element::Choice { is_right: true });
        self.open_element(Some(Element::Feedback { is_right }));
    }

    fn open_element(&mut self, element: Option<Element>) {
        self.tokens.extend(element.clone().map(Token::Start));
        self.open.push(element);
    }

    fn close_element(&mut self) {
        let Some(Some(element)) = self.open.pop() else { return };
        if matches!(self.tokens.last(), Some(Token::Text(text)) if text.trim().is_empty())
            && element == Element::Paragraph
        {
            self.tokens.pop();
        }
        // A paragraph that held only a figure or a note is left out.
        if element == Element::Paragraph && self.tokens.last() == Some(&Token::Start(Element::Paragraph)) {
            self.tokens.pop();
        } else {
            self.tokens.push(Token::End(element));
        }
    }

    fn element_for(&mut self, tag: &Tag) -> Option<Element> {
        Some(match tag {
            Tag::Paragraph | Tag::HtmlBlock => Element::Paragraph,
            Tag::Heading { level, .. } => Element::Heading(*level as usize),
            Tag::Emphasis => Element::Emphasis,
            Tag::Strong => Element::Strong,
            Tag::CodeBlock(_) => Element::CodeBlock,
            Tag::BlockQuote(_) | Tag::List(_) if self.is_deeply_nested() => return None,
            Tag::BlockQuote(_) => Element::Quote,
            Tag::List(first) => Element::List(*first),
            Tag::Item if matches!(self.innermost(), Some(Element::List(_))) => Element::Item,
            Tag::Table(alignments) => Element::Table { columns: alignments.len() },
            Tag::TableHead | Tag::TableRow => {
                self.is_in_table_head = *tag == Tag::TableHead;
                Element::Row
            }
            Tag::TableCell => Element::Cell { is_heading: self.is_in_table_head },
            Tag::Link { dest_url: address, .. } => match address.strip_prefix(TERM_PREFIX) {
                Some(term) => Element::Term(term.to_owned()),
                None if LINK_PREFIXES.iter().any(|prefix| address.starts_with(prefix)) => {
                    Element::Link(address.to_string())
                }
                None => return None,
            },
            _ => return None,
        })
    }

    fn is_deeply_nested(&self) -> bool {
        let is_container = |element: &&Element| matches!(element, Element::List(_) | Element::Quote);
        self.open.iter().take(MAX_DEPTH).flatten().filter(is_container).count() >= MAX_LISTS_AND_QUOTES
    }
}
