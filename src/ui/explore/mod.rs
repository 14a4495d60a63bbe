//! The exploring tools, which replace the panel under the chart.

mod batch;
pub mod families;
mod form;
mod histogram;
mod hunt;
mod optimum;
mod other_chart;
mod own;
mod progress;
mod random;
mod rivals;
mod tabs;
mod ties;
mod tightness;

pub use own::OwnScheduleTool;
pub use tabs::view;
