//! The arcs, which pass a change of one window on to its neighbours.

use super::bound::{Bound, Nogood, WindowSide};
use super::trail::{Cause, Trail};
use crate::model::Graph;

pub struct ArcPropagator {
    /// For each side of a window, the sides that it constrains: the successors' early sides, or the predecessors' late
    /// sides.
    pushed: Vec<Vec<WindowSide>>,
    pub steps: u64,
}

impl ArcPropagator {
    /// Omits arcs between windows that do not overlap, because no assignment can violate them.
    pub fn new(graph: &Graph, trail: &Trail) -> Self {
        let mut pushed = vec![Vec::new(); 2 * graph.topological_order().len()];
        for (from, to) in graph.arcs().filter(|&(from, to)| trail.last_slot(from) >= trail.first_slot(to)) {
            pushed[WindowSide::early(from).index()].push(WindowSide::early(to));
            pushed[WindowSide::late(to).index()].push(WindowSide::late(from));
        }
        Self { pushed, steps: 0 }
    }

    pub fn predecessors(&self, task: usize) -> impl Iterator<Item = usize> {
        self.pushed[WindowSide::late(task).index()].iter().map(|side| side.task())
    }

    /// The bounds on the neighbours' windows that follow from `bound`.
    pub fn implied_by(&self, bound: Bound) -> impl ExactSizeIterator<Item = Bound> {
        self.pushed[bound.side.index()].iter().map(move |&side| Bound { side, value: bound.value + 1 })
    }

    /// If a task runs from t on, its successors run from t + 1 on; if by t, its predecessors by t − 1.
    pub fn push(&mut self, side: WindowSide, trail: &mut Trail) -> Result<(), Nogood> {
        let own = trail.tightest(side);
        for &neighbour in &self.pushed[side.index()] {
            self.steps += 2;
            let bound = Bound { side: neighbour, value: own.value + 1 };
            if trail.rules_out(bound) {
                return Err(vec![own, bound.negated()]);
            }
            if !trail.holds(bound) {
                trail.tighten(bound, Cause::Arc(side));
            }
        }
        Ok(())
    }
}
