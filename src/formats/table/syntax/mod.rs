//! From a file to a grid of cells, with a module for each way to write a table. `source` picks among those of text.

mod aligned;
mod archive;
pub mod delimited;
mod latex;
mod markdown;
pub mod markup;
pub mod source;
mod tex;
pub mod workbook;
