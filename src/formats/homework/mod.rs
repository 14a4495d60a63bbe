//! The files of homework: an exercise, a class list, a student's answers, and whatever a class hands in.

pub mod class_list;
pub mod exercise;
pub mod receipt;
pub mod submission;
pub mod suspend_data;
