//! Hanen and Zinder's analysis of the algorithm's schedule (sections 4 to 6 of the paper).
//!
//! A task's *delay* is C − D. `decomposition` traces a delay back through the schedule as a chain of sets. `count`
//! shows that each set adds at most 1 − α to it on average, and `set_labels` that there cannot be many sets.
//! `guarantees` has the two bounds that follow, and `families` and `blocks` the instances that all but reach them.

pub mod blocks;
pub mod count;
pub mod decomposition;
pub mod families;
pub mod guarantees;
pub mod lemmas;
pub mod naming;
pub mod set_labels;

pub use guarantees::Fraction;
