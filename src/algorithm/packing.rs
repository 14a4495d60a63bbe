//! Tasks placed as late as their due dates allow, with no regard to arcs or release times.
//!
//! Time is counted here in *places*, m to a slot, so that time t is place m·t. The first place in
//! use is the least value of m·d − (tasks due by d) over their due dates d. One number therefore
//! tells whether these tasks fill any window that starts at s: they do if it is at most m·s.

use super::Problem;
use crate::model::Time;

/// A run of places without a gap. It holds exactly the tasks that are due within it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Block {
    pub first_place: Time,
    /// The due date at which it ends.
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

    /// The index of the first block that starts at or before `time`.
    fn index_at(&self, time: Time) -> usize {
        self.blocks.partition_point(|block| block.first_place > self.processors * time)
    }

    /// Gives one more task the last free place up to `due`.
    pub fn insert(&mut self, due: Time) {
        let index = self.index_at(due);
        match self.blocks.get_mut(index).filter(|block| block.end >= due) {
            Some(block) => block.first_place -= 1,
            None => self.blocks.insert(index, Block { first_place: self.processors * due - 1, end: due }),
        }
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
        self.blocks.get(self.index_at(time)).map_or(time, |block| block.end.max(time))
    }
}

/// The least shift of `due` after which no window holds more tasks than places.
pub fn least_shift_without_arcs(problem: &Problem, due: &[Time]) -> Option<Time> {
    let mut packing = Packing::new(problem.processors());
    let shifts = problem.falling_releases().filter_map(|(release, ranks)| {
        problem.by_release[ranks].iter().for_each(|&task| packing.insert(due[task]));
        Some(release - packing.earliest()?.first_place.div_euclid(problem.processors()))
    });
    shifts.max()
}
