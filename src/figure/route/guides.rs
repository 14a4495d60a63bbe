//! Chooses the point at which each arc crosses each column, for drawings whose tasks are arranged in columns.

use super::lanes::{CROSSING, LaneNode, Lanes, NodeLink};
use super::obstacles::Footprint;
use crate::draw::{Vec2, vec2};

/// The distance between a pass and a task, and (below) between two passes, if there is enough space.
const MARGIN: f64 = 14.0;
pub const LANE_WIDTH: f64 = 14.0;
/// With more passes than this, each arc is routed without regard to the other arcs.
const MAX_PASSES_IN_ORDER: usize = 4000;
const BEAM: usize = 8;
const ROUNDS: usize = 3;
const SMOOTHING_SWEEPS: usize = 16;
/// The arcs are first pulled taut, and then their corners are eased.
const STRING: Material = Material { tension: 0.45, stiffness: 0.0 };
const SPLINE: Material = Material { tension: 0.04, stiffness: 0.1 };

/// How strongly an arc resists being long, and being bent.
#[derive(Clone, Copy)]
struct Material {
    tension: f64,
    stiffness: f64,
}

/// A point for an arc to go through, and how steeply it may do so.
#[derive(Clone, Copy)]
pub struct Gate {
    pub at: Vec2,
    /// How far up or down the nearest task is.
    pub leeway: f64,
}

/// For each arc, its gates from its first task to its second.
pub fn guides(tasks: &[Footprint], arcs: &[NodeLink]) -> Vec<Vec<Gate>> {
    let mut guides = vec![Vec::new(); arcs.len()];
    let Some((nodes, column_xs)) = in_columns(tasks) else { return guides };
    let span = |arc: usize| nodes[arcs[arc][0]].column.abs_diff(nodes[arcs[arc][1]].column);
    let is_backwards = |arc: usize| nodes[arcs[arc][0]].column > nodes[arcs[arc][1]].column;
    let rightwards = |arc: usize| if is_backwards(arc) { [arcs[arc][1], arcs[arc][0]] } else { arcs[arc] };
    // Short arcs have the least choice, so they go first.
    let mut order: Vec<usize> = (0..arcs.len()).filter(|&arc| span(arc) > 0).collect();
    order.sort_by_key(|&arc| span(arc));
    let keeps_order = order.iter().map(|&arc| span(arc) - 1).sum::<usize>() <= MAX_PASSES_IN_ORDER;

    let mut lanes = Lanes::new(nodes.clone(), BEAM, CROSSING / MARGIN);
    let mut paths = vec![Vec::new(); arcs.len()];
    let rounds = if keeps_order { ROUNDS } else { 0 };
    for _ in 0..rounds {
        for &arc in &order {
            lanes.remove_arc(&paths[arc]);
            paths[arc] = lanes.add_arc(rightwards(arc), &lanes.best_passes(rightwards(arc)));
        }
    }
    smooth(&mut lanes, &paths, tasks.len());

    let bare = Lanes::new(nodes.clone(), BEAM, lanes.squeezing);
    for arc in order {
        let first_column = nodes[rightwards(arc)[0]].column + 1;
        let heights: Vec<f64> = match &paths[arc][..] {
            [_, passes @ .., _] => passes.iter().map(|&pass| lanes.nodes[pass].y).collect(),
            _ => bare.best_passes(rightwards(arc)).iter().map(|pass| pass.y).collect(),
        };
        for (column, y) in (first_column..).zip(heights) {
            let tasks = &bare.columns[column];
            let (over, under) = tasks.split_at(tasks.partition_point(|&task| nodes[task].y < y));
            let (top, bottom) = bare.free_range(over, under);
            guides[arc].push(Gate { at: vec2(column_xs[column], y), leeway: MARGIN + (y - top).min(bottom - y) });
        }
        if is_backwards(arc) {
            guides[arc].reverse();
        }
    }
    guides
}

/// The tasks as nodes, and where each column stands. `None` unless most tasks stand exactly in their column.
fn in_columns(tasks: &[Footprint]) -> Option<(Vec<LaneNode>, Vec<f64>)> {
    /// A task that has been dragged less far than this stays in a column.
    const WIDEST_COLUMN: f64 = 100.0;
    /// At most one task in this many may stand beside its column's line.
    const TASKS_PER_MISALIGNED: usize = 5;
    let x = |task: usize| tasks[task].body.centre.x;
    let mut order: Vec<usize> = (0..tasks.len()).collect();
    order.sort_by(|&a, &b| x(a).total_cmp(&x(b)));
    let mut nodes = vec![LaneNode::default(); tasks.len()];
    let mut column_xs = Vec::new();
    let mut misaligned = 0;
    let mut rest = &order[..];
    while let Some(&first) = rest.first() {
        let members;
        (members, rest) = rest.split_at(rest.iter().take_while(|&&task| x(task) - x(first) < WIDEST_COLUMN).count());
        let median = x(members[members.len() / 2]);
        for &task in members {
            let Footprint { body, dates } = tasks[task];
            let below = dates.map_or(body.radius, |dates| dates.centre.y + dates.radius - body.centre.y) + MARGIN;
            let above = body.radius + MARGIN;
            nodes[task] = LaneNode { column: column_xs.len(), position: 0, y: body.centre.y, above, below };
            misaligned += usize::from(x(task) != median);
        }
        column_xs.push(median);
    }
    (TASKS_PER_MISALIGNED * misaligned <= tasks.len()).then_some((nodes, column_xs))
}

fn smooth(lanes: &mut Lanes, paths: &[Vec<usize>], task_count: usize) {
    for material in [STRING, SPLINE] {
        for _ in 0..SMOOTHING_SWEEPS {
            relax(&mut lanes.nodes, paths, material);
            keep_apart(lanes, task_count);
        }
    }
}

/// Lets every pass give way a little to the forces in its arc.
fn relax(nodes: &mut [LaneNode], paths: &[Vec<usize>], Material { tension, stiffness }: Material) {
    for path in paths.iter().filter(|path| path.len() > 2) {
        let mut bends = vec![0.0; path.len()];
        for (bend, trio) in bends[1..].iter_mut().zip(path.windows(3)) {
            *bend = nodes[trio[0]].y + nodes[trio[2]].y - 2.0 * nodes[trio[1]].y;
        }
        for (&pass, trio) in path[1..].iter().zip(bends.windows(3)) {
            nodes[pass].y += tension * trio[1] - stiffness * (trio[0] + trio[2] - 2.0 * trio[1]);
        }
    }
}

fn keep_apart(lanes: &mut Lanes, task_count: usize) {
    for column in &lanes.columns {
        let mut first = 0;
        for passes in column.split(|&node| node < task_count) {
            if !passes.is_empty() {
                let (top, bottom) = lanes.free_range(&column[..first], &column[first + passes.len()..]);
                spread(&mut lanes.nodes, passes, top, bottom);
            }
            first += passes.len() + 1;
        }
    }
}

/// Keeps the passes between two tasks one lane apart, or as far apart as the space allows.
fn spread(nodes: &mut [LaneNode], passes: &[usize], top: f64, bottom: f64) {
    let gaps = passes.len() as f64 - 1.0;
    // When the passes are crowded, they may take up to half of each margin.
    let lane = ((bottom - top + MARGIN) / gaps.max(1.0)).clamp(0.0, LANE_WIDTH);
    let overflow = (top + lane * gaps - bottom).max(0.0) / 2.0;
    // Subtract the width of the lanes above each pass. The spacing is then correct exactly when the remaining heights
    // do not decrease.
    let mut heights: Vec<f64> = (0..passes.len()).map(|index| nodes[passes[index]].y - lane * index as f64).collect();
    let mut greatest_before = f64::MIN;
    for (index, &pass) in passes.iter().enumerate() {
        greatest_before = greatest_before.max(heights[index]);
        nodes[pass].y = greatest_before;
    }
    let mut least_after = f64::MAX;
    while let Some(height) = heights.pop() {
        least_after = least_after.min(height);
        let node = &mut nodes[passes[heights.len()]];
        let level = ((node.y + least_after) / 2.0).min(bottom - lane * gaps).max(top - overflow);
        node.y = level + lane * heights.len() as f64;
    }
}
