//! The right-hand side: the headline numbers, and the panels that the scene asks for.
//!
//! A new panel is a variant in `story/panels.rs` and an arm in `choose.rs`.

mod candidates;
mod chart;
mod choose;
mod dates;
mod fitted;
mod frame;
mod groups;
mod list;
mod overview;
mod proof;
pub mod results;
pub mod rule_choice;
mod search;
mod sets;
mod waiting;
mod window;

pub use choose::view;
pub use proof::packing_sliders;
pub use sets::has_many_sets;
