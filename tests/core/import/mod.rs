//! Reading other people's files, and writing CSV and DOT.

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
