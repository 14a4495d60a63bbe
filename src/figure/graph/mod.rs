//! The precedence graph, with less detail the further out it is seen from.

mod arrows;
mod blocks;
mod curve;
mod dates;
mod drawing;
mod from_afar;
mod geometry;
mod hit;
pub mod projector;
mod task;

pub use arrows::arrow;
pub use curve::Curve;
pub use drawing::{CLOSE_UP, Drawing, MOST_TASKS_IN_DETAIL};
pub use geometry::{Geometry, NO_STRETCH, RADIUS, elongation};
pub use hit::{Hit, NearTask};
