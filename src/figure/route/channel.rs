//! Counts the crossings of a step from one column to the next.

/// The position of a gap or a node in a column. Gaps and nodes alternate, and the numbers increase downwards.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct ColumnLevel(usize);

impl ColumnLevel {
    pub fn of_gap(gap: usize) -> Self {
        Self(2 * gap)
    }

    pub fn of_node(position: usize) -> Self {
        Self(2 * position + 1)
    }

    /// Returns the index of this gap or, for a node, of the gap above the node.
    pub fn gap(self) -> usize {
        self.0 / 2
    }
}

/// The links between two columns, as seen from one of them.
pub struct Channel {
    pub strands: Vec<Strand>,
    /// The number of gaps in the far column.
    pub gaps: usize,
}

pub struct Strand {
    pub near: ColumnLevel,
    /// The gap just below the link's far end.
    pub gap_under: usize,
}

impl Channel {
    /// How many links are crossed on the way from `level` to each gap of the far column.
    pub fn crossings(&self, level: ColumnLevel) -> Vec<i32> {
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
