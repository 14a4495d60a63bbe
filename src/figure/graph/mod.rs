//! The precedence graph, with less detail the further out it is seen from.

mod arcs;
mod arrows;
mod backdrop;
mod block;
mod dates;
mod detail;
mod drawing;
mod findings;
mod from_afar;
mod geometry;
mod hit;
pub mod implied;
mod outlining;
pub mod projector;
mod spots;
mod task;

pub use arcs::Arcs;
pub use arrows::arrow;
pub use backdrop::{Backdrop, MAX_TASKS_IN_DETAIL};
pub use detail::CLOSE_UP;
pub use drawing::Drawing;
pub use geometry::{Geometry, RADIUS, elongation, nearest_point};
pub use hit::{Hit, NearTask};
