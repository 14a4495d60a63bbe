//! Puts a message into words. Only the catalogue's own text is read as markup; values never are.

use std::fmt;

use super::formula;
use super::language::Language;
use super::markup::{Atom, Piece, Span};
use super::message::Message;
use super::number::number;

impl Message {
    /// The message's spans, with marks around the phrases that refer to the picture.
    pub fn pieces(&self) -> Vec<Piece> {
        let mut pieces = Vec::new();
        write(self, &mut pieces);
        pieces
    }

    pub fn spans(&self) -> Vec<Span> {
        self.pieces().into_iter().filter_map(Piece::into_span).collect()
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans().iter().try_for_each(|span| span.fmt(out))
    }
}

fn write(message: &Message, pieces: &mut Vec<Piece>) {
    match message {
        Message::Text { key, values } => write_template(key.template(), values, pieces),
        Message::Number(value) if value.is_integer() => write_words(&number(value.to_integer()), pieces),
        Message::Number(value) => pieces.push(Piece::Span(Span::Math(vec![Atom::from_number(*value)]))),
        Message::Verbatim(words) => write_words(words, pieces),
        Message::Task { index, name, is_notation } => {
            pieces.push(Piece::Span(Span::Task { index: *index, name: name.clone(), is_notation: *is_notation }));
        }
        Message::Sentences(sentences) => write_sentences(sentences, pieces),
    }
}

fn write_words(words: &str, pieces: &mut Vec<Piece>) {
    if !words.is_empty() {
        pieces.push(Piece::Span(Span::Words(words.to_owned())));
    }
}

fn write_sentences(sentences: &[Message], pieces: &mut Vec<Piece>) {
    let start = pieces.len();
    for sentence in sentences {
        let more = sentence.pieces();
        if pieces.len() > start && !more.is_empty() {
            write_words(" ", pieces);
        }
        pieces.extend(more);
    }
}

fn write_template(template: &'static str, values: &[Message], pieces: &mut Vec<Piece>) {
    let mut rest = template;
    while let Some(start) = rest.find(['$', '{', '*', '⟦']) {
        let (opener, opened) = rest[start..].split_at(rest[start..].chars().next().map_or(0, char::len_utf8));
        let closer = match opener {
            "{" => "}",
            "⟦" => "⟧",
            _ => opener,
        };
        let Some((inside, after)) = opened.split_once(closer) else { break };
        write_words(&rest[..start], pieces);
        match opener {
            "$" => pieces.push(Piece::Span(Span::Math(formula::parse(inside, &|placeholder| {
                formula_value(placeholder, values)
            })))),
            "*" => {
                let mut emphasised = Vec::new();
                write_template(inside, values, &mut emphasised);
                pieces.push(Piece::Span(Span::Strong(
                    emphasised.into_iter().filter_map(Piece::into_span).map(|span| span.to_string()).collect(),
                )));
            }
            "⟦" => {
                let (term, phrase) = inside.split_once(':').unwrap_or(("", inside));
                pieces.push(Piece::PhraseStart(term));
                write_template(phrase, values, pieces);
                pieces.push(Piece::PhraseEnd);
            }
            _ => write_placeholder(inside, values, pieces),
        }
        rest = after;
    }
    write_words(rest, pieces);
}

fn value_at<'a>(values: &'a [Message], digits: &str) -> Option<&'a Message> {
    values.get(digits.parse::<usize>().ok()?)
}

/// `placeholder` is `0` or `0:one|many`.
fn write_placeholder(placeholder: &str, values: &[Message], pieces: &mut Vec<Piece>) {
    let (digits, forms) = placeholder.split_once(':').unwrap_or((placeholder, ""));
    let Some(value) = value_at(values, digits) else { return };
    let is_singular = matches!(value, Message::Number(count) if Language::current().is_singular(*count));
    match forms.split_once('|') {
        Some((one, _)) if is_singular => write_words(one, pieces),
        Some((_, many)) => write_words(many, pieces),
        None => write(value, pieces),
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
