//! Every sentence that a user reads.
//!
//! The catalogue in `en/` has one text to a line, as `key = text`:
//!
//! | In a text | Meaning |
//! |---|---|
//! | `{name}` | A value: a number, a task, a user's words or another message |
//! | `{name:one\|many}` | The first form if the number is 1, otherwise the second |
//! | `*words*` | Strong emphasis |
//! | `$…$` | A formula. Single letters are italic, and runs of letters upright |
//! | `x_y`, `x^y`, `x÷y`, `‹…›` | In a formula: a subscript, a superscript, a built-up fraction, a group |
//! | `{(name)}` | In a formula: the number, in brackets if it is negative |
//!
//! `msg!("step.jump", time = 3)` makes a [`Message`], which holds the key and the values; `time` alone is short for
//! `time = time`. An unknown key, a missing value and a needless value are compile errors. A message becomes words
//! only where it is shown, through [`Message::spans`] or `to_string`.

mod catalogue;
mod formula;
mod markup;
mod message;
mod number;
mod render;
mod symbols;

pub use catalogue::Key;
pub(crate) use catalogue::{fill, msg, plain, value};
pub use markup::{Atom, Span};
pub use message::Message;
pub use number::number;
pub use symbols::{SYMBOLS, Symbol, explain};

// TEMPORARY
#[deprecated = "write the key as a literal"]
pub fn unchecked(key: &str, values: &[(&str, Message)]) -> Message {
    let number = catalogue::NAMES.iter().position(|(name, _)| *name == key).expect(key);
    let value = |name: &&str| values.iter().find(|(known, _)| known == name).expect(name).1.clone();
    Message::Text { key: Key::new(number as u16), values: catalogue::NAMES[number].1.iter().map(value).collect() }
}

#[deprecated = "write the key as a literal"]
pub fn keys(prefix: &str) -> impl Iterator<Item = &'static str> {
    catalogue::NAMES.iter().map(|(name, _)| *name).filter(move |key| key.starts_with(prefix))
}

#[deprecated = "write the key as a literal"]
pub fn template(key: &str) -> Option<&'static str> {
    Some(Key::new(catalogue::NAMES.iter().position(|(name, _)| *name == key)? as u16).template())
}
