//! Chooses each node's y coordinate once the columns are ordered. A node is put as nearly level with its neighbours as
//! the spacing allows.

use crate::figure::route::LANE_WIDTH;
use crate::figure::route::lanes::Lanes;

pub const ROW_HEIGHT: f64 = 84.0;
/// Tasks stand at multiples of this.
const HALF_ROW: f64 = ROW_HEIGHT / 2.0;
/// A tolerance, in half rows, that keeps a rounding error from deciding a task's row.
const TOLERANCE: f64 = 0.01;
/// How far passes keep from a task's centre.
pub const ABOVE_TASK: f64 = 48.0;
pub const BELOW_TASK: f64 = 62.0;
/// In a column with very many passes, their lanes narrow to take no more than this in all.
const MAX_HEIGHT_OF_LANES: f64 = 1500.0;

/// Stacks each column round the same middle, and then pulls it towards its neighbours in so many sweeps.
pub fn settle(lanes: &mut Lanes, task_count: usize, sweeps: usize) {
    let offsets: Vec<Vec<f64>> = lanes.columns.iter().map(|column| stacked(column, task_count)).collect();
    for (column, offsets) in lanes.columns.iter().zip(&offsets) {
        let middle = offsets.last().unwrap_or(&0.0) / 2.0;
        for (&node, offset) in column.iter().zip(offsets) {
            lanes.nodes[node].y = offset - middle;
        }
    }
    let count = lanes.columns.len();
    for sweep in 0..sweeps {
        let still_to_go = (sweeps - sweep) as f64 / sweeps as f64;
        let tolerance = 2.0 + 4.0 * ROW_HEIGHT * still_to_go * still_to_go * still_to_go;
        for step in 0..count {
            let column = if sweep.is_multiple_of(2) { step } else { count - 1 - step };
            let pulls = pulls(lanes, column, task_count, tolerance);
            for (&node, y) in lanes.columns[column].iter().zip(nearest_heights(&pulls, &offsets[column])) {
                lanes.nodes[node].y = y;
            }
        }
    }
}

/// Each task's row, a whole or a half number.
pub fn rows(lanes: &Lanes, task_count: usize) -> Vec<f64> {
    let tasks = &lanes.nodes[..task_count];
    // Align the grid with the task that gives the smallest total rounding error.
    let on_grid = |y: f64, origin: f64| ((y - origin) / HALF_ROW + TOLERANCE).round();
    let error = |origin: f64| -> f64 {
        tasks.iter().map(|task| (task.y - origin - on_grid(task.y, origin) * HALF_ROW).abs()).sum()
    };
    let origins = tasks.iter().map(|task| (task.y, error(task.y)));
    let origin = origins.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0.0, |(origin, _)| origin);
    tasks.iter().map(|task| on_grid(task.y, origin) / 2.0).collect()
}

/// Returns each node's minimum distance below the first node of its column. Tasks are a whole number of half rows
/// apart.
fn stacked(column: &[usize], task_count: usize) -> Vec<f64> {
    let lane = LANE_WIDTH.min(MAX_HEIGHT_OF_LANES / column.len() as f64);
    let mut offsets = Vec::new();
    let mut last_task = None;
    let mut y = 0.0;
    for (position, &node) in column.iter().enumerate() {
        let is_task = node < task_count;
        if position > 0 {
            y += match (column[position - 1] < task_count, is_task) {
                (true, true) => ROW_HEIGHT,
                (true, false) => BELOW_TASK,
                (false, true) => ABOVE_TASK,
                (false, false) => lane,
            };
        }
        if is_task {
            if let Some(last) = last_task {
                y = last + f64::ceil((y - last) / HALF_ROW - TOLERANCE) * HALF_ROW;
            }
            last_task = Some(y);
        }
        offsets.push(y);
    }
    offsets
}

/// Where a node is pulled to: a weighted mean of heights.
#[derive(Clone, Copy, Default)]
pub struct Pull {
    total: f64,
    weight: f64,
}

impl Pull {
    pub fn new(y: f64, weight: f64) -> Self {
        Self { total: y * weight, weight }
    }

    fn add(&mut self, other: Self) {
        self.total += other.total;
        self.weight += other.weight;
    }

    fn mean(self) -> f64 {
        self.total / self.weight
    }
}

/// Returns the pull of its links on each node of a column. Links within `tolerance` of horizontal pull hardest, which
/// makes many links exactly horizontal.
fn pulls(lanes: &Lanes, column: usize, task_count: usize, tolerance: f64) -> Vec<Pull> {
    /// Holds a node without links where it is.
    const INERTIA: f64 = 1e-6;
    let mut pulls: Vec<Pull> =
        lanes.columns[column].iter().map(|&node| Pull::new(lanes.nodes[node].y, INERTIA)).collect();
    let from_left = column.checked_sub(1).into_iter().flat_map(|left| &lanes.channels[left]).map(|&[a, b]| [b, a]);
    for [own, other] in from_left.chain(lanes.channels[column].iter().copied()) {
        let stiffness = if own >= task_count && other >= task_count { 2.0 } else { 1.0 };
        let (own, other) = (lanes.nodes[own], lanes.nodes[other]);
        pulls[own.position].add(Pull::new(other.y, stiffness / (own.y - other.y).abs().max(tolerance)));
    }
    pulls
}

/// The heights nearest to the pulls that are at least as far apart as `offsets`.
/// This is isotonic regression, by pooling adjacent violators.
pub fn nearest_heights(pulls: &[Pull], offsets: &[f64]) -> Vec<f64> {
    /// A run of nodes at minimum spacing, which ends before index `end`.
    struct NodePool {
        pull: Pull,
        end: usize,
    }
    let mut pools: Vec<NodePool> = Vec::new();
    for (position, (pull, offset)) in pulls.iter().zip(offsets).enumerate() {
        let mut pull = Pull::new(pull.mean() - offset, pull.weight);
        while let Some(above) = pools.pop_if(|above| above.pull.mean() > pull.mean()) {
            pull.add(above.pull);
        }
        pools.push(NodePool { pull, end: position + 1 });
    }
    let mut heights = Vec::with_capacity(pulls.len());
    for NodePool { pull, end } in pools {
        heights.extend(offsets[heights.len()..end].iter().map(|offset| pull.mean() + offset));
    }
    heights
}
