//! Puts a message into words. Only the catalogue's own text is read as markup; values never are.

use std::fmt;

use super::formula;
use super::language::Language;
use super::markup::{Atom, Span};
use super::message::Message;
use super::number::number;

impl Message {
    pub fn spans(&self) -> Vec<Span> {
        let mut spans = Vec::new();
        write(self, &mut spans);
        spans
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans().iter().try_for_each(|span| span.fmt(out))
    }
}

fn write(message: &Message, spans: &mut Vec<Span>) {
    match message {
        Message::Text { key, values } => write_template(key.template(), values, spans),
        Message::Number(value) if value.is_integer() => spans.push(Span::Words(number(value.to_integer()))),
        Message::Number(value) => spans.push(Span::Math(vec![Atom::from_number(*value)])),
        Message::Verbatim(words) => write_words(words, spans),
        Message::Task { index, name, is_notation } => {
            spans.push(Span::Task { index: *index, name: name.clone(), is_notation: *is_notation });
        }
        Message::Sentences(sentences) => write_sentences(sentences, spans),
    }
}

fn write_words(words: &str, spans: &mut Vec<Span>) {
    if !words.is_empty() {
        spans.push(Span::Words(words.to_owned()));
    }
}

fn write_sentences(sentences: &[Message], spans: &mut Vec<Span>) {
    let start = spans.len();
    for sentence in sentences {
        let more = sentence.spans();
        if spans.len() > start && !more.is_empty() {
            write_words(" ", spans);
        }
        spans.extend(more);
    }
}

fn write_template(template: &str, values: &[Message], spans: &mut Vec<Span>) {
    let mut rest = template;
    while let Some(start) = rest.find(['$', '{', '*']) {
        let opener = &rest[start..=start];
        let closer = if opener == "{" { "}" } else { opener };
        let Some((inside, after)) = rest[start + 1..].split_once(closer) else { break };
        write_words(&rest[..start], spans);
        match opener {
            "$" => spans.push(Span::Math(formula::parse(inside, &|placeholder| formula_value(placeholder, values)))),
            "*" => {
                let mut emphasised = Vec::new();
                write_template(inside, values, &mut emphasised);
                spans.push(Span::Strong(emphasised.iter().map(Span::to_string).collect()));
            }
            _ => write_placeholder(inside, values, spans),
        }
        rest = after;
    }
    write_words(rest, spans);
}

fn value_at<'a>(values: &'a [Message], digits: &str) -> Option<&'a Message> {
    values.get(digits.parse::<usize>().ok()?)
}

/// `placeholder` is `0` or `0:one|many`.
fn write_placeholder(placeholder: &str, values: &[Message], spans: &mut Vec<Span>) {
    let (digits, forms) = placeholder.split_once(':').unwrap_or((placeholder, ""));
    let Some(value) = value_at(values, digits) else { return };
    let is_singular = matches!(value, Message::Number(count) if Language::current().is_singular(*count));
    match forms.split_once('|') {
        Some((one, _)) if is_singular => write_words(one, spans),
        Some((_, many)) => write_words(many, spans),
        None => write(value, spans),
    }
}

/// `placeholder` is `0` or `(0)`.
fn formula_value(placeholder: &str, values: &[Message]) -> Atom {
    let wants_brackets = placeholder.starts_with('(');
    match value_at(values, placeholder.trim_matches(['(', ')'])) {
        Some(Message::Number(value)) if wants_brackets && *value.numer() < 0 => {
            Atom::Row(vec![Atom::Operator('('), Atom::from_number(*value), Atom::Operator(')')])
        }
        Some(Message::Number(value)) => Atom::from_number(*value),
        Some(message) => match message.spans().as_slice() {
            [Span::Math(atoms)] => Atom::Row(atoms.clone()),
            _ => Atom::Word(message.to_string()),
        },
        None => Atom::Space,
    }
}
