//! From a file to a grid of cells, with a module for each way to write a table. For text, `cells` chooses the module.

mod aligned;
mod archive;
pub mod cells;
pub mod delimited;
mod latex;
mod markdown;
pub mod workbook;
