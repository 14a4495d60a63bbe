//! Mermaid flowcharts. Every build writes them; reading needs the feature `tables`.

#[cfg(feature = "tables")]
mod label;
#[cfg(feature = "tables")]
mod link;
#[cfg(feature = "tables")]
mod opening;
#[cfg(feature = "tables")]
mod parser;
#[cfg(feature = "tables")]
mod read;
#[cfg(feature = "tables")]
mod scan;
#[cfg(feature = "tables")]
mod shape;
#[cfg(feature = "tables")]
mod subgraphs;
mod write;

pub use write::write;
#[cfg(feature = "tables")]
pub(super) use {
    opening::{other_diagram, recognise, resembles},
    read::read,
};

/// Comments that carry what Mermaid has no place for.
const PROCESSORS: &str = "processors:";
const POSITIONS: &str = "positions:";
