//! A validated instance, the document round it, and a schedule with its checker.

mod document;
mod error;
pub mod exercise;
mod framing;
mod graph;
mod instance;
mod interval;
pub mod limits;
mod normal_name;
mod position;
mod rule;
mod schedule;
mod tool;

pub use document::{Document, Point, Ties};
pub use error::InstanceError;
pub use framing::{Chapters, Panel, Panels, Until};
pub use graph::Graph;
pub use instance::{Instance, Task};
pub use interval::Interval;
pub use position::{Position, StepNumber};
pub use rule::{Rule, RuleChoice};
pub use schedule::{Schedule, Slot, Violation, violations};
pub use tool::Tool;

/// A date or a slot number. A due date plus a shift does not fit in 32 bits.
pub type Time = i64;
