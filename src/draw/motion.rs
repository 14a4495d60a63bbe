//! What a shape tells the page about its motion. Exports ignore it.
//!
//! A figure is a still image. When one figure replaces another, a shape that is in both glides from its old form to its
//! new form, and a new shape appears by its [`Entrance`]. A shape is in both figures if it has the same [`Role`] in the
//! same item or, when it has no role, the same position.

use super::geometry::Vec2;

/// With more tasks than this, gliding would cost frames, so only the few tasks that a step places move.
pub const MAX_TASKS_GLIDING: usize = 60;

/// The part that a shape plays in its item. The role identifies the shape while its appearance changes.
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
    /// The shape slides in from this offset.
    Slide(Vec2),
    /// The shape grows from this point.
    Grow(Vec2),
    /// The shape widens from a vertical line at this x.
    Widen(f64),
    /// The shape appears at once and never glides, because its motion would not be visible.
    Still,
}

impl Entrance {
    pub fn is_movement(self) -> bool {
        matches!(self, Self::Slide(_) | Self::Grow(_) | Self::Widen(_))
    }
}
