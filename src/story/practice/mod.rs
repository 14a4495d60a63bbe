//! The questions that practice asks before a step or a part shows its outcome, and their marking.

mod algorithm;
mod marking;
mod proof;
mod question;

pub use marking::judge;
pub use question::{Question, Response, Verdict, asks, question};
