//! The files of homework: an exercise, and a student's receipt.

pub mod exercise;
pub mod receipt;
