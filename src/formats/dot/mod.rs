//! Graphviz's DOT language. Every build writes it; reading needs the feature `tables`.

#[cfg(feature = "tables")]
mod attributes;
#[cfg(feature = "tables")]
mod label;
mod lexer;
#[cfg(feature = "tables")]
mod parser;
#[cfg(feature = "tables")]
mod read;
mod write;

use lexer::{Keyword, Lexer, Token};
#[cfg(feature = "tables")]
pub(super) use read::read;
pub use write::write;

/// Attributes that hold a name or the title percent-encoded, for those that DOT strings cannot spell.
const EXACT_ID: &str = "gj_id";
const EXACT_TITLE: &str = "gj_title";

pub(super) fn recognise(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut next = || lexer.take().unwrap_or(Token::End);
    match next() {
        Token::Keyword(Keyword::Strict) => matches!(next(), Token::Keyword(Keyword::Digraph | Keyword::Graph)),
        Token::Keyword(Keyword::Digraph) => !matches!(next(), Token::Sign(',' | ';') | Token::Arrow),
        // A table's title or a Mermaid chart may start with this word too.
        Token::Keyword(Keyword::Graph) => [next(), next()].contains(&Token::Sign('{')),
        _ => false,
    }
}
