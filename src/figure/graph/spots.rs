//! Where a label can stand beside its task.
//!
//! Labels come and go with the steps, while the arcs hold still. So here the label gives way to the arc.

use super::arcs::Arcs;
use super::block::Block;
use crate::draw::{Region, Size, Vec2, vec2};
use crate::figure::route::Capsule;

#[derive(Clone, Copy)]
pub enum Side {
    Left,
    Right,
}

/// The room that a label asks for.
pub struct Request {
    pub task: usize,
    pub side: Side,
    pub size: Size,
    /// How far it sticks out when it stands at its task's top corner.
    pub overhang: f64,
}

pub struct Spot {
    /// Relative to the task's centre.
    pub region: Region,
    /// Whether an arc or a block's outline runs through it.
    pub is_on_line: bool,
}

/// What is wrong with a spot, with the worst first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Drawbacks {
    is_cut_off: bool,
    labels_under: usize,
    arcs_touching: usize,
    tasks_under: usize,
}

/// The room round the tasks of one drawing.
pub struct Spots<'a> {
    arcs: &'a Arcs<'a>,
    blocks: &'a [Block],
    bounds: Region,
    taken: Vec<Region>,
}

impl<'a> Spots<'a> {
    pub fn new(arcs: &'a Arcs<'a>, blocks: &'a [Block], bounds: Region) -> Self {
        Self { arcs, blocks, bounds, taken: blocks.iter().filter_map(Block::name_region).collect() }
    }

    /// The first of those with the least drawbacks. Later labels keep off it.
    pub fn take(&mut self, request: &Request) -> Spot {
        let body = self.arcs.geometry.body(request.task);
        let candidates = candidates(body, request);
        let drawbacks = |region: &Region| self.drawbacks(region.moved(body.centre), request.task);
        let region = candidates.into_iter().min_by_key(drawbacks).unwrap_or(candidates[0]);
        let in_drawing = region.moved(body.centre);
        // A graph that is too large for routes has too many labels to compare.
        if self.arcs.routes.is_some() {
            self.taken.push(in_drawing);
        }
        let is_on_outline = self.blocks.iter().any(|block| block.outline_cuts(in_drawing));
        Spot { region, is_on_line: is_on_outline || self.arcs.count_touching(in_drawing) > 0 }
    }

    fn drawbacks(&self, label: Region, task: usize) -> Drawbacks {
        Drawbacks {
            // A view leaves room above the bounds, but not beside them.
            is_cut_off: label.left < self.bounds.left || label.right > self.bounds.right,
            labels_under: self.taken.iter().filter(|taken| taken.meets(&label)).count(),
            arcs_touching: self.arcs.count_touching(label),
            tasks_under: self.arcs.count_tasks_under(label, Some(task)),
        }
    }
}

/// Relative to the task's centre: at its top corner; on top, to one side; beside it; low down; and right on top.
fn candidates(body: Capsule, &Request { side, size, overhang, .. }: &Request) -> [Region; 5] {
    const GAP: f64 = 3.0;
    let half = vec2(size.width, size.height) * 0.5;
    let beside = body.half_width() + GAP + half.x;
    let above = -body.radius - GAP - half.y;
    let centres_on_right = [
        vec2(body.half_width() + overhang - half.x, -body.radius),
        // It leaves room for a badge at the other corner, which reaches past the middle.
        vec2(body.radius / 2.0 + half.x, above),
        vec2(beside, 0.0),
        vec2(beside - GAP, body.radius - half.y),
        vec2(0.0, above),
    ];
    centres_on_right.map(|Vec2 { x, y }| {
        let centre = match side {
            Side::Left => vec2(-x, y),
            Side::Right => vec2(x, y),
        };
        Region::between(centre - half, centre + half)
    })
}
