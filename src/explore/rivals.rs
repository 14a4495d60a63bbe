//! Other list rules, each optimal on a class of instances. Ties go to the task that stands first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use fixedbitset::FixedBitSet;
use serde::{Deserialize, Serialize};

use crate::algorithm::{list, release, shift};
use crate::model::{Instance, Schedule, Time};
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    EarliestDueDate,
    /// The longest path to the end first.
    Hu,
    CoffmanGraham,
    /// Earliest due date, after the due dates have been pushed back along the arcs.
    BruckerGareyJohnson,
}

/// The names and the priority function of a rule.
struct Definition {
    key: &'static str,
    name: Message,
    where_optimal: Message,
    /// A number for each task. The list has the least first.
    priorities: fn(&Instance) -> Vec<Time>,
}

impl Rule {
    /// In the order shown. A new rule goes here and in `definition`.
    pub const ALL: [Rule; 4] = [Rule::EarliestDueDate, Rule::Hu, Rule::CoffmanGraham, Rule::BruckerGareyJohnson];

    fn definition(self) -> Definition {
        match self {
            Rule::EarliestDueDate => Definition {
                key: "edd",
                name: msg!("rule.edd"),
                where_optimal: msg!("rule.edd.optimal"),
                priorities: due_dates,
            },
            Rule::Hu => Definition {
                key: "hu",
                name: msg!("rule.hu"),
                where_optimal: msg!("rule.hu.optimal"),
                priorities: highest_first,
            },
            Rule::CoffmanGraham => Definition {
                key: "coffman-graham",
                name: msg!("rule.coffman-graham"),
                where_optimal: msg!("rule.coffman-graham.optimal"),
                priorities: highest_label_first,
            },
            Rule::BruckerGareyJohnson => Definition {
                key: "brucker-garey-johnson",
                name: msg!("rule.brucker-garey-johnson"),
                where_optimal: msg!("rule.brucker-garey-johnson.optimal"),
                priorities: shift::due_pushed_back,
            },
        }
    }

    /// Its name in CSV headings.
    pub fn key(self) -> &'static str {
        self.definition().key
    }

    pub fn name(self) -> Message {
        self.definition().name
    }

    pub fn where_optimal(self) -> Message {
        self.definition().where_optimal
    }

    /// The list algorithm's schedule under this rule's priorities.
    pub fn schedule(self, instance: &Instance) -> Schedule {
        let priorities = (self.definition().priorities)(instance);
        list::schedule(instance, &list::least_first(&priorities))
    }
}

fn due_dates(instance: &Instance) -> Vec<Time> {
    instance.tasks().iter().map(|task| task.due).collect()
}

fn highest_first(instance: &Instance) -> Vec<Time> {
    heights(instance).into_iter().map(|height| -height).collect()
}

fn highest_label_first(instance: &Instance) -> Vec<Time> {
    labels(instance).into_iter().map(|label| -Time::from(label)).collect()
}

/// The number of arcs on the longest path from each task.
pub(super) fn heights(instance: &Instance) -> Vec<Time> {
    let graph = instance.graph();
    let mut height = vec![0; instance.tasks().len()];
    for &task in graph.topological_order().iter().rev() {
        height[task] = graph.successors(task).iter().map(|&next| height[next] + 1).max().unwrap_or(0);
    }
    height
}

/// Each task's successors, less those that a longer path also reaches. Takes up to n² bits.
fn immediate_successors(instance: &Instance) -> Vec<Vec<usize>> {
    let (graph, size) = (instance.graph(), instance.tasks().len());
    let release = release::effective(instance);
    let mut descendants = vec![FixedBitSet::new(); size];
    let mut immediate = vec![Vec::new(); size];
    for &task in graph.topological_order().iter().rev().filter(|&&task| !graph.successors(task).is_empty()) {
        let mut successors = graph.successors(task).to_vec();
        successors.sort_by_key(|&next| release[next]);
        let mut reached = FixedBitSet::with_capacity(size);
        for next in successors {
            if !reached.put(next) {
                reached.union_with(&descendants[next]);
                immediate[task].push(next);
            }
        }
        descendants[task] = reached;
    }
    immediate
}

/// Coffman and Graham's labels: the next goes to the task whose immediate successors' labels, in
/// falling order, come first in the dictionary.
fn labels(instance: &Instance) -> Vec<u32> {
    let (graph, immediate) = (instance.graph(), immediate_successors(instance));
    let mut label = vec![0; immediate.len()];
    let mut waits: Vec<usize> = (0..label.len()).map(|task| graph.successors(task).len()).collect();
    let sinks = (0..label.len()).filter(|&task| waits[task] == 0);
    let mut ready: BinaryHeap<(Reverse<Vec<u32>>, usize)> = sinks.map(|task| (Reverse(Vec::new()), task)).collect();
    let mut next_label = 0;
    while let Some((_, task)) = ready.pop() {
        next_label += 1;
        label[task] = next_label;
        for &before in graph.predecessors(task) {
            waits[before] -= 1;
            if waits[before] == 0 {
                let mut word: Vec<u32> = immediate[before].iter().map(|&next| label[next]).collect();
                word.sort_unstable_by_key(|&label| Reverse(label));
                ready.push((Reverse(word), before));
            }
        }
    }
    label
}
