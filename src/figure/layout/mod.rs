//! Where tasks go in the drawing: a layered layout with arcs from left to right.
//!
//! `cells` gives each task a column (`ranks`) and a row: thoroughly in `layered`, or in `quick` if the graph is large.
//! `packing` makes points of those. A document keeps only the points; `route` finds the arcs' ways again from them.
//!
//! Every program must come to the same drawing, so nothing here depends on a clock or on the width of `usize`.

mod cells;
mod heights;
mod layered;
mod packing;
mod positions;
mod quick;
mod ranks;

pub use positions::{Arrangement, Aspect, arranged, complete, free_spot, tidied, tidy};
