//! All animation on the page.
//!
//! Yew always renders the final state at once, so nothing waits for an animation. Motion is laid over that:
//!
//! 1. An action that changes the scene or the document is a [`Cue`](crate::state::Cue). Before Yew renders, `change`
//!    records where every task is (`positions`), and sets `data-moving` on the page until the render is over.
//! 2. Under the switch in `gliding`, www/styles/base/motion.css lets shapes glide to their new forms, and brings
//!    in the new ones as `draw::motion` describes.
//! 3. As soon as Yew has rendered, and before the browser paints, a task that is new to a view flies there from where
//!    it was seen (`flight`).
//!
//! With reduced motion nothing moves. A step still highlights its tasks, and an edit marks the tasks that it moved.

mod animation;
mod change;
mod flight;
mod gliding;
pub mod positions;

pub use change::{follow, follow_in_place, hold_still};
pub use gliding::{is_gliding, set_duration};
