//! The parts of practice that stand beside the caption.

mod progress;
mod review;

pub use progress::{onward_button, progress};
pub use review::{answer_at_step, answer_list};
