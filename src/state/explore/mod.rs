//! The state of the Explore tools.

pub mod explorer;
pub mod own_schedule;
pub mod tool_forms;
