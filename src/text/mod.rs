//! Every sentence that a user reads.
//!
//! The catalogues in `en/` and `fr/` have one text to a line, as `key = text`:
//!
//! | In a text | Meaning |
//! |---|---|
//! | `{name}` | A value: a number, a task, a user's words or another message |
//! | `{name:one\|many}` | The first form if the number is 1 (in French, also 0), otherwise the second |
//! | `*words*` | Strong emphasis |
//! | `⟦term:words⟧` | A phrase that lights up `term` in the picture, or opens its statement. See `story/terms.rs` |
//! | `$…$` | A formula. Single letters are italic, and runs of letters upright |
//! | `x_y`, `x^y`, `x÷y`, `‹…›` | In a formula: a subscript, a superscript, a built-up fraction, a group |
//! | `{(name)}` | In a formula: the number, in brackets if it is negative |
//!
//! `msg!("step.jump", time = 3)` makes a [`Message`], which holds the key and the values; `time` alone is short for
//! `time = time`. An unknown key, a missing value and a needless value are compile errors. A message becomes words
//! only where it is shown, through [`Message::spans`] or `to_string`, and in the current [`Language`].

mod catalogue;
mod formula;
mod key;
mod language;
mod list;
mod markup;
mod message;
mod notation;
mod number;
pub mod remark;
mod render;
mod symbols;

pub(crate) use catalogue::{fill, msg, plain, value};
pub use key::{Key, adopt_catalogue};
pub use language::{Language, NARROW_SPACE};
pub use markup::{Atom, Piece, Span};
pub use message::Message;
pub use notation::Notation;
pub use number::{number, rounded};
pub use symbols::{SYMBOLS, Symbol, explain};
