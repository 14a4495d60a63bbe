//! The dialogs of practice and homework.

pub mod marking;
pub mod overview;
pub mod setting;
pub mod student;
pub mod summary;
