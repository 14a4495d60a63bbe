//! What a shape tells the page about its motion. Exports ignore it.
//!
//! A figure is only ever a still. When one replaces another, a shape that is in both glides from its old form to
//! its new one, and any other comes in by its [`Entrance`]. A shape is in both if it has the same [`Role`] in the
//! same item or, without a role, if it lies in the same place.

use super::geometry::Vec2;

/// With more tasks than this, gliding would cost frames, so only the few tasks that a step places move.
pub const MAX_TASKS_GLIDING: usize = 60;

/// What a shape is to its item, whatever it looks like at the moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Role {
    pub name: &'static str,
    /// Tells apart the shapes of one name, such as the ticks of a ruler by their times.
    pub number: i64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Entrance {
    #[default]
    Fade,
    /// It starts this far from its place.
    Slide(Vec2),
    /// It starts as this point.
    Grow(Vec2),
    /// It starts with no width, at this x.
    Widen(f64),
    /// It is there at once and never glides, since nobody would see it move.
    Still,
}

impl Entrance {
    pub fn is_movement(self) -> bool {
        matches!(self, Self::Slide(_) | Self::Grow(_) | Self::Widen(_))
    }
}
