//! Tasks in columns, with a *pass* for each arc in each column that it crosses. The order of the nodes in the columns
//! decides which arcs cross, so an arc's best way can be found column by column.

use super::channel::{Channel, ColumnLevel, Strand};

/// The cost of one crossing. Costs are lengths, so an arc makes a vertical detour of up to this length to avoid a
/// crossing.
pub const CROSSING: f64 = 600.0;
/// A step of this height between two columns costs twice its height.
const STEEP: f64 = 600.0;

/// A task or a pass.
#[derive(Clone, Copy, Default)]
pub struct LaneNode {
    pub column: usize,
    /// The node's index in its column, from the top.
    pub position: usize,
    pub y: f64,
    /// How far passes should keep away from `y`.
    pub above: f64,
    pub below: f64,
}

impl LaneNode {
    /// Whether the node is a pass. Only tasks have a clearance around them.
    pub fn is_pass(&self) -> bool {
        self.above == 0.0
    }
}

/// Two nodes, the left one first: the ends of an arc, or of one of its steps from a column to the next.
pub type NodeLink = [usize; 2];

#[derive(Clone)]
pub struct Lanes {
    /// The tasks come first.
    pub nodes: Vec<LaneNode>,
    /// The nodes of each column, from the top.
    pub columns: Vec<Vec<usize>>,
    /// The links from each column to the next.
    pub channels: Vec<Vec<NodeLink>>,
    /// The beam width: how many of the cheapest partial routes the search extends in each column.
    pub beam: usize,
    /// The cost of each unit of clearance that a pass lacks.
    pub squeezing: f64,
}

/// The end of the cheapest route to one gap of a column. Gap `k` lies just above the node at index `k`.
#[derive(Clone, Copy)]
pub struct Stop {
    pub y: f64,
    pub cost: f64,
    /// The gap that the route takes in the previous column.
    previous: usize,
}

/// Where an arc is to go through one column.
#[derive(Clone, Copy)]
pub struct ColumnPass {
    pub gap: usize,
    pub y: f64,
}

fn travel_cost(height: f64) -> f64 {
    height.abs() + height * height / STEEP
}

impl Lanes {
    /// Each column has its tasks in the order of their `y`.
    pub fn new(tasks: Vec<LaneNode>, beam: usize, squeezing: f64) -> Self {
        let count = tasks.iter().map(|task| task.column + 1).max().unwrap_or(0);
        let mut columns = vec![Vec::new(); count];
        for (index, task) in tasks.iter().enumerate() {
            columns[task.column].push(index);
        }
        let mut lanes = Self { nodes: tasks, columns, channels: vec![Vec::new(); count], beam, squeezing };
        for column in 0..count {
            lanes.sort_column(column);
        }
        lanes
    }

    pub fn sort_column(&mut self, column: usize) {
        self.columns[column].sort_by(|&a, &b| self.nodes[a].y.total_cmp(&self.nodes[b].y));
        self.renumber(column, 0);
    }

    fn renumber(&mut self, column: usize, first: usize) {
        for (position, &node) in self.columns[column].iter().enumerate().skip(first) {
            self.nodes[node].position = position;
        }
    }

    /// Inserts a node into its column, at the index that the node records.
    pub fn insert_node(&mut self, node: usize) {
        let LaneNode { column, position, .. } = self.nodes[node];
        self.columns[column].insert(position, node);
        self.renumber(column, position);
    }

    pub fn remove_node(&mut self, node: usize) {
        let LaneNode { column, position, .. } = self.nodes[node];
        self.columns[column].remove(position);
        self.renumber(column, position);
    }

    /// Adds an arc that takes these passes, and returns all its nodes from left to right.
    pub fn add_arc(&mut self, [left, right]: NodeLink, passes: &[ColumnPass]) -> Vec<usize> {
        let first_column = self.nodes[left].column;
        let mut path = vec![left];
        for &ColumnPass { gap, y } in passes {
            self.nodes.push(LaneNode { column: first_column + path.len(), position: gap, y, ..LaneNode::default() });
            path.push(self.nodes.len() - 1);
            self.insert_node(self.nodes.len() - 1);
        }
        path.push(right);
        for step in 1..path.len() {
            self.channels[first_column + step - 1].push([path[step - 1], path[step]]);
        }
        path
    }

    /// Removes an arc, given the path that `add_arc` returned.
    pub fn remove_arc(&mut self, path: &[usize]) {
        for step in 1..path.len() {
            let link = [path[step - 1], path[step]];
            self.channels[self.nodes[link[0]].column].retain(|&other| other != link);
            if step > 1 {
                self.remove_node(link[0]);
            }
        }
    }

    /// The cheapest passes for an arc from a task to one in a column further right.
    pub fn best_passes(&self, [left, right]: NodeLink) -> Vec<ColumnPass> {
        let (start, end) = (self.nodes[left], self.nodes[right]);
        let span = end.column - start.column;
        if span == 1 {
            return Vec::new();
        }
        let drift = (end.y - start.y) / span as f64;
        let stops = self.explore(left, end.column - 1, drift);
        let crossings = self.channel(end.column, end.column - 1).crossings(ColumnLevel::of_node(end.position));
        let (mut gap, mut least) = (0, f64::MAX);
        for (index, stop) in stops[span - 2].iter().enumerate() {
            let cost = stop.cost + CROSSING * f64::from(crossings[index]) + travel_cost(end.y - stop.y - drift);
            if cost < least {
                (gap, least) = (index, cost);
            }
        }
        let mut passes = Vec::new();
        for column in stops.iter().rev() {
            passes.insert(0, ColumnPass { gap, y: column[gap].y });
            gap = column[gap].previous;
        }
        passes
    }

    /// Returns the stops of each column from the one next to `task` up to `last`, which may be to the left or the
    /// right. A route may descend by `drift` in each column at no cost.
    pub fn explore(&self, task: usize, last: usize, drift: f64) -> Vec<Vec<Stop>> {
        let start = self.nodes[task];
        let mut column = start.column;
        let mut ways = vec![(ColumnLevel::of_node(start.position), Stop { y: start.y, cost: 0.0, previous: 0 })];
        let mut explored = Vec::new();
        while column != last {
            let next = if last > column { column + 1 } else { column - 1 };
            let stops = self.advance(&ways, column, next, drift);
            ways = self.most_promising(&stops, next);
            explored.push(stops);
            column = next;
        }
        explored
    }

    fn advance(&self, ways: &[(ColumnLevel, Stop)], from: usize, to: usize, drift: f64) -> Vec<Stop> {
        let column = &self.columns[to];
        let mut stops = vec![Stop { y: 0.0, cost: f64::MAX, previous: 0 }; column.len() + 1];
        let free_ranges: Vec<(f64, f64)> =
            (0..stops.len()).map(|gap| self.free_range(&column[..gap], &column[gap..])).collect();
        let channel = self.channel(from, to);
        for &(level, way) in ways {
            let aim = way.y + drift;
            for (gap, crossings) in channel.crossings(level).into_iter().enumerate() {
                let cost = way.cost + CROSSING * f64::from(crossings);
                if cost >= stops[gap].cost {
                    continue;
                }
                let (top, bottom) = free_ranges[gap];
                let y = if top > bottom { (top + bottom) / 2.0 } else { aim.max(top).min(bottom) };
                let cost = cost + travel_cost(y - aim) + self.squeezing * (top - bottom).max(0.0);
                if cost < stops[gap].cost {
                    stops[gap] = Stop { y, cost, previous: level.gap() };
                }
            }
        }
        stops
    }

    /// The least and the greatest `y` for a pass between these two parts of a column.
    pub fn free_range(&self, over: &[usize], under: &[usize]) -> (f64, f64) {
        const FAR: f64 = 1e12;
        let top = over.last().map_or(-FAR, |&node| self.nodes[node].y + self.nodes[node].below);
        let bottom = under.first().map_or(FAR, |&node| self.nodes[node].y - self.nodes[node].above);
        (top, bottom)
    }

    /// Returns the cheapest stops. A stop is skipped if it only adds the crossing of an arc that the route could cross
    /// later at the same cost.
    fn most_promising(&self, stops: &[Stop], column: usize) -> Vec<(ColumnLevel, Stop)> {
        let is_pass = |position: usize| self.nodes[self.columns[column][position]].is_pass();
        let mut ways: Vec<(ColumnLevel, Stop)> = Vec::new();
        for (gap, &stop) in stops.iter().enumerate() {
            let is_beaten_by = |other: usize| is_pass(gap.min(other)) && stops[other].cost + CROSSING <= stop.cost;
            if (gap > 0 && is_beaten_by(gap - 1)) || (gap + 1 < stops.len() && is_beaten_by(gap + 1)) {
                continue;
            }
            if ways.get(self.beam - 1).is_some_and(|(_, dearest)| dearest.cost <= stop.cost) {
                continue;
            }
            let rank = ways.iter().take_while(|(_, way)| way.cost <= stop.cost).count();
            ways.insert(rank, (ColumnLevel::of_gap(gap), stop));
            ways.truncate(self.beam);
        }
        ways
    }

    fn channel(&self, from: usize, to: usize) -> Channel {
        let near_end = usize::from(to < from);
        let strand = |link: &NodeLink| Strand {
            near: ColumnLevel::of_node(self.nodes[link[near_end]].position),
            gap_under: self.nodes[link[1 - near_end]].position + 1,
        };
        Channel { strands: self.channels[from.min(to)].iter().map(strand).collect(), gaps: self.columns[to].len() + 1 }
    }
}
