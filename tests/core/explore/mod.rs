//! Tests of the optimum, tie-breaks, rival rules, the hunt and the generators.

mod commands;
mod generate;
mod hunt;
mod optimum;
mod rivals;
mod ties;
