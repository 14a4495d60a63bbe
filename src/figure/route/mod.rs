//! The ways that arcs take round the tasks. They follow from where the tasks stand, and are never stored.

mod channel;
mod curve;
mod detour;
mod guides;
pub mod lanes;
mod obstacles;
mod path;
mod routes;
mod shaping;

pub use curve::{Curve, distance_to_segment};
pub use guides::LANE_WIDTH;
pub use obstacles::{Capsule, Footprint};
pub use path::Route;
pub use routes::Routes;
pub use shaping::straight;
