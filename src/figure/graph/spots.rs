//! Where a label can stand beside its task.
//!
//! Labels appear and disappear from step to step, while the arcs stay still. So the labels avoid the arcs, and not the
//! other way round.

use super::arcs::Arcs;
use super::block::BlockOutline;
use crate::draw::{Region, Size, Vec2, vec2};
use crate::figure::route::Capsule;

#[derive(Clone, Copy)]
pub enum LabelSide {
    Left,
    Right,
}

/// The size and the side that a label asks for.
pub struct SpotRequest {
    pub task: usize,
    pub side: LabelSide,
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

/// The drawbacks of a spot. The most serious field comes first, so that the derived order ranks the spots.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Drawbacks {
    is_cut_off: bool,
    labels_under: usize,
    arcs_touching: usize,
    tasks_under: usize,
}

/// Allocates the space around the tasks of one drawing to labels.
pub struct Spots<'a> {
    arcs: &'a Arcs<'a>,
    blocks: &'a [BlockOutline],
    bounds: Region,
    taken: Vec<Region>,
}

impl<'a> Spots<'a> {
    pub fn new(arcs: &'a Arcs<'a>, blocks: &'a [BlockOutline], bounds: Region) -> Self {
        Self { arcs, blocks, bounds, taken: blocks.iter().filter_map(BlockOutline::name_region).collect() }
    }

    /// Returns the first candidate spot with the least drawbacks, and reserves it so that later labels avoid it.
    pub fn take(&mut self, request: &SpotRequest) -> Spot {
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

/// Returns the candidate spots, relative to the task's centre, in order of preference: at the top corner, above and to
/// one side, beside the task, at the bottom corner, and directly above.
fn candidates(body: Capsule, &SpotRequest { side, size, overhang, .. }: &SpotRequest) -> [Region; 5] {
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
            LabelSide::Left => vec2(-x, y),
            LabelSide::Right => vec2(x, y),
        };
        Region::between(centre - half, centre + half)
    })
}
