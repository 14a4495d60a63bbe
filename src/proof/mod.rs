//! Hanen and Zinder's analysis of the algorithm's schedule (sections 4 to 6 of the paper).

pub mod decomposition;
pub mod families;
pub mod guarantees;
pub mod lemmas;

/// Bounds are kept exact.
pub type Fraction = num_rational::Rational64;
