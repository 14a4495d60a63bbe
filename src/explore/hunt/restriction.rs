//! The classes of instances to which a hunt can be restricted.

use serde::{Deserialize, Serialize};

use super::sketch::{Sketch, members, pick};
use crate::explore::random::RandomNumbers;
use crate::text::{Message, msg};

/// The graphs that a hunt may use. A graph may consist of several trees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum GraphClass {
    #[default]
    Any,
    /// Each task has at most one successor.
    InTree,
    /// Each task has at most one predecessor.
    OutTree,
}

impl GraphClass {
    pub const NAMED: [(&str, GraphClass); 3] =
        [("any", GraphClass::Any), ("in-tree", GraphClass::InTree), ("out-tree", GraphClass::OutTree)];

    pub fn name(self) -> Message {
        match self {
            GraphClass::Any => msg!("hunting.any-graph"),
            GraphClass::InTree => msg!("shape.in-tree"),
            GraphClass::OutTree => msg!("shape.out-tree"),
        }
    }
}

/// The default allows every instance. Removing a task or an arc keeps an instance within any restriction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Restriction {
    pub graph: GraphClass,
    pub has_equal_releases: bool,
}

impl Restriction {
    pub fn allows_everything(self) -> bool {
        self == Self::default()
    }

    /// Brings a sketch into the class. It only removes arcs and lowers release times, so the witness stays valid.
    pub(super) fn impose(self, sketch: &mut Sketch, random: &mut RandomNumbers) {
        if self.has_equal_releases {
            sketch.release.fill(0);
        }
        match self.graph {
            GraphClass::Any => {}
            GraphClass::InTree => keep_one_successor(sketch, random),
            GraphClass::OutTree => keep_one_predecessor(sketch, random),
        }
    }
}

fn keep_one_predecessor(sketch: &mut Sketch, random: &mut RandomNumbers) {
    for predecessors in sketch.predecessors[..sketch.size].iter_mut().filter(|set| set.count_ones() > 1) {
        *predecessors = pick(*predecessors, random).map_or(0, |kept| 1 << kept);
    }
}

fn keep_one_successor(sketch: &mut Sketch, random: &mut RandomNumbers) {
    let (mut with_successor, mut with_several) = (0, 0);
    for &predecessors in &sketch.predecessors[..sketch.size] {
        with_several |= with_successor & predecessors;
        with_successor |= predecessors;
    }
    for task in members(with_several) {
        let successors = sketch.tasks_where(|next| sketch.predecessors[next] >> task & 1 == 1);
        let kept = pick(successors, random);
        for next in members(successors).filter(|&next| Some(next) != kept) {
            sketch.predecessors[next] &= !(1 << task);
        }
    }
}
