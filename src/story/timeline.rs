//! A story and its steps. Links count the steps, so their order is part of the link format.

use std::ops::Range;
use std::rc::Rc;

use super::chapter::Chapter;
use super::computation::Computation;
use super::step::{Phase, Step, probes};
use crate::algorithm::Solution;
use crate::model::{Instance, Time};
use crate::proof::blocks::has_family_names;
use crate::proof::count::Count;
use crate::proof::decomposition::{Decomposition, chain, chain_from, worst_task};
use crate::proof::families::FamilyMember;
use crate::proof::guarantees::Guarantees;
use crate::proof::lemmas::claims;
use crate::text::Message;

const MAX_NAMES_IN_A_SENTENCE: usize = 6;

#[derive(Debug)]
pub struct Story {
    pub instance: Instance,
    pub computation: Rc<Computation>,
    /// The task that the user chose to start the sets from.
    pub origin: Option<usize>,
    /// Never empty. If its first task meets its D, it is only an illustration.
    pub chain: Vec<Decomposition>,
    /// q, the first task that attains Lmax.
    pub worst_task: usize,
    /// The chain from q, which the theorems count. It is empty if q meets its D.
    pub worst_chain: Vec<Decomposition>,
    pub guarantees: Guarantees,
    /// Given if the instance is a member of one of the tight families.
    pub family: Option<FamilyMember>,
    /// Never empty, and in the order of their chapters.
    pub steps: Vec<Step>,
}

impl Story {
    /// Linear in the size of the instance: sentences and scenes are made when they are shown.
    pub fn new(instance: Instance, computation: Rc<Computation>, origin: Option<usize>) -> Self {
        let solution = &computation.solution;
        let origin = origin.filter(|&task| task < instance.tasks().len());
        let worst_task = worst_task(&instance, solution);
        let worst_chain = chain(&instance, solution);
        let chain = chain_from(&instance, solution, origin.unwrap_or(worst_task));
        let guarantees = Guarantees::new(&instance, solution);
        let family = FamilyMember::recognise(&instance);
        let mut story = Self {
            instance,
            computation,
            origin,
            chain,
            worst_task,
            worst_chain,
            guarantees,
            family,
            steps: Vec::new(),
        };
        story.steps = Chapter::ALL.iter().flat_map(|&chapter| steps_of(&story, chapter)).collect();
        story
    }

    pub fn solution(&self) -> &Solution {
        &self.computation.solution
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// No chapter is empty.
    pub fn chapter_steps(&self, chapter: Chapter) -> Range<usize> {
        let start = self.steps.partition_point(|step| step.chapter() < chapter);
        let end = self.steps.partition_point(|step| step.chapter() <= chapter);
        start..end
    }

    /// The double count of one decomposition of `chain`.
    pub fn count(&self, decomposition: usize) -> Count {
        Count::new(self.instance.processors(), self.solution(), &self.chain[decomposition])
    }

    /// P.
    pub fn worst_chain_sets(&self) -> usize {
        self.worst_chain.iter().map(|decomposition| decomposition.sets.len()).sum()
    }

    /// Whether some task misses its D. Then the worst task does, as no other can be later than Δ*.
    pub fn has_delay(&self) -> bool {
        self.solution().lmax > self.solution().delta
    }

    /// C − D, which is positive for a task that misses its D.
    pub fn delay(&self, task: usize) -> Time {
        self.solution().completion(task) - self.solution().modified_due[task]
    }

    pub fn name(&self, task: usize) -> Message {
        Message::task(task, &self.instance.tasks()[task].id, has_family_names(&self.instance))
    }

    /// Where every task meets its D the sets explain nothing, so they are shown without colour.
    pub fn has_quiet_sets(&self) -> bool {
        !self.has_delay()
    }

    /// "a, b and c", kept short enough for a sentence.
    pub fn names(&self, tasks: &[usize]) -> Message {
        Message::list(tasks.iter().map(|&task| self.name(task)), MAX_NAMES_IN_A_SENTENCE)
    }
}

fn steps_of(story: &Story, chapter: Chapter) -> Vec<Step> {
    let solution = story.solution();
    let framed = |first: Step, middle: Vec<Step>, last: Step| [vec![first], middle, vec![last]].concat();
    match chapter {
        Chapter::Releases => framed(Step::Problem, pushes(story), Step::ReleasesDone),
        Chapter::Search => {
            let probes = probes(&story.instance, solution).into_iter().map(Step::Probe);
            framed(Step::Range, probes.collect(), Step::ShiftFound)
        }
        Chapter::DueDates => {
            let reductions = (0..story.computation.trace.reductions.len()).map(Step::Reduce);
            framed(Step::Shifted, reductions.collect(), Step::Consistent)
        }
        Chapter::List => list_steps(solution),
        Chapter::Slots => {
            let slots = (0..solution.schedule.slots().len()).map(Step::Fill);
            framed(Step::Rule, slots.collect(), Step::Lateness)
        }
        Chapter::Decomposition => decomposition_steps(&story.chain),
        Chapter::Guarantee => guarantee_steps(story),
    }
}

/// Earliest first, so that a task's own release time is settled before it pushes another.
fn pushes(story: &Story) -> Vec<Step> {
    let tasks = story.instance.tasks();
    let release = &story.solution().effective_release;
    let mut pushed: Vec<usize> = (0..tasks.len()).filter(|&task| release[task] > tasks[task].release).collect();
    pushed.sort_by_key(|&task| release[task]);
    let push = |task: usize| {
        let predecessors = story.instance.graph().predecessors(task);
        let by = *predecessors.iter().find(|&&before| release[before] + 1 == release[task])?;
        Some(Step::Push { task, by })
    };
    pushed.into_iter().filter_map(push).collect()
}

fn list_steps(solution: &Solution) -> Vec<Step> {
    let mut steps = vec![Step::Sort];
    let mut start = 0;
    for group in solution.list.chunk_by(|&a, &b| solution.modified_due[a] == solution.modified_due[b]) {
        steps.push(Step::Append { start, end: start + group.len() });
        start += group.len();
    }
    steps
}

fn decomposition_steps(chain: &[Decomposition]) -> Vec<Step> {
    let mut steps = Vec::new();
    for (decomposition, Decomposition { sets, .. }) in chain.iter().enumerate() {
        steps.push(Step::Decompose { decomposition, set: 0, phase: Phase::Begin });
        for (set, members) in sets.iter().enumerate() {
            let mut add = |phase: Phase| steps.push(Step::Decompose { decomposition, set, phase });
            add(Phase::FindTau);
            add(Phase::Gather);
            if !members.early.is_empty() {
                add(Phase::Explain);
            }
            add(Phase::Conclude);
        }
    }
    steps
}

fn guarantee_steps(story: &Story) -> Vec<Step> {
    let mut steps = vec![Step::Alpha];
    for (index, decomposition) in story.chain.iter().enumerate() {
        match claims(story.solution(), &story.guarantees, decomposition).len() {
            0 => steps.push(Step::NoLemmas),
            count => steps.extend((0..count).map(|claim| Step::Lemma { decomposition: index, claim })),
        }
    }
    steps.extend([Step::ByRelease, Step::ByDue, Step::Summary]);
    steps
}
