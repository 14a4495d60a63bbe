//! Where tasks go in the drawing: a layered layout with arcs from left to right.
//!
//! `cells` gives each task a column (using `ranks`) and a row (using `layered`, or `quick` for a large graph).
//! `packing` converts the cells to points. A document stores only the points, and `route` computes the arcs' routes
//! from them.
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
