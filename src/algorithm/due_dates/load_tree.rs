//! Finds the d that maximises |S| − m·d while tasks leave S. Leaves are the distinct due dates,
//! so the size of the tree does not depend on the size of a time.

use crate::model::Time;

#[derive(Clone, Copy)]
struct Node {
    count: Time,
    /// The greatest (tasks of this node due by d) − m·d, and the d that gives it.
    best: Time,
    end: Time,
}

const EMPTY: Node = Node { count: 0, best: Time::MIN / 2, end: 0 };

fn join(left: Node, right: Node) -> Node {
    let (count, best) = (left.count + right.count, left.count + right.best);
    if best > left.best { Node { count, best, end: right.end } } else { Node { count, ..left } }
}

/// The fullest window's end, and the number of tasks due by then.
pub struct Peak {
    pub end: Time,
    pub count: Time,
}

#[derive(Default)]
pub struct LoadTree {
    processors: Time,
    leaves: usize,
    /// A complete binary tree with its root at 1.
    nodes: Vec<Node>,
    touched: Vec<usize>,
}

impl LoadTree {
    /// Starts again from (due date, number of tasks) pairs in rising order.
    pub fn reset(&mut self, processors: Time, leaves: impl Iterator<Item = (Time, usize)>) {
        self.nodes.clear();
        self.nodes.extend(leaves.map(|(end, count)| Node {
            count: count as Time,
            best: count as Time - processors * end,
            end,
        }));
        (self.processors, self.leaves) = (processors, self.nodes.len());
        let width = self.leaves.next_power_of_two();
        self.nodes.resize(2 * width, EMPTY);
        self.nodes.copy_within(..width, width);
        self.rebuild();
    }

    pub fn copy_from(&mut self, other: &Self) {
        (self.processors, self.leaves) = (other.processors, other.leaves);
        self.nodes.clone_from(&other.nodes);
    }

    fn width(&self) -> usize {
        self.nodes.len() / 2
    }

    fn rebuild(&mut self) {
        (1..self.width()).rev().for_each(|node| self.refresh(node));
    }

    fn refresh(&mut self, node: usize) {
        self.nodes[node] = join(self.nodes[2 * node], self.nodes[2 * node + 1]);
    }

    /// Takes one task from each of these leaves.
    pub fn remove(&mut self, leaves: impl Iterator<Item = usize>) {
        let width = self.width();
        self.touched.clear();
        for leaf in leaves {
            let node = &mut self.nodes[width + leaf];
            node.count -= 1;
            node.best -= 1;
            self.touched.push(width + leaf);
        }
        if self.touched.len() * width.ilog2() as usize >= width {
            return self.rebuild();
        }
        while let Some(mut node) = self.touched.pop() {
            while node > 1 {
                node /= 2;
                self.refresh(node);
            }
        }
    }

    /// The peak among the due dates from `earliest` on.
    pub fn peak_from(&self, earliest: Time) -> Option<Peak> {
        let width = self.width();
        let first = self.nodes[width..width + self.leaves].partition_point(|leaf| leaf.end < earliest);
        if first == self.leaves {
            return None;
        }
        let mut node = width + first;
        let mut suffix = self.nodes[node];
        while node > 1 {
            if node.is_multiple_of(2) {
                suffix = join(suffix, self.nodes[node + 1]);
            }
            node /= 2;
        }
        let before = self.nodes[1].count - suffix.count;
        Some(Peak { end: suffix.end, count: before + suffix.best + self.processors * suffix.end })
    }
}
