//! The actions that show a lesson, and those that write one.

pub mod showing;
pub mod writing;
