//! The Gantt chart of any schedule. It knows nothing of steps: all that it points out comes in [`ChartMarks`].

mod bands;
mod drawing;
mod footer;
mod marks;
mod overview;

pub use drawing::{Chart, MARGINS, rows, times};
pub use marks::{Band, ChartMarks, Footer, Highlight, TaskDates};
pub use overview::overview;
