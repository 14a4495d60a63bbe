//! Turns pointer input on the graph into actions. A mouse, a pen and a finger are treated alike,
//! and a drag changes the document once, when it ends.

mod gesture;
mod pad;
pub mod window;

pub use gesture::{Drag, DragKind, Field, GraphContext, InPlaceEdit, Pointer, PointerMode, Pointing, Target};
pub use pad::Sketchpad;
