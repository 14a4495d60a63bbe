//! Sentences made of words, task names and formulas, and the filling of their placeholders.

use std::fmt;

use num_rational::Rational64;

use super::math::{self, Atom};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rich(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Words(String),
    Strong(String),
    Task { index: usize, name: String },
    Math(Vec<Atom>),
}

/// What a placeholder stands for.
#[derive(Clone, Debug)]
pub enum Value {
    Number(Rational64),
    Text(Rich),
}

/// A whole number for reading: a true minus sign, and grouped digits from five digits on.
pub fn number(value: i64) -> String {
    let digits = value.unsigned_abs().to_string();
    let mut written = String::from(if value < 0 { "−" } else { "" });
    for (place, digit) in digits.chars().enumerate() {
        if digits.len() > 4 && place > 0 && (digits.len() - place).is_multiple_of(3) {
            written.push(',');
        }
        written.push(digit);
    }
    written
}

impl Rich {
    pub fn words(words: impl Into<String>) -> Self {
        Self(vec![Span::Words(words.into())])
    }

    pub fn task(index: usize, name: &str) -> Self {
        Self(vec![Span::Task { index, name: name.to_owned() }])
    }

    /// Removes a sign from the front, and says whether it was there.
    pub fn strip_prefix(&mut self, sign: char) -> bool {
        match self.0.first_mut() {
            Some(Span::Words(words)) if words.starts_with(sign) => words.remove(0) == sign,
            _ => false,
        }
    }

    /// This sentence followed by another.
    pub fn then(mut self, next: Rich) -> Self {
        if !self.0.is_empty() && !next.0.is_empty() {
            self.0.push(Span::Words(" ".into()));
        }
        self.0.extend(next.0);
        self
    }

    /// "a, b and c", naming at most `most` items and counting the rest.
    pub fn list(items: impl ExactSizeIterator<Item = Rich>, most: usize) -> Self {
        let count = items.len();
        let named = if count > most { most - 1 } else { count };
        let rest = (named < count).then(|| crate::rich!("list.more", count = count - named));
        let joined = items.take(named).chain(rest).enumerate().reduce(|(_, head), (place, item)| {
            let key = if place + 1 == count.min(most) { "list.last" } else { "list.next" };
            (place, crate::rich!(key, head = head, item = item))
        });
        joined.map(|(_, list)| list).unwrap_or_default()
    }
}

pub(super) fn lookup<'a>(values: &'a [(&str, Value)], name: &str) -> Option<&'a Value> {
    let found = values.iter().find(|(known, _)| *known == name);
    debug_assert!(found.is_some(), "no value for {{{name}}}");
    found.map(|(_, value)| value)
}

pub(super) fn parse(template: &str, values: &[(&str, Value)]) -> Rich {
    let mut spans = Vec::new();
    let mut rest = template;
    while let Some(start) = rest.find(['$', '{', '*']) {
        let opener = &rest[start..=start];
        let closer = if opener == "{" { "}" } else { opener };
        let Some((inside, after)) = rest[start + 1..].split_once(closer) else { break };
        spans.push(Span::Words(rest[..start].to_owned()));
        match opener {
            "$" => spans.push(Span::Math(math::parse(inside, values))),
            "*" => spans.push(Span::Strong(parse(inside, values).to_string())),
            _ => spans.extend(placeholder(inside, values)),
        }
        rest = after;
    }
    spans.push(Span::Words(rest.to_owned()));
    spans.retain(|span| !matches!(span, Span::Words(words) if words.is_empty()));
    Rich(spans)
}

fn placeholder(inside: &str, values: &[(&str, Value)]) -> Vec<Span> {
    let (name, forms) = inside.split_once(':').unwrap_or((inside, ""));
    match (lookup(values, name), forms.split_once('|')) {
        (Some(Value::Number(count)), Some((one, many))) => {
            vec![Span::Words(if *count == 1.into() { one } else { many }.to_owned())]
        }
        (Some(Value::Number(value)), None) if value.is_integer() => {
            vec![Span::Words(number(value.to_integer()))]
        }
        (Some(Value::Number(value)), None) => vec![Span::Math(vec![Atom::from_number(*value)])],
        (Some(Value::Text(text)), _) => text.0.clone(),
        (None, _) => Vec::new(),
    }
}

impl fmt::Display for Rich {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Words(text) | Span::Strong(text) | Span::Task { name: text, .. } => out.write_str(text),
            Span::Math(atoms) => atoms.iter().try_for_each(|atom| atom.fmt(out)),
        })
    }
}

impl From<Rational64> for Value {
    fn from(value: Rational64) -> Self {
        Self::Number(value)
    }
}

impl From<i64> for Value {
    fn from(value: i64) -> Self {
        Self::Number(value.into())
    }
}

impl From<usize> for Value {
    fn from(value: usize) -> Self {
        i64::try_from(value).unwrap_or(i64::MAX).into()
    }
}

impl From<Rich> for Value {
    fn from(value: Rich) -> Self {
        Self::Text(value)
    }
}

impl From<String> for Value {
    fn from(value: String) -> Self {
        Rich::words(value).into()
    }
}

impl From<&String> for Value {
    fn from(value: &String) -> Self {
        Rich::words(value).into()
    }
}

impl From<&str> for Value {
    fn from(value: &str) -> Self {
        Rich::words(value).into()
    }
}
