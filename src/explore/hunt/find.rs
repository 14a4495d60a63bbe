//! "Find a bad instance": the largest gap Lmax − L* within a size, on as few tasks as possible.

use std::ops::ControlFlow::{self, Continue};

use serde::{Deserialize, Serialize};

use super::restriction::Restriction;
use super::sketch::{MAX_TASKS, Sketch};
use super::walk::{Evaluation, Walk};
use super::{Finding, Found, Progress, SearchBudget};
use crate::algorithm::solve;
use crate::explore::effort::Watcher;
use crate::explore::random::RandomNumbers;
use crate::model::{Document, Instance, Time};
use crate::text::plain;

const MOVES: u32 = 2_000_000;
const MOVES_PER_TASK_AND_WALK: usize = 1_000;
/// What it costs, in moves, to prove one candidate.
const PROOF_MOVES: u32 = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HuntRequest {
    pub processors: usize,
    /// The most tasks to use. No more than [`MAX_TASKS`] are ever used.
    pub tasks: usize,
    pub seed: u32,
    pub restriction: Restriction,
}

/// Searches until a fixed amount of work is done or `watcher` stops it. The result has L* = 0.
pub fn find(request: &HuntRequest, watcher: Watcher<Progress>) -> Finding {
    let (processors, size) = (request.processors, request.tasks.min(MAX_TASKS));
    if processors <= 2 {
        return Finding::AlwaysOptimal;
    } else if size <= processors {
        return Finding::NothingFound;
    }
    let mut hunt = Hunt {
        processors,
        size,
        restriction: request.restriction,
        random: RandomNumbers::new(request.seed),
        budget: SearchBudget::new(MOVES, watcher),
    };
    while hunt.widen().is_continue() && hunt.narrow().is_continue() {}
    hunt.budget.finding()
}

struct Hunt<'a> {
    processors: usize,
    size: usize,
    restriction: Restriction,
    random: RandomNumbers,
    budget: SearchBudget<'a>,
}

impl Hunt<'_> {
    /// Runs one walk that looks for a larger gap, using all the tasks allowed.
    fn widen(&mut self) -> ControlFlow<()> {
        let best = self.budget.best().and_then(|best| Sketch::of(best.instance(), &best.completion));
        self.walk(best, self.size, self.budget.best().map_or(1, |best| best.gap() + 1))
    }

    /// Runs one walk that looks for the same gap with one task fewer.
    fn narrow(&mut self) -> ControlFlow<()> {
        let Some(best) = self.budget.best() else { return Continue(()) };
        let (dropped, mut witness) = (self.random.below(best.size()), best.completion.clone());
        witness.remove(dropped);
        let smaller = without_task(best.instance(), dropped).and_then(|smaller| Sketch::of(&smaller, &witness));
        self.walk(smaller, witness.len(), best.gap())
    }

    /// Walks until an instance reaches `gap` or the moves run out. The walk starts from `known` or from an empty
    /// sketch, with equal probability.
    fn walk(&mut self, known: Option<Sketch>, size: usize, gap: Time) -> ControlFlow<()> {
        let start = known.filter(|_| self.random.one_in(2)).unwrap_or_else(|| Sketch::empty(self.processors));
        let mut walk = Walk::new(start.padded(size));
        let restriction = self.restriction;
        let change = |sketch: &mut Sketch, random: &mut RandomNumbers| {
            let is_changed = sketch.mutate(random);
            restriction.impose(sketch, random);
            is_changed
        };
        for _ in 0..MOVES_PER_TASK_AND_WALK * size {
            self.budget.spend(1)?;
            let mut hit = None;
            walk.step(&mut self.random, change, |sketch| {
                let evaluation = Evaluation::of(sketch);
                hit = (Time::from(evaluation.lmax) >= gap).then(|| sketch.instance()).flatten();
                evaluation.pressure
            });
            if let Some(instance) = hit {
                if self.adopt(Some(instance), gap)? {
                    self.shrink()?;
                }
                break;
            }
        }
        Continue(())
    }

    /// Makes `candidate` the best so far if it is proved to have the gap.
    fn adopt(&mut self, candidate: Option<Instance>, gap: Time) -> ControlFlow<(), bool> {
        let found = candidate.and_then(|instance| Found::prove(instance.into(), gap)).and_then(|found| tidy(&found));
        let is_adopted = found.is_some();
        self.budget.progress.best = found.or(self.budget.progress.best.take());
        self.budget.spend(PROOF_MOVES)?;
        Continue(is_adopted)
    }

    /// Drops tasks and arcs from the best instance until each that is left is needed.
    fn shrink(&mut self) -> ControlFlow<()> {
        while let Some(best) = self.budget.best().cloned() {
            let instance = best.instance();
            let fewer_tasks = (0..best.size()).map(|task| without_task(instance, task));
            let mut smaller = fewer_tasks.chain(instance.graph().arcs().map(|arc| without_arc(instance, arc)));
            loop {
                let Some(candidate) = smaller.next() else { return Continue(()) };
                if self.adopt(candidate, best.gap())? {
                    break;
                }
            }
        }
        Continue(())
    }
}

fn without_task(instance: &Instance, dropped: usize) -> Option<Instance> {
    instance.select(&(0..instance.tasks().len()).filter(|&task| task != dropped).collect::<Vec<_>>()).ok()
}

fn without_arc(instance: &Instance, dropped: (usize, usize)) -> Option<Instance> {
    let arcs = instance.graph().arcs().filter(|&arc| arc != dropped).collect();
    Instance::new(instance.processors(), instance.tasks().to_vec(), arcs).ok()
}

/// The same instance with its tasks named in list order, a clock that starts at 0, and L* = 0.
fn tidy(found: &Found) -> Option<Found> {
    let list = solve(found.instance())?.list;
    let start = found.instance().tasks().iter().map(|task| task.release).min()?;
    let instance = found.instance().select(&list).ok()?.with_tasks(|tasks| {
        for (task, number) in tasks.iter_mut().zip(1..) {
            task.id = format!("T{number}");
            (task.release, task.due) = (task.release - start, task.due - start + found.optimum);
        }
    });
    let title = plain!("hunt.title", gap = found.gap(), m = found.instance().processors(), tasks = found.size());
    Some(Found {
        document: Document { title, ..instance.ok()?.into() },
        lmax: found.gap(),
        optimum: 0,
        completion: list.iter().map(|&task| found.completion[task] - start).collect(),
        changes: Vec::new(),
    })
}
