//! A message that has not yet been rendered in any language.

use num_rational::Rational64;
use serde::{Deserialize, Serialize};

use super::key::Key;

/// Make one with `msg!`. The values that fill a text are messages too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Message {
    Text {
        key: Key,
        values: Vec<Message>,
    },
    Number(#[serde(with = "as_digits")] Rational64),
    /// Words that are never translated or read as markup, such as a user's own.
    Verbatim(String),
    Task {
        index: usize,
        name: String,
        /// Whether the name is to be set in the paper's notation.
        is_notation: bool,
    },
    /// One after another, with spaces between them.
    Sentences(Vec<Message>),
}

impl Message {
    /// Builds a catalogue message. It is never inlined, because a copy at every use of `msg!` would enlarge the page's
    /// code.
    #[inline(never)]
    pub(crate) fn text<const COUNT: usize>(key: Key, values: [Message; COUNT]) -> Self {
        Self::Text { key, values: values.into() }
    }

    pub fn verbatim(words: impl Into<String>) -> Self {
        Self::Verbatim(words.into())
    }

    pub fn task(index: usize, name: &str, is_notation: bool) -> Self {
        Self::Task { index, name: name.to_owned(), is_notation }
    }

    /// This sentence followed by another.
    pub fn then(self, next: Message) -> Self {
        let mut sentences = match self {
            Self::Sentences(sentences) => sentences,
            single => vec![single],
        };
        sentences.push(next);
        Self::Sentences(sentences)
    }
}

/// The default message is empty.
impl Default for Message {
    fn default() -> Self {
        Self::Sentences(Vec::new())
    }
}

impl From<Rational64> for Message {
    fn from(value: Rational64) -> Self {
        Self::Number(value)
    }
}

impl From<i64> for Message {
    fn from(value: i64) -> Self {
        Self::Number(value.into())
    }
}

impl From<usize> for Message {
    fn from(value: usize) -> Self {
        i64::try_from(value).unwrap_or(i64::MAX).into()
    }
}

impl From<&Message> for Message {
    fn from(message: &Message) -> Self {
        message.clone()
    }
}

impl From<String> for Message {
    fn from(words: String) -> Self {
        Self::Verbatim(words)
    }
}

impl From<&String> for Message {
    fn from(words: &String) -> Self {
        Self::verbatim(words)
    }
}

impl From<&str> for Message {
    fn from(words: &str) -> Self {
        Self::verbatim(words)
    }
}

/// An error may quote any 64-bit number, and JavaScript's numbers cannot carry them all between worker and page.
mod as_digits {
    use num_rational::Rational64;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(value: &Rational64, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&format!("{}/{}", value.numer(), value.denom()))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Rational64, D::Error> {
        let parse = |digits: &str| {
            let (numerator, denominator) = digits.split_once('/')?;
            Some(Rational64::new_raw(numerator.parse().ok()?, denominator.parse().ok()?))
        };
        parse(&String::deserialize(deserializer)?).ok_or_else(|| D::Error::custom("not a fraction"))
    }
}
