//! Recognises a shape from one figure to the next.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter::successors;
use std::mem::discriminant;

use super::geometry::Vec2;
use super::shape::{Form, Segment, Shape};

/// Returns a distinct number for each of an item's shapes. A shape keeps its number from one figure to the next.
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

/// Marks a largest set of shapes that are in the same order as in the previous figure. `old_indices` gives each shape's
/// index in the previous figure, or `None` for a new shape.
pub fn most_in_order(old_indices: &[Option<usize>]) -> Vec<bool> {
    // A longest rising subsequence. `ends[k]` is the shape that ends the best one of length k + 1 so far.
    let mut ends: Vec<usize> = Vec::new();
    let mut before = vec![None; old_indices.len()];
    for (shape, &old_index) in old_indices.iter().enumerate().filter(|(_, old_index)| old_index.is_some()) {
        let length = ends.partition_point(|&end| old_indices[end] < old_index);
        before[shape] = ends[..length].last().copied();
        match ends.get_mut(length) {
            Some(end) => *end = shape,
            None => ends.push(shape),
        }
    }
    let mut is_in_order = vec![false; old_indices.len()];
    for shape in successors(ends.last().copied(), |&shape| before[shape]) {
        is_in_order[shape] = true;
    }
    is_in_order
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
