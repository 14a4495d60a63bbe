//! The thorough layout of one component, which plans a lane for every arc and so knows its crossings.
//!
//! Sorting each column by the mean position of its nodes' neighbours (Sugiyama, Tagawa and Toda) gives a first order.
//! Then each task in turn is removed with its arcs, and reinserted at the column and position where the arcs cost
//! least.

use fastrand::Rng;

use super::heights::{self, ABOVE_TASK, BELOW_TASK};
use crate::figure::route::lanes::{CROSSING, ColumnPass, LaneNode, Lanes, NodeLink, Stop};

/// With more links than this, the first order is kept without improvement.
const MAX_LINKS_IMPROVED: usize = 2500;
/// The number of attempts is this budget divided by the number of links, so smaller graphs get more attempts.
const EFFORT: usize = 500;
const MAX_ATTEMPTS: usize = 8;
const STARTS: usize = 6;
const SORTING_SWEEPS: usize = 4;
const IMPROVING_ROUNDS: usize = 3;
const BEAM: usize = 6;
const ROUGH_SWEEPS: usize = 4;
const FINE_SWEEPS: usize = 40;
/// What it costs to make an arc one column longer.
const COLUMN_COST: f64 = 0.15 * CROSSING;
/// The maximum random amount that is added to a position's cost, so that tasks do not block each other permanently.
const NOISE: f64 = 0.5 * CROSSING;
/// The crossing count of a plan that has not been counted. It is worse than any real count.
const NOT_COUNTED: usize = usize::MAX;

/// A task's place in its component.
pub struct LayoutCell {
    pub column: usize,
    pub row: f64,
}

/// Returns the column and row of each task. `columns` gives the initial columns, which are kept if `are_columns_fixed`.
pub fn arrange(columns: &[usize], arcs: &[NodeLink], are_columns_fixed: bool) -> Vec<LayoutCell> {
    let task_count = columns.len();
    let mut arcs_at = vec![Vec::new(); task_count];
    for (arc, ends) in arcs.iter().enumerate() {
        ends.iter().for_each(|&task| arcs_at[task].push(arc));
    }
    let problem = LayoutProblem { arcs, arcs_at, are_columns_fixed };
    let mut random = Rng::with_seed(0);
    let mut start = LayoutPlan::new(&problem, columns);
    let size = start.lanes.channels.iter().map(Vec::len).sum::<usize>().max(1);
    let mut best = start.sorted(if size <= MAX_LINKS_IMPROVED { STARTS } else { 1 }, &mut random);
    if size <= MAX_LINKS_IMPROVED {
        best = best.improved(&mut random);
        for _ in 1..(EFFORT / size).min(MAX_ATTEMPTS) {
            if best.crossings == 0 {
                break;
            }
            let other = start.sorted(STARTS, &mut random).improved(&mut random);
            if other.crossings < best.crossings {
                best = other;
            }
        }
    }
    heights::settle(&mut best.lanes, task_count, FINE_SWEEPS);
    let rows = heights::rows(&best.lanes, task_count);
    best.lanes.nodes.iter().zip(rows).map(|(node, row)| LayoutCell { column: node.column, row }).collect()
}

struct LayoutProblem<'a> {
    arcs: &'a [NodeLink],
    /// The indices of each task's arcs, in and out.
    arcs_at: Vec<Vec<usize>>,
    are_columns_fixed: bool,
}

impl LayoutProblem<'_> {
    fn neighbours(&self, task: usize) -> Vec<usize> {
        let other_end = |&arc: &usize| {
            let [from, to] = self.arcs[arc];
            if from == task { to } else { from }
        };
        self.arcs_at[task].iter().map(other_end).collect()
    }
}

#[derive(Clone)]
struct LayoutPlan<'a> {
    problem: &'a LayoutProblem<'a>,
    lanes: Lanes,
    /// Each arc's nodes.
    paths: Vec<Vec<usize>>,
    /// As last counted, or [`NOT_COUNTED`].
    crossings: usize,
}

impl<'a> LayoutPlan<'a> {
    /// Creates the initial plan, in which each column has its tasks in index order.
    fn new(problem: &'a LayoutProblem, columns: &[usize]) -> Self {
        let node =
            |(task, &column)| LaneNode { column, position: 0, y: task as f64, above: ABOVE_TASK, below: BELOW_TASK };
        let mut lanes = Lanes::new(columns.iter().enumerate().map(node).collect(), BEAM, 0.0);
        let mut paths = Vec::new();
        for &[from, to] in problem.arcs {
            let last_gap = |column: usize| ColumnPass { gap: lanes.columns[column].len(), y: 0.0 };
            let passes: Vec<ColumnPass> = (columns[from] + 1..columns[to]).map(last_gap).collect();
            paths.push(lanes.add_arc([from, to], &passes));
        }
        Self { problem, lanes, paths, crossings: NOT_COUNTED }
    }

    /// Returns the best order that sorting finds from `starts` starting orders. Each start shuffles this plan for the
    /// next start.
    fn sorted(&mut self, starts: usize, random: &mut Rng) -> Self {
        let mut best = self.clone();
        let lanes = &mut self.lanes;
        for _ in 0..starts {
            let starts_forwards = best.crossings == NOT_COUNTED || random.bool();
            for sweep in 0..SORTING_SWEEPS {
                sort_by_neighbours(lanes, sweep.is_multiple_of(2) == starts_forwards);
            }
            let crossings = count_crossings(lanes);
            if crossings < best.crossings {
                (best.lanes, best.crossings) = (lanes.clone(), crossings);
            }
            if crossings == 0 {
                break;
            }
            lanes.nodes.iter_mut().for_each(|node| node.y = random.f64());
            (0..lanes.columns.len()).for_each(|column| lanes.sort_column(column));
        }
        best
    }

    fn improved(mut self, random: &mut Rng) -> Self {
        let task_count = self.problem.arcs_at.len();
        let mut best = self.clone();
        for _ in 0..IMPROVING_ROUNDS {
            if best.crossings == 0 {
                break;
            }
            heights::settle(&mut self.lanes, task_count, ROUGH_SWEEPS);
            for task in 0..task_count {
                self.reinsert(task, random);
            }
            self.crossings = count_crossings(&self.lanes);
            if self.crossings <= best.crossings {
                best = self.clone();
            }
        }
        best
    }

    /// Removes a task and reinserts it at its cheapest position. Neighbours that have no other arc are moved too,
    /// because they would otherwise hold the task where it is.
    fn reinsert(&mut self, task: usize, random: &mut Rng) {
        let LayoutProblem { arcs, arcs_at, .. } = self.problem;
        if arcs_at[task].is_empty() {
            return;
        }
        let mut group = vec![task];
        group.extend(self.problem.neighbours(task).into_iter().filter(|&other| arcs_at[other].len() == 1));
        // If every neighbour is a leaf, the leaves stay, because the task needs some neighbour to position itself by.
        if group.len() > arcs_at[task].len() {
            group.truncate(1);
        }
        for &task in &group {
            for &arc in &arcs_at[task] {
                self.lanes.remove_arc(&std::mem::take(&mut self.paths[arc]));
            }
            self.lanes.remove_node(task);
        }
        for (index, &task) in group.iter().enumerate() {
            let is_in = |other: &usize| !group[index + 1..].contains(other);
            let present: Vec<usize> = self.problem.neighbours(task).into_iter().filter(is_in).collect();
            self.lanes.nodes[task] = self.cheapest_position(task, &present, random);
            self.lanes.insert_node(task);
            for &arc in arcs_at[task].iter().filter(|&&arc| arcs[arc].iter().all(is_in)) {
                self.paths[arc] = self.lanes.add_arc(arcs[arc], &self.lanes.best_passes(arcs[arc]));
            }
        }
    }

    /// The first and the last column that a task may move to.
    fn open_columns(&self, task: usize) -> (usize, usize) {
        const FURTHEST_MOVE: usize = 2;
        let own = self.lanes.nodes[task].column;
        let reach = if self.problem.are_columns_fixed { 0 } else { FURTHEST_MOVE };
        let (mut first, mut last) = (own.saturating_sub(reach), (own + reach).min(self.lanes.columns.len() - 1));
        for column in self.problem.neighbours(task).into_iter().map(|other| self.lanes.nodes[other].column) {
            if column < own {
                first = first.max(column + 1);
            } else {
                last = last.min(column - 1);
            }
        }
        (first, last)
    }

    /// Finds the position for a removed task at which its arcs to `neighbours` cost least.
    fn cheapest_position(&self, task: usize, neighbours: &[usize], random: &mut Rng) -> LaneNode {
        let lanes = &self.lanes;
        let (first, last) = self.open_columns(task);
        let explore =
            |&other: &usize| lanes.explore(other, if lanes.nodes[other].column < first { last } else { first }, 0.0);
        let explored: Vec<Vec<Vec<Stop>>> = neighbours.iter().map(explore).collect();

        let (mut best, mut min_cost) = (lanes.nodes[task], f64::MAX);
        for column in first..=last {
            let spans = || neighbours.iter().map(|&other| lanes.nodes[other].column.abs_diff(column));
            let length_cost = COLUMN_COST * spans().sum::<usize>() as f64;
            let ways: Vec<&Vec<Stop>> = explored.iter().zip(spans()).map(|(stops, span)| &stops[span - 1]).collect();
            for position in 0..=lanes.columns[column].len() {
                let stops = || ways.iter().map(|stops| stops[position]);
                let y = stops().map(|stop| stop.y).sum::<f64>() / ways.len() as f64;
                let arcs_cost: f64 = stops().map(|stop| stop.cost + (stop.y - y).abs()).sum();
                let cost = length_cost + arcs_cost + NOISE * random.f64();
                if cost < min_cost {
                    (best, min_cost) = (LaneNode { column, position, y, ..best }, cost);
                }
            }
        }
        best
    }
}

/// Sorts each column by the mean position of its nodes' neighbours in the column that was sorted before it.
fn sort_by_neighbours(lanes: &mut Lanes, is_forwards: bool) {
    let count = lanes.columns.len();
    for step in 1..count {
        let (column, channel) = if is_forwards { (step, step - 1) } else { (count - 1 - step, count - 1 - step) };
        let mut position_sums = vec![(0, 0); lanes.columns[column].len()];
        for &[left, right] in &lanes.channels[channel] {
            let (own, neighbour) = if is_forwards { (right, left) } else { (left, right) };
            let (total, number) = &mut position_sums[lanes.nodes[own].position];
            *total += lanes.nodes[neighbour].position;
            *number += 1;
        }
        // A node without such neighbours stays directly below the node that is now above it.
        let mut y = -1.0;
        for (&node, (total, number)) in lanes.columns[column].iter().zip(position_sums) {
            if number > 0 {
                y = total as f64 / f64::from(number);
            }
            lanes.nodes[node].y = y;
        }
        lanes.sort_column(column);
    }
}

fn count_crossings(lanes: &Lanes) -> usize {
    let mut count = 0;
    for channel in &lanes.channels {
        let mut links: Vec<(usize, usize)> =
            channel.iter().map(|&[left, right]| (lanes.nodes[left].position, lanes.nodes[right].position)).collect();
        links.sort_unstable();
        // A link crosses those that start above it and end below it.
        let mut ends: Vec<usize> = Vec::new();
        for (_, end) in links {
            let rank = ends.partition_point(|&other| other <= end);
            count += ends.len() - rank;
            ends.insert(rank, end);
        }
    }
    count
}
