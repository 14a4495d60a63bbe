//! Exercises for a class: each student's paper, its worksheet, and the marking of receipts.

mod assignment;
mod gather;
mod inbox;
mod marking;
mod marks;
mod paper;
mod sheets;

pub use assignment::{Assignment, assign};
pub use gather::Submission;
pub use marking::{Class, Marked, mark};
pub use marks::{MarkSheet, MarkedRow};
pub use paper::{Paper, Setter, read_students};
pub use sheets::{SheetsRequest, sheets};
