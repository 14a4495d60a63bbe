//! Parts that know nothing of the state.

mod button;
mod drag;
mod fields;
mod icon;
mod picture;
mod room;
mod typeset;

use std::rc::Rc;

pub use button::Button;
pub use drag::use_drag;
pub use fields::{NumberField, TextField, choice, slider};
pub use icon::Icon;
pub use picture::{items, picture};
pub use room::{Measure, lift, reveal, use_measure};
pub use typeset::typeset;

/// Compares by identity, for large values that are replaced rather than changed.
#[derive(Debug)]
pub struct Same<T>(pub Rc<T>);

impl<T> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
