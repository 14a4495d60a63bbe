//! Routes the arcs around the tasks. The routes are computed from the tasks' positions, and are never stored.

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
