//! Tasks placed as late as their due dates allow, with no regard to arcs or release times.
//!
//! Time is counted here in *places*, m to a slot, so that time t is place m·t. Each task takes the
//! last free place before its due date, and so never passes over a free one. A run of places without
//! a gap therefore holds exactly the tasks that are due within it, in whatever order they came.
//!
//! The first place in use is the least value of m·d − (tasks due by d) over their due dates d. It is
//! no later than any of these values, because the tasks due by d all lie before place m·d. And it
//! equals the value for the d at which the earliest run ends. One number therefore tells whether
//! these tasks fill any window that starts at s: they do if it is at most m·s.

use super::Problem;
use crate::model::Time;

/// A run of places in use, with a free place on either side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Block {
    pub first_place: Time,
    /// The due date at which the block ends.
    pub end: Time,
}

pub struct Packing {
    processors: Time,
    /// Latest first, because tasks tend to arrive by falling due date.
    blocks: Vec<Block>,
}

impl Packing {
    pub fn new(processors: Time) -> Self {
        Self { processors, blocks: Vec::new() }
    }

    /// The index of the latest block that starts at or before `time`, or the length if there is none.
    fn index_at(&self, time: Time) -> usize {
        self.blocks.partition_point(|block| block.first_place > self.processors * time)
    }

    /// Gives one more task the last free place before `due`. A binary search, and a move of the earlier
    /// blocks when one appears or two merge.
    pub fn insert(&mut self, due: Time) {
        let index = self.index_at(due);
        match self.blocks.get_mut(index) {
            // Every place from the start of this block to `due` is taken.
            Some(block) if block.end >= due => block.first_place -= 1,
            _ => self.blocks.insert(index, Block { first_place: self.processors * due - 1, end: due }),
        }
        // The task may have closed the gap to the block before.
        if let [block, earlier, ..] = &mut self.blocks[index..]
            && block.first_place == self.processors * earlier.end
        {
            block.first_place = earlier.first_place;
            self.blocks.remove(index + 1);
        }
    }

    pub fn earliest(&self) -> Option<Block> {
        self.blocks.last().copied()
    }

    /// The end of the block that covers `time`, or `time` itself in a gap. At most n/m later.
    pub fn busy_until(&self, time: Time) -> Time {
        match self.blocks.get(self.index_at(time)) {
            Some(block) => block.end.max(time),
            None => time,
        }
    }
}

/// The least shift of `due` after which no window holds more tasks than places, or `None` without tasks.
///
/// The tasks released from s on fit into every window from s if their packing starts at s or later.
/// Shifting the due dates moves the whole packing by as much, so each release time s asks for the
/// shift that brings its start to s. Any other s has the same tasks as the next release time, and
/// asks for less.
pub fn least_shift_without_arcs(problem: &Problem, due: &[Time]) -> Option<Time> {
    let mut packing = Packing::new(problem.processors());
    let mut least_shift = None;
    for (release, ranks) in problem.falling_releases() {
        for &task in &problem.by_release[ranks] {
            packing.insert(due[task]);
        }
        let start = packing.earliest()?.first_place.div_euclid(problem.processors());
        least_shift = least_shift.max(Some(release - start));
    }
    least_shift
}
