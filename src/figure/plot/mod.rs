//! The plots of the exploring tools.

mod axes;
mod batch;
mod exported;
mod series;
mod tightness;

pub use batch::sweep;
pub use exported::Plot;
pub(super) use tightness::real;
pub use tightness::{RATIO_COLUMNS, gaps, ratios};
