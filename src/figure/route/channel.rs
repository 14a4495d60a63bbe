//! Counts the crossings of a step from one column to the next.

/// A gap or a node, as a number that rises down a column.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Level(usize);

impl Level {
    pub fn of_gap(gap: usize) -> Self {
        Self(2 * gap)
    }

    pub fn of_node(place: usize) -> Self {
        Self(2 * place + 1)
    }

    /// The gap that it is, or else the one above it.
    pub fn gap(self) -> usize {
        self.0 / 2
    }
}

/// The links between two columns, as seen from one of them.
pub struct Channel {
    pub strands: Vec<Strand>,
    /// How many the far column has.
    pub gaps: usize,
}

pub struct Strand {
    pub near: Level,
    /// The gap under its far end.
    pub gap_under: usize,
}

impl Channel {
    /// How many links are crossed on the way from `level` to each gap of the far column.
    pub fn crossings(&self, level: Level) -> Vec<i32> {
        // At first each entry is the change from the gap above, and `count` is for the topmost gap.
        let mut counts = vec![0; self.gaps];
        let mut count = 0;
        for &Strand { near, gap_under } in &self.strands {
            count += i32::from(near < level);
            counts[gap_under] += i32::from(near > level) - i32::from(near < level);
        }
        for entry in &mut counts {
            count += *entry;
            *entry = count;
        }
        counts
    }
}
