//! What a lesson is made of.

use std::ops::Range;
use std::rc::Rc;

use super::figure::LiveFigure;
use super::prose::{Element, Token, plain_text};
use crate::text::Message;

/// Headings up to this level start a section, and appear in the table of contents.
const DEEPEST_SECTION_LEVEL: usize = 2;

/// A lesson's Markdown, with what has been read from it. Two lessons are equal if their Markdown is.
#[derive(Clone, Debug)]
pub struct Lesson {
    pub markdown: Rc<str>,
    pub title: String,
    pub pages: Vec<Rc<Page>>,
    /// The warnings about the front matter.
    pub(super) warnings: Vec<Message>,
    /// The number of bytes before the first page.
    pub(super) front_matter_length: usize,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.markdown == other.markdown
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Page {
    pub prose: Vec<Token>,
    pub figure: Option<LiveFigure>,
    /// The number of tokens that come before the figure.
    pub figure_index: usize,
    /// The speaker's notes.
    pub notes: Vec<String>,
    /// Where the page stands in the lesson's Markdown, in bytes.
    pub range: Range<usize>,
}

/// A heading that starts a section.
#[derive(Clone, Debug, PartialEq)]
pub struct Section<'a> {
    pub page: usize,
    pub level: usize,
    pub heading: &'a [Token],
}

impl Lesson {
    /// The sections in order. The parameter `section` of a link counts them from 1.
    pub fn sections(&self) -> Vec<Section<'_>> {
        let mut sections = Vec::new();
        for (page, content) in self.pages.iter().enumerate() {
            let headings = content.headings().filter(|&(level, _)| level <= DEEPEST_SECTION_LEVEL);
            sections.extend(headings.map(|(level, heading)| Section { page, level, heading }));
        }
        sections
    }

    /// Every mistake and warning, each with its line. This reads the instance of every figure.
    pub fn mistakes(&self) -> Vec<Message> {
        let mut mistakes = self.warnings.clone();
        let mut readable: Vec<&str> = Vec::new();
        for page in &self.pages {
            mistakes.extend(page.prose.iter().filter_map(|token| match token {
                Token::Mistake { error, .. } => Some(error.clone()),
                _ => None,
            }));
            let Some(figure) = &page.figure else { continue };
            mistakes.extend(figure.warnings.iter().cloned());
            if !readable.contains(&&*figure.source) {
                match figure.document() {
                    Ok(_) => readable.push(&figure.source),
                    Err(error) => mistakes.push(error),
                }
            }
        }
        mistakes
    }

    /// The warnings about the front matter, which belong to no page.
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    /// The index of the page that contains this byte of the Markdown.
    pub fn page_at(&self, offset: usize) -> usize {
        self.pages.partition_point(|page| page.range.start <= offset).saturating_sub(1)
    }
}

impl Page {
    pub fn has_text(&self) -> bool {
        !self.prose.is_empty()
    }

    /// Whether the page asks a question, with answers to choose from.
    pub fn has_question(&self) -> bool {
        self.prose.iter().any(|token| matches!(token, Token::Start(Element::Choice { .. })))
    }

    /// A few words that tell this page from the others: its heading, or its figure's title, or its first words.
    pub fn summary(&self) -> String {
        const MAX_CHARACTERS: usize = 70;
        let heading = self.headings().next().map(|(_, heading)| plain_text(heading));
        let figure_title = self.figure.as_ref().map(|figure| figure.title.clone()).filter(|title| !title.is_empty());
        let words = heading.or(figure_title).unwrap_or_else(|| plain_text(&self.prose));
        let ellipsis = (words.chars().count() > MAX_CHARACTERS).then_some('…');
        words.chars().take(MAX_CHARACTERS).chain(ellipsis).collect()
    }

    /// Each heading's level and content.
    fn headings(&self) -> impl Iterator<Item = (usize, &[Token])> {
        self.prose.iter().enumerate().filter_map(|(index, token)| {
            let &Token::Start(Element::Heading(level)) = token else { return None };
            let rest = &self.prose[index + 1..];
            Some((level, &rest[..rest.iter().position(|token| matches!(token, Token::End(Element::Heading(_))))?]))
        })
    }
}
