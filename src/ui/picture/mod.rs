//! A figure as live SVG, in the colours of the page's theme.
//!
//! Yew draws the `<svg>`, and this module keeps what is inside it. A figure is already a tree that can be compared with
//! the last one, so only the shapes that differ are touched, and none is built a second time as a virtual node.

mod element;
mod item;
mod manner;
mod shape;
mod siblings;
mod text;
mod view;

pub use text::upright;
pub use view::{figure_items, picture};
