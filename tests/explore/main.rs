//! Tests of the optimum, tie-breaks, rival rules, the hunt and the generators.

#[allow(dead_code)]
#[path = "../core/cases.rs"]
mod cases;
mod commands;
#[allow(dead_code)]
#[path = "../core/definition.rs"]
mod definition;
mod generate;
mod hunt;
mod optimum;
mod rivals;
mod ties;
