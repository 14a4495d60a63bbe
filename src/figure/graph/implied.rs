//! The arcs that say nothing new, because a longer path joins the same two tasks.

use fixedbitset::FixedBitSet;

use crate::model::Graph;
use crate::story::Scene;

/// Whether the graph is small enough to search for implied arcs at every redraw.
pub fn can_find(graph: &Graph) -> bool {
    const MAX_TASKS: usize = 2000;
    const MAX_ARCS: usize = 20_000;
    graph.topological_order().len() <= MAX_TASKS && graph.arc_count() <= MAX_ARCS
}

/// Returns the arcs that a scene draws pale, in rising order.
pub fn faded_in(scene: &Scene, graph: &Graph) -> Vec<(usize, usize)> {
    if scene.known.fades_implied_arcs && can_find(graph) { arcs(graph) } else { Vec::new() }
}

/// Returns the implied arcs, in rising order.
pub fn arcs(graph: &Graph) -> Vec<(usize, usize)> {
    let order = graph.topological_order();
    // For each task, those that it leads to by two arcs or more.
    let mut distant = vec![FixedBitSet::new(); order.len()];
    for &task in order.iter().rev() {
        let mut reached = FixedBitSet::with_capacity(order.len());
        for &next in graph.successors(task) {
            reached.union_with(&distant[next]);
            graph.successors(next).iter().for_each(|&further| reached.insert(further));
        }
        distant[task] = reached;
    }
    graph.arcs().filter(|&(from, to)| distant[from].contains(to)).collect()
}
