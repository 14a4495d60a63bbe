//! Where tasks go in the drawing: a layered layout with arcs from left to right.
//!
//! A document keeps no bends in its arcs, so only the tasks are placed. That keeps the cost near
//! linear, which the general layout libraries, with a dummy node for each layer crossed, are not.

mod cells;
mod positions;

pub use positions::{complete, free_spot, tidied, tidy};
