//! What a shape tells the page about its motion. Exports ignore it.
//!
//! A figure is only ever a still. When one replaces another, a shape that is in both glides from its old form to
//! its new one, and any other comes in by its [`Entrance`]. A shape is in both if it has the same [`Role`] in the
//! same item or, without a role, if it lies in the same place.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;

use super::geometry::Vec2;
use super::shape::{Form, Segment, Shape};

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
}

/// A different number for each of an item's shapes, which it keeps from one figure to the next.
pub fn identities(shapes: &[Shape]) -> Vec<usize> {
    let mut taken = HashSet::new();
    let mut identities = Vec::new();
    for shape in shapes {
        let mut identity = fingerprint(shape);
        // Shapes that are alike are told apart by their order.
        while !taken.insert(identity) {
            identity = identity.wrapping_add(1);
        }
        identities.push(identity);
    }
    identities
}

fn fingerprint(shape: &Shape) -> usize {
    let mut hasher = DefaultHasher::new();
    discriminant(&shape.form).hash(&mut hasher);
    match shape.role {
        Some(role) => role.hash(&mut hasher),
        None => hash_form(&shape.form, &mut hasher),
    }
    hasher.finish() as usize
}

fn hash_form(form: &Form, hasher: &mut DefaultHasher) {
    match form {
        Form::Box { region, .. } => {
            hash_point(region.top_left(), hasher);
            hash_point(region.bottom_right(), hasher);
        }
        Form::Path(segments) => {
            for segment in segments {
                if let Segment::Move(end) | Segment::Line(end) | Segment::Curve { end, .. } = *segment {
                    hash_point(end, hasher);
                }
            }
        }
        Form::Text { at, runs, .. } => {
            hash_point(*at, hasher);
            for run in runs {
                run.text.hash(hasher);
            }
        }
    }
}

fn hash_point(point: Vec2, hasher: &mut DefaultHasher) {
    hasher.write_u64(point.x.to_bits());
    hasher.write_u64(point.y.to_bits());
}
