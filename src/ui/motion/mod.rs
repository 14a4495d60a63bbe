//! The one way in which things move.
//!
//! Yew always draws the final state at once, so nothing waits for an animation. Motion is laid over that:
//!
//! 1. An action that changes the scene or the document is a [`Cue`](crate::state::Cue). Before Yew draws, `change`
//!    notes where every task is seen (`sighting`), and sets `data-moving` on the page until the drawing is over.
//! 2. Under the switch in `gliding`, www/styles/base/motion.css lets shapes glide to their new forms, and brings in the new ones
//!    as `draw::motion` describes.
//! 3. As soon as Yew has drawn, and before the browser paints, a task that is new to a view flies there from where
//!    it was seen (`flight`).
//!
//! With reduced motion nothing moves. A step has its highlighter, and after an edit the tasks that it moved are marked.

mod animation;
mod change;
mod flight;
mod gliding;
pub mod positions;

pub use change::{follow, hold_still};
pub use gliding::{is_gliding, set_duration};
