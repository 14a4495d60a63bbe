//! Each view as a [`Figure`](crate::draw::Figure). The page and the exports draw the same figures.
//!
//! There is one Gantt chart, [`chart::Chart`], which takes a schedule and marks. [`scene_chart`] makes the marks from
//! a scene, and [`rival`] from a comparison. Views like a chart, such as [`window`], use its [`grid`].

pub mod chart;
pub mod excerpt;
pub mod graph;
pub mod grid;
pub mod layout;
pub mod list;
pub mod number_lines;
pub mod plot;
pub mod print;
pub mod proof;
pub mod rival;
pub mod route;
pub mod scene_chart;
mod sets;
pub mod sketch;
pub mod spans;
pub mod standalone;
mod style;
pub mod task_box;
pub mod window;

pub use style::{Attention, LATE_RELEASE_HUE, SUCCESSOR_HUE, TaskStyle};
