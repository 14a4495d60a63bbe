//! Reads Graphviz's DOT language.

mod attributes;
mod label;
mod lexer;
mod parser;
mod read;

use lexer::{DotToken, Keyword, Lexer};
pub(super) use read::read;

pub(super) fn recognise(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut next = || lexer.take().unwrap_or(DotToken::End);
    match next() {
        DotToken::Keyword(Keyword::Strict) => matches!(next(), DotToken::Keyword(Keyword::Digraph | Keyword::Graph)),
        DotToken::Keyword(Keyword::Digraph) => !matches!(next(), DotToken::Punctuation(',' | ';') | DotToken::Arrow),
        // A table's title or a Mermaid chart may start with this word too.
        DotToken::Keyword(Keyword::Graph) => [next(), next()].contains(&DotToken::Punctuation('{')),
        _ => false,
    }
}
