//! The left panel, where the instance is edited as a graph or as a table.

mod canvas;
mod controller;
mod fields;
mod graph_layer;
mod in_place;
mod inspector;
mod keyboard;
mod overlay;
mod panel;
mod props;
mod table;
mod toolbar;
mod words;

pub use panel::view;
