//! Practice outside the question's own panel: the count beside the caption, and the memory that survives a reload.

mod memory;
mod progress;

pub use memory::use_memory;
pub use progress::{onward_button, progress};
