//! A large graph from afar: a few paths, with whatever falls on the same few pixels drawn once.
//!
//! The lengths here are pixels on the screen, so each is divided by the view's `scale`.

use std::collections::{BTreeMap, HashSet};

use super::geometry::{Geometry, RADIUS};
use crate::draw::{Ink, Region, Segment, Shape, Vec2, vec2};
use crate::figure::style::TaskStyle;

const DOT_CELL_SIDE: f64 = 5.0;

/// The column and row of the square that holds `point`.
fn cell(point: Vec2, side: f64) -> (i32, i32) {
    ((point.x / side).floor() as i32, (point.y / side).floor() as i32)
}

/// A sample of the arcs, as plain lines.
pub fn arcs(geometry: Geometry, arcs: &[(usize, usize)], scale: f64) -> Shape {
    const CELL_SIDE: f64 = 8.0;
    const LINE_WIDTH: f64 = 0.5;
    const MAX_LINES: usize = 1500;
    let side = CELL_SIDE / scale;
    let mut seen = HashSet::new();
    let mut lines = Vec::new();
    for &(from, to) in arcs {
        let (start, end) = (geometry.centre(from), geometry.centre(to));
        if seen.insert((cell(start, side), cell(end, side))) {
            lines.push(Segment::separate_line(start, end));
        }
    }
    let sample = lines.iter().step_by(1 + lines.len() / MAX_LINES);
    Shape::path(sample.flatten().copied().collect()).stroked(Ink::Line, LINE_WIDTH / scale)
}

pub struct Dot {
    task: usize,
    centre: Vec2,
    /// Whether an earlier task falls on the same few pixels.
    is_covered: bool,
}

pub fn dots(geometry: Geometry, tasks: &[usize], scale: f64) -> Vec<Dot> {
    let mut seen = HashSet::new();
    let dot = |&task: &usize| {
        let centre = geometry.centre(task);
        Dot { task, centre, is_covered: !seen.insert(cell(centre, DOT_CELL_SIDE / scale)) }
    };
    tasks.iter().map(dot).collect()
}

/// The tasks as squares, in one path for each colour.
pub fn tasks(dots: &[Dot], style_of: &dyn Fn(usize) -> TaskStyle, scale: f64) -> Vec<Shape> {
    const MIN_RADIUS: f64 = 1.5;
    const MIN_STRESSED_RADIUS: f64 = 4.0;
    let mut stressed_cells = HashSet::new();
    let mut paths: BTreeMap<Paint, Vec<Segment>> = BTreeMap::new();
    for &Dot { task, centre, is_covered } in dots {
        let paint = Paint::of(style_of(task));
        let is_drawn =
            if paint.is_stressed { stressed_cells.insert(cell(centre, DOT_CELL_SIDE / scale)) } else { !is_covered };
        if is_drawn {
            let min_radius = if paint.is_stressed { MIN_STRESSED_RADIUS } else { MIN_RADIUS };
            let Region { left, top, right, bottom } = Region::around(centre, RADIUS.max(min_radius / scale));
            let corners = [vec2(left, top), vec2(right, top), vec2(right, bottom), vec2(left, bottom)];
            paths.entry(paint).or_default().extend(Segment::polygon(&corners));
        }
    }
    paths.into_iter().map(|(paint, path)| Shape::path(path).filled(paint.ink)).collect()
}

/// Ordered so that stressed tasks are drawn last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Paint {
    is_stressed: bool,
    ink: Ink,
}

impl Paint {
    fn of(style: TaskStyle) -> Self {
        match style {
            TaskStyle { ring: Some(ink), .. } => Self { is_stressed: true, ink },
            TaskStyle { halo: Some(_), .. } => Self { is_stressed: true, ink: Ink::Mark },
            TaskStyle { fill: Ink::Paper, .. } => Self { is_stressed: false, ink: Ink::Line },
            TaskStyle { outline, .. } => Self { is_stressed: false, ink: outline },
        }
    }
}
