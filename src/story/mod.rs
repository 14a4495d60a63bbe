//! The lecture as data: a timeline of small steps, and the scene that each one shows.

pub mod cards;
pub mod lessons;
pub mod practice;
mod scene;
mod steps;
mod waiting;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::algorithm::due_dates::{Trace, one_pass, three_loops};
use crate::algorithm::{Problem, Solution, shift};
use crate::analysis::decomposition::{Decomposition, chain_from, worst_task};
use crate::analysis::guarantees::Guarantees;
use crate::analysis::optimum::{self, Bounds};
use crate::analysis::ties;
use crate::model::{Document, Instance, Time};
use crate::text::Rich;
pub use scene::{Inspection, Mark, Scene, SetsShown, Viewpoint, WindowShown};
pub use steps::{CHAPTERS, Move, Probe, Step};
pub use waiting::Status;

/// Up to this many tasks the story shows the paper's three loops; beyond it, the one-pass method,
/// whose reductions have witnesses of the same kind. Step numbers in links depend on this value.
const MOST_FOR_THREE_LOOPS: usize = 150;

/// Up to this many tasks the probes cost so little that they come with the answer.
const MOST_FOR_READY_PROBES: usize = 40;

/// The working that the story shows for one shift.
pub fn trace(problem: &Problem, delta: Time) -> Trace {
    let is_small = problem.release.len() <= MOST_FOR_THREE_LOOPS;
    if is_small { three_loops(problem, delta) } else { one_pass(problem, delta) }
}

/// The part of a story that takes real computing, and so comes from the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub solution: Solution,
    /// The working at Δ*.
    pub trace: Trace,
    /// The working at the bisection's probes. Large instances leave it until someone looks.
    pub probes: Vec<Trace>,
    /// What a moment's search has shown of the optimum.
    pub bounds: Bounds,
}

impl Answer {
    /// `None` without tasks.
    pub fn of(document: &Document) -> Option<Self> {
        let instance = &document.instance;
        let problem = Problem::new(instance);
        let fast = shift::least(&problem)?;
        let solution = ties::break_as_chosen(document, Solution::from_trace(&problem, &fast)?);
        if instance.tasks().len() > MOST_FOR_THREE_LOOPS {
            return Some(Self { bounds: Bounds::of(&solution), solution, trace: fast, probes: Vec::new() });
        }
        let probes = steps::probes(instance, &solution)
            .into_iter()
            .filter(|probe| probe.delta != solution.delta && instance.tasks().len() <= MOST_FOR_READY_PROBES);
        let probes = probes.map(|probe| trace(&problem, probe.delta)).collect();
        let bounds = optimum::within(instance, &solution, 1);
        Some(Self { trace: trace(&problem, solution.delta), solution, probes, bounds })
    }
}

#[derive(Debug)]
pub struct Story {
    pub instance: Instance,
    pub answer: Rc<Answer>,
    /// The task that the user chose to start the sets from.
    pub origin: Option<usize>,
    /// Never empty. If its first task is not late, it is only an illustration.
    pub chain: Vec<Decomposition>,
    pub guarantees: Guarantees,
    /// Never empty, and in the order of their chapters.
    pub steps: Vec<Step>,
}

impl Story {
    /// Linear in the size of the instance: sentences and scenes are made when they are shown.
    pub fn new(instance: Instance, answer: Rc<Answer>, origin: Option<usize>) -> Self {
        let solution = &answer.solution;
        let origin = origin.filter(|&task| task < instance.tasks().len());
        let chain = chain_from(&instance, solution, origin.unwrap_or_else(|| worst_task(&instance, solution)));
        let guarantees = Guarantees::new(&instance, solution);
        let mut story = Self { instance, answer, origin, chain, guarantees, steps: Vec::new() };
        story.steps = steps::all(&story);
        story
    }

    pub fn solution(&self) -> &Solution {
        &self.answer.solution
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// The steps of a chapter, counted from 1. No chapter is empty.
    pub fn chapter_steps(&self, chapter: usize) -> std::ops::Range<usize> {
        let before = |chapter: usize| self.steps.partition_point(|step| step.chapter() < chapter);
        before(chapter)..before(chapter + 1)
    }

    pub fn has_late_task(&self) -> bool {
        self.solution().lmax > self.solution().delta
    }

    /// C − D, which is positive for a late task.
    pub fn delay(&self, task: usize) -> Time {
        self.solution().completion(task) - self.solution().modified_due[task]
    }

    pub fn name(&self, task: usize) -> Rich {
        Rich::task(task, &self.instance.tasks()[task].id)
    }

    /// "a, b and c", kept short enough for a sentence.
    pub fn names(&self, tasks: &[usize]) -> Rich {
        Rich::list(tasks.iter().map(|&task| self.name(task)), 6)
    }
}
