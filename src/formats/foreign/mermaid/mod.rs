//! Reads Mermaid flowcharts.

mod label;
mod link;
mod opening;
mod parser;
mod read;
mod scan;
mod shape;
mod subgraphs;

pub(super) use opening::{other_diagram, recognise, resembles};
pub(super) use read::read;
