//! The parts of practice that stand beside the caption.

mod progress;
mod question;
mod review;
pub mod storage;

pub use progress::{onward_button, progress};
pub use question::Question;
pub use review::{answer_at_step, answer_list};
