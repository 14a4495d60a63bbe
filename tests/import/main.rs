//! Reading other people's files, and writing CSV and DOT.

#[allow(dead_code)]
#[path = "../core/cases.rs"]
mod cases;

mod arc_lists;
mod corpus;
mod dot;
mod expect;
mod flags;
mod graphviz;
mod mutations;
mod projects;
mod round_trips;
mod tables;
mod workbooks;
