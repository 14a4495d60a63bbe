//! The dialogs of practice and homework.

pub mod class_list;
pub mod marking_dialog;
pub mod overview;
pub mod receipts;
pub mod setting;
pub mod storage;
pub mod student;
pub mod summary;
