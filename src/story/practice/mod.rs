//! The questions that practice asks before a step or a part shows its outcome, and their marking.

mod algorithm;
mod kind;
mod plan;
mod preparation;
mod proof;
mod question;
mod review;
mod score;
mod veil;
pub mod verdicts;

pub use crate::model::exercise::Response;
pub use kind::QuestionKind;
pub use plan::{Planned, Scope, plan};
pub use question::{Question, Verdict, question};
pub use review::{Review, review};
pub use score::{Score, is_right};
pub use veil::veil;
pub use verdicts::judge;
