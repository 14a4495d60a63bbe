//! The parts of practice that stand beside the caption.

mod progress;
pub mod question;
mod review;
pub mod storage;

pub use progress::{onward_button, progress};
pub use review::{answer_at_step, answer_list};
