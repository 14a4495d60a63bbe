//! Tests of the optimum, tie-breaks, rival rules, the hunt and the generators.

mod commands;
#[path = "../../../benches/experiments/dense.rs"]
mod dense;
mod experiments;
mod generate;
mod hunt;
mod optimum;
mod ties;
