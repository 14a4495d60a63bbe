//! Hanen and Zinder's analysis of the schedule (sections 4 to 6 of the paper), and tools that measure
//! how far from optimal it gets.

pub mod decomposition;
mod dice;
pub mod families;
pub mod generate;
pub mod guarantees;
pub mod hunt;
pub mod lemmas;
pub mod optimum;
pub mod rivals;
pub mod ties;
pub mod tightness;
pub mod work;

/// Bounds are kept exact.
pub type Fraction = num_rational::Rational64;
