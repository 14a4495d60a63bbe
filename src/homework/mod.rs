//! Exercises for a class: each student's paper, its worksheet, and the marking of receipts.

mod assignment;
mod gather;
mod inbox;
mod marking;
mod marks;
mod paper;
mod sheets;
mod students;

pub use assignment::{Assignment, assign};
pub use marking::{Class, Marked, MarkingProgress, mark};
pub use marks::{MarkSheet, MarkedRow};
pub use paper::{Paper, Setter};
pub use sheets::{SheetsRequest, sheets};
pub use students::{check_students, read_students};
