//! The state of a lecturer's homework: the exercise that is being set, and the receipts that are being marked.

pub mod exercise_form;
pub mod receipts;
pub mod student_list;
