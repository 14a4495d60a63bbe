//! "Make it fail": as few edits as can be found that make the algorithm miss the optimum.

use std::ops::ControlFlow::{self, Continue};

use super::change::{Change, apply};
use super::patch::Patch;
use super::sketch::Sketch;
use super::walk::{Evaluation, HALVING, Walk};
use super::{Finding, Found, PROOF_TURNS, Progress, SearchBudget};
use crate::algorithm::solve;
use crate::explore::effort::{Watcher, solve_steps};
use crate::explore::random::RandomNumbers;
use crate::explore::{optimum, ties};
use crate::model::{Document, Instance, Ties};

const MOVES: u32 = 1_000_000;
/// A walk ends after this many moves without finding a failure that needs fewer edits.
const PATIENCE: u32 = 5_000;
const STEPS_PER_MOVE: u64 = 300;
/// About what it costs to find the best or the worst tie-break of a small instance.
const STEPS_TO_SEARCH_TIES: u64 = 30_000;
/// However large the instance, the budget pays for this many proofs.
const MIN_PROOFS: u32 = 60;
/// Any sketch that fails scores above any that does not.
const FAILING: i32 = 1 << 24;

/// Searches until a fixed amount of work is done or `watcher` stops it. The algorithm uses the
/// document's tie-break, both before and after the edits.
pub fn make_it_fail(document: &Document, seed: u32, watcher: Watcher<Progress>) -> Finding {
    if document.instance.processors() <= 2 {
        return Finding::AlwaysOptimal;
    }
    let instance = &in_tie_order(document).unwrap_or_else(|| document.instance.clone());
    let solution = solve(instance);
    if let Some(solution) = &solution {
        let bounds = optimum::within(instance, solution, PROOF_TURNS);
        if bounds.upper < solution.lmax {
            return Finding::AlreadyFails { lmax: solution.lmax, better: bounds.upper };
        }
    }
    let tie_steps = if matches!(document.ties, Ties::Best | Ties::Worst) { STEPS_TO_SEARCH_TIES } else { 0 };
    let proof_moves =
        ((solve_steps(instance) + tie_steps) / STEPS_PER_MOVE).clamp(10, (MOVES / MIN_PROOFS).into()) as u32;
    let mut search = FailureSearch {
        document,
        proof_moves,
        random: RandomNumbers::new(seed),
        budget: SearchBudget::new(MOVES, watcher),
    };
    while search.fewest() > 1 {
        // Aiming below the present Lmax loosens a few due dates instead of tightening many.
        let offset = [0, 0, 0, 0, -1, -1, -2, 1][search.random.below(8)];
        let Some(patch) = Patch::new(instance, solution.as_ref(), offset) else { break };
        if search.attempt(&patch).is_break() {
            break;
        }
    }
    search.budget.finding()
}

/// The same instance with its tasks in the order that breaks ties, because the walk breaks ties in instance order.
fn in_tie_order(document: &Document) -> Option<Instance> {
    let order = ties::chosen_order(document, &solve(&document.instance)?);
    document.instance.select(&order).ok()
}

struct FailureSearch<'a, 'w> {
    document: &'a Document,
    proof_moves: u32,
    random: RandomNumbers,
    budget: SearchBudget<'w>,
}

impl FailureSearch<'_, '_> {
    fn fewest(&self) -> usize {
        self.budget.best().map_or(usize::MAX, |best| best.changes.len())
    }

    /// Walks to a sketch that fails, and then among such sketches back towards the original.
    fn attempt(&mut self, patch: &Patch) -> ControlFlow<()> {
        // The score penalty for each edit until a failure is found. A high penalty keeps the walk at the original
        // instance, and a low penalty lets it wander far away.
        let edit_penalty = self.random.below(3 * HALVING as usize) as i32;
        let mut walk = Walk::new(patch.original.clone().repaired());
        let mut nearest: Option<(i32, Sketch)> = None;
        let mut moves_left = PATIENCE;
        while moves_left > 0 {
            self.budget.spend(1)?;
            moves_left -= 1;
            let retreats_in_eight = if nearest.is_some() { 5 } else { 1 };
            let change = |sketch: &mut Sketch, random: &mut RandomNumbers| match random.below(8) < retreats_in_eight {
                true => patch.retreat(sketch, random),
                false => sketch.mutate(random),
            };
            walk.step(&mut self.random, change, |sketch| {
                let (evaluation, edits) = (Evaluation::of(sketch), patch.distance(sketch));
                if evaluation.lmax <= 0 {
                    return evaluation.pressure - edit_penalty * edits;
                } else if nearest.as_ref().is_none_or(|(fewest, _)| edits < *fewest) {
                    (nearest, moves_left) = (Some((edits, sketch.clone())), PATIENCE);
                }
                FAILING - 7 * HALVING * edits / 4
            });
        }
        let Some((_, sketch)) = nearest else { return Continue(()) };
        let (edits, all) = (patch.edits(&sketch), patch.edits_and_trims(&sketch));
        // Pruning seldom saves more than a couple of edits.
        if edits.len() > self.fewest().saturating_add(2) {
            return Continue(());
        }
        for changes in [edits, all] {
            if self.try_out(&changes)? {
                return self.prune(changes);
            }
        }
        Continue(())
    }

    /// Whether the whole instance fails after `changes`.
    fn try_out(&mut self, changes: &[Change]) -> ControlFlow<(), bool> {
        let found = apply(self.document, changes).and_then(|document| Found::prove(document, 1));
        let fails = found.is_some();
        if let Some(found) = found.filter(|_| changes.len() < self.fewest()) {
            self.budget.progress.best = Some(Found { changes: changes.to_vec(), ..found });
        }
        self.budget.spend(self.proof_moves)?;
        Continue(fails)
    }

    /// Tries dropping each edit in turn, repeatedly, until every remaining edit is needed for the failure.
    fn prune(&mut self, mut changes: Vec<Change>) -> ControlFlow<()> {
        let (mut index, mut needed) = (0, 0);
        while needed < changes.len() {
            index %= changes.len();
            let fewer = [&changes[..index], &changes[index + 1..]].concat();
            if self.try_out(&fewer)? {
                (changes, needed) = (fewer, 0);
            } else {
                (index, needed) = (index + 1, needed + 1);
            }
        }
        Continue(())
    }
}
