//! A large graph from afar: a few paths, with whatever falls on the same few pixels drawn once.

use std::collections::{BTreeMap, HashSet};

use super::{Drawing, RADIUS};
use crate::figure::shape::Spot;
use crate::figure::{Ink, Segment, Shape};

/// No more arcs than this are looked at for one picture.
pub const MOST_ARCS: usize = 60_000;
const MOST_LINES: usize = 1500;

fn cell((x, y): Spot, size: f64) -> (i32, i32) {
    ((x / size).floor() as i32, (y / size).floor() as i32)
}

pub fn arcs(drawing: &Drawing, arcs: &[(usize, usize)]) -> Shape {
    let (size, mut seen) = (8.0 / drawing.scale, HashSet::new());
    let ends = arcs.iter().map(|&(from, to)| (drawing.geometry.centre(from), drawing.geometry.centre(to)));
    let distinct: Vec<_> = ends.filter(|&(start, end)| seen.insert((cell(start, size), cell(end, size)))).collect();
    let sample = distinct.iter().step_by(1 + distinct.len() / MOST_LINES);
    let segments = sample.flat_map(|&(start, end)| [Segment::Move(start), Segment::Line(end)]);
    Shape::path(segments.collect()).stroked(Ink::Line, 0.5 / drawing.scale)
}

pub fn tasks(drawing: &Drawing, tasks: &[usize]) -> Vec<Shape> {
    let radius = RADIUS.max(1.5 / drawing.scale);
    let (mut seen, mut paths) = (HashSet::new(), BTreeMap::<(bool, Ink), Vec<Segment>>::new());
    for &task in tasks {
        let (look, (x, y)) = (drawing.look(task), drawing.geometry.centre(task));
        let stress = look.ring.or(look.halo.map(|_| Ink::Mark));
        let ink = stress.unwrap_or(if look.fill == Ink::Paper { Ink::Line } else { look.outline });
        if seen.insert((cell((x, y), 5.0 / drawing.scale), stress.is_some())) {
            let radius = if stress.is_some() { radius.max(4.0 / drawing.scale) } else { radius };
            let corners =
                [(x + radius, y - radius), (x + radius, y + radius), (x - radius, y + radius)].map(Segment::Line);
            let path = paths.entry((stress.is_some(), ink)).or_default();
            path.extend([Segment::Move((x - radius, y - radius))].into_iter().chain(corners).chain([Segment::Close]));
        }
    }
    paths.into_iter().map(|((_, ink), path)| Shape::path(path).filled(ink)).collect()
}
