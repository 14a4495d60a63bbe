//! How a drawing comes on the page. www/styles/base/motion.css does the moving.
//!
//! The browser gives each fading element a layer of its own. So what is new as a whole fades in as one.

use crate::draw::Entrance;

/// On a group whose shapes glide to their new forms, or come in one by one.
pub const GLIDES: &str = "data-glides";
/// On a group that comes in as a whole.
pub const FADES: &str = "data-fades";

#[derive(Clone, Copy, PartialEq)]
pub enum Manner {
    Cut,
    Glide,
    /// The whole figure is new, and fades in.
    WithFigure,
}

impl Manner {
    /// The attribute for an item that was on the page already.
    pub fn of_change(self) -> Option<&'static str> {
        (self != Self::Cut).then_some(GLIDES)
    }

    /// The attribute for a new item. `has_movement` if any of its shapes does more than fade in.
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
