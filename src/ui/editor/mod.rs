//! The left panel, where the instance is edited as a graph or as a table.

mod canvas;
pub mod clipboard;
mod controller;
mod fields;
mod graph_layer;
mod in_place;
mod inspector;
mod keyboard;
mod overlay;
mod panel;
mod props;
mod row_keys;
mod table;
mod task_window;
mod tidy;
mod toolbar;
mod words;

pub use panel::view;
pub use task_window::{TaskWindow, use_task_window};
