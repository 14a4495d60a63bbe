//! The pictures of the proof: the algorithm's chart with notes on it, and a picture under it on the same axis.

mod annotated_chart;
mod blocks;
mod date_lines;
mod layout;
pub mod packing;
mod repacking;
mod set_labels;
mod staircase;
mod words;

pub use layout::{Figures, figures, rows_of_panel, stacked};
pub use words::describe;
