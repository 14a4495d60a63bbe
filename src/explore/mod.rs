//! Searches that measure how far from optimal the algorithm gets. None of this is in the paper.

pub mod effort;
pub mod generate;
pub mod hunt;
pub mod optimum;
mod random;
pub mod scores;
pub mod ties;
pub mod tightness;
pub mod variant;

pub use crate::model::Tool;
