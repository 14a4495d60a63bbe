//! Reads Graphviz's DOT language.

mod attributes;
mod label;
mod lexer;
mod parser;
mod read;

use lexer::{Keyword, Lexer, Token};
pub(super) use read::read;

pub(super) fn recognise(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut next = || lexer.take().unwrap_or(Token::End);
    match next() {
        Token::Keyword(Keyword::Strict) => matches!(next(), Token::Keyword(Keyword::Digraph | Keyword::Graph)),
        Token::Keyword(Keyword::Digraph) => !matches!(next(), Token::Punctuation(',' | ';') | Token::Arrow),
        // A table's title or a Mermaid chart may start with this word too.
        Token::Keyword(Keyword::Graph) => [next(), next()].contains(&Token::Punctuation('{')),
        _ => false,
    }
}
