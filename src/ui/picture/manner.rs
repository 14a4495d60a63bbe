//! How a drawing appears on the page. www/styles/base/motion.css defines the animations.
//!
//! The browser gives each fading element its own layer, so a group that is entirely new fades in as one element.

use crate::draw::Entrance;

/// The attribute of a group whose shapes glide to their new forms, or appear one by one.
pub const GLIDES: &str = "data-glides";
/// The attribute of a group that fades in as a whole.
pub const FADES: &str = "data-fades";

#[derive(Clone, Copy, PartialEq)]
pub enum DrawManner {
    Cut,
    Glide,
    /// The whole figure is new, and fades in.
    WithFigure,
}

impl DrawManner {
    /// The attribute for an item that was on the page already.
    pub fn of_change(self) -> Option<&'static str> {
        (self != Self::Cut).then_some(GLIDES)
    }

    /// Returns the attribute for a new item. `has_movement` says whether any of its shapes does more than fade in.
    pub fn of_arrival(self, has_movement: bool) -> Option<&'static str> {
        match self {
            Self::Glide | Self::WithFigure if has_movement => Some(GLIDES),
            Self::Glide => Some(FADES),
            Self::Cut | Self::WithFigure => None,
        }
    }

    /// Whether a shape is left out of its item's motion.
    pub fn holds_still(self, entrance: Entrance) -> bool {
        entrance == Entrance::Still || (self == Self::WithFigure && !entrance.is_movement())
    }
}
