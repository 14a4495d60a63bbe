//! Writes a document in other programs' formats, in such a way that it reads back unchanged.

pub mod csv;
pub mod dot;
pub mod mermaid;
