//! Reading other people's files, and writing CSV, DOT and Mermaid.

mod arc_lists;
mod corpus;
mod dot;
mod expect;
mod flags;
mod graphviz;
mod kinds;
mod mutations;
mod projects;
mod round_trips;
mod tables;
pub mod workbooks;
