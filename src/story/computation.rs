//! The part of a story that takes real computing, and so comes from a worker.

use serde::{Deserialize, Serialize};

use super::step::probes;
use crate::algorithm::due_dates::{Trace, one_pass, three_loops};
use crate::algorithm::{Problem, Solution, shift};
use crate::explore::optimum::{self, Bounds};
use crate::explore::ties;
use crate::model::{Document, Time};
use crate::model::{Rule, RuleChoice};
use crate::rules::{self, Run};

/// Up to this many tasks the story shows the paper's three loops; beyond it, the one-pass method,
/// whose reductions have witnesses of the same kind. Step numbers in links depend on this value.
const MAX_TASKS_FOR_THREE_LOOPS: usize = 150;

/// Up to this many tasks the probes cost so little that they come with the solution.
const MAX_TASKS_FOR_READY_PROBES: usize = 40;

/// The reductions that the story shows for one shift.
pub fn trace(problem: &Problem, delta: Time) -> Trace {
    if problem.release.len() <= MAX_TASKS_FOR_THREE_LOOPS {
        three_loops(problem, delta)
    } else {
        one_pass(problem, delta)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Computation {
    /// Garey and Johnson's solution. It gives the bounds on the optimum, whichever rule the story follows.
    pub solution: Solution,
    /// The run that the story follows, if it follows another rule.
    pub other_rule: Option<Run>,
    /// The run that is shown for comparison.
    pub versus: Option<Run>,
    /// The reductions at Δ*.
    pub trace: Trace,
    /// The reductions at the bisection's other probes. Large instances leave them until someone looks.
    pub probes: Vec<Trace>,
    /// What a moment's search has shown of the optimum.
    pub bounds: Bounds,
}

impl Computation {
    /// The rule that the story follows.
    pub fn rule(&self) -> Rule {
        self.other_rule.as_ref().map_or(Rule::GareyJohnson, |run| run.rule)
    }

    /// The number by which the story's list sorts each task.
    pub fn priorities(&self) -> &[Time] {
        self.other_rule.as_ref().map_or(&self.solution.modified_due, |run| &run.priorities.values)
    }

    /// Returns `None` if the document has no tasks.
    pub fn with_rules(document: &Document, choice: RuleChoice) -> Option<Self> {
        let mut computation = Self::of(document)?;
        let run = |rule: Rule| rules::run_on_document(rule, document, &computation.solution);
        computation.other_rule = (choice.rule != Rule::GareyJohnson).then(|| run(choice.rule));
        computation.versus = choice.versus.filter(|&versus| versus != choice.rule).map(run);
        let runs = computation.other_rule.iter().chain(&computation.versus);
        computation.bounds = runs.fold(computation.bounds, Bounds::improved_by);
        Some(computation)
    }

    /// The computation for Garey and Johnson's algorithm alone. Returns `None` if the document has no tasks.
    pub fn of(document: &Document) -> Option<Self> {
        let instance = &document.instance;
        let task_count = instance.tasks().len();
        let problem = Problem::new(instance);
        let fast_trace = shift::least(&problem)?;
        let solution = ties::break_as_chosen(document, Solution::from_trace(&problem, &fast_trace)?);
        if task_count > MAX_TASKS_FOR_THREE_LOOPS {
            let bounds = Bounds::of(&solution);
            return Some(Self {
                bounds,
                solution,
                trace: fast_trace,
                probes: Vec::new(),
                other_rule: None,
                versus: None,
            });
        }
        let mut ready_probes = Vec::new();
        if task_count <= MAX_TASKS_FOR_READY_PROBES {
            let others = probes(instance, &solution).into_iter().filter(|probe| probe.delta != solution.delta);
            ready_probes.extend(others.map(|probe| trace(&problem, probe.delta)));
        }
        Some(Self {
            trace: trace(&problem, solution.delta),
            probes: ready_probes,
            bounds: optimum::at_a_glance(&problem, &solution),
            solution,
            other_rule: None,
            versus: None,
        })
    }
}
