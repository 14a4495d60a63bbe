//! Writes a lesson's text as HTML, for the page and for the static article. Every word of the lesson is escaped.

use std::mem;

use crate::draw::svg::escape;
use crate::formats::lesson::{Element, Token};
use crate::text::plain;

/// How the answers to a question are shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answers {
    /// Choosing an answer opens its verdict.
    OnRequest,
    /// The right answers are open.
    Shown,
}

/// A lesson's headings start one level down, because the page's own title is the first-level heading.
pub fn write(prose: &[Token], answers: Answers) -> String {
    let mut html = String::new();
    let mut is_in_code_block = false;
    let mut is_punctuation_written = false;
    for (index, token) in prose.iter().enumerate() {
        let skipped = usize::from(mem::take(&mut is_punctuation_written));
        is_in_code_block = (is_in_code_block || *token == Token::Start(Element::CodeBlock))
            && *token != Token::End(Element::CodeBlock);
        html += &match token {
            Token::Start(element @ Element::Term(term))
                if matches!(prose[index + 1..], [Token::Formula(_), Token::End(_), ..]) =>
            {
                // A screen reader takes no name from MathML.
                format!(r#"{}<span class="spoken">{}</span>"#, start_tag(element, answers), escape(term))
            }
            Token::Start(element) => start_tag(element, answers),
            Token::End(element) => end_tag(element),
            Token::Text(text) if is_in_code_block => text.lines().map(escape).collect::<Vec<_>>().join("\n"),
            Token::Text(text) => escape(&text[skipped..]),
            Token::Code(code) => format!("<code>{}</code>", escape(code)),
            Token::Formula(formula) if formula.is_displayed => {
                format!(r#"<span class="formula displayed" translate="no" tabindex="0">{}</span>"#, formula.mathml)
            }
            Token::Formula(formula) => {
                let punctuation = punctuation_at_start(prose.get(index + 1));
                is_punctuation_written = !punctuation.is_empty();
                format!(r#"<span class="formula" translate="no">{}{punctuation}</span>"#, formula.mathml)
            }
            Token::LineBreak => "<br>".to_owned(),
            Token::HorizontalRule => "<hr>".to_owned(),
            Token::Mistake { source, error } => {
                format!(
                    r#"<span class="mistake"><code>{}</code> {}</span>"#,
                    escape(source),
                    escape(&error.to_string())
                )
            }
        };
    }
    html
}

/// A line may break after a formula. So punctuation goes inside the formula's element, where no line breaks.
fn punctuation_at_start(token: Option<&Token>) -> &str {
    match token {
        Some(Token::Text(text)) if text.starts_with(['.', ',', ':', ';', '?', ')']) => &text[..1],
        _ => "",
    }
}

fn tag_name(element: &Element) -> String {
    const DEEPEST_HEADING: usize = 6;
    match element {
        Element::Heading(level) => return format!("h{}", (level + 1).min(DEEPEST_HEADING)),
        Element::Paragraph => "p",
        Element::Emphasis => "em",
        Element::Strong => "strong",
        Element::Quote => "blockquote",
        Element::CodeBlock => "pre",
        Element::List(None) => "ul",
        Element::List(Some(_)) => "ol",
        Element::Item | Element::Choice { .. } => "li",
        Element::ChoiceLabel => "summary",
        Element::Feedback { .. } => "div",
        Element::Table { .. } => "table",
        Element::Row => "tr",
        Element::Cell { is_heading: true } => "th",
        Element::Cell { is_heading: false } => "td",
        Element::Link(_) => "a",
        Element::Term(_) => "span",
    }
    .to_owned()
}

fn start_tag(element: &Element, answers: Answers) -> String {
    match element {
        Element::List(Some(first)) => format!(r#"<ol start="{first}">"#),
        Element::Choice { is_right: true } if answers == Answers::Shown => {
            r#"<li class="choice right"><details open>"#.to_owned()
        }
        Element::Choice { is_right: true } => r#"<li class="choice right"><details>"#.to_owned(),
        Element::Choice { is_right: false } => r#"<li class="choice wrong"><details>"#.to_owned(),
        Element::Feedback { is_right } => {
            let verdict = if *is_right { plain!("verdict.right") } else { plain!("question.wrong") };
            format!(r#"<div class="feedback"><strong>{}</strong> "#, escape(&verdict))
        }
        Element::Link(address) if address.starts_with('#') => format!(r#"<a href="{}">"#, escape(address)),
        Element::Link(address) => {
            format!(r#"<a href="{}" target="_blank" rel="noopener noreferrer">"#, escape(address))
        }
        Element::Term(term) => {
            format!(r#"<span class="phrase" role="button" tabindex="0" data-term="{}">"#, escape(term))
        }
        _ => format!("<{}>", tag_name(element)),
    }
}

fn end_tag(element: &Element) -> String {
    match element {
        Element::Choice { .. } => "</details></li>".to_owned(),
        _ => format!("</{}>", tag_name(element)),
    }
}
