//! A story: a solved instance, with the steps that explain it.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use super::chapter::Chapter;
use super::computation::Computation;
use super::numbering::Numbering;
use super::script::Script;
use super::step::Step;
use crate::algorithm::Solution;
use crate::model::{Instance, Time};
use crate::proof::blocks::has_family_names;
use crate::proof::count::Count;
use crate::proof::decomposition::{Decomposition, chain, chain_from, worst_task};
use crate::proof::families::FamilyMember;
use crate::proof::guarantees::Guarantees;
use crate::text::Message;

const MAX_NAMES_IN_A_SENTENCE: usize = 4;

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
    /// The steps form a tree of two levels. This list has each claim of the main line, followed by its proof.
    pub steps: Vec<Step>,
    /// For each chapter, the index after its last step.
    chapter_ends: Vec<usize>,
    numbering: OnceCell<Numbering>,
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
        let script =
            Script { instance: &instance, computation: &computation, chain: &chain, worst_chain: &worst_chain };
        let mut steps = Vec::new();
        let mut chapter_ends = Vec::new();
        for chapter in Chapter::ALL {
            steps.extend(script.steps_of(chapter));
            chapter_ends.push(steps.len());
        }
        Self {
            instance,
            computation,
            origin,
            chain,
            worst_task,
            worst_chain,
            guarantees,
            family,
            steps,
            chapter_ends,
            numbering: OnceCell::new(),
        }
    }

    pub fn solution(&self) -> &Solution {
        &self.computation.solution
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// The step at which the timeline ends. An optimal schedule has no delay to analyse, so its timeline ends with the
    /// algorithm, unless the user has chosen a task to start the sets from.
    pub fn end(&self) -> usize {
        if self.has_delay() || self.origin.is_some() {
            self.last_step()
        } else {
            self.chapter_steps(Chapter::Slots).end - 1
        }
    }

    pub fn chapter_steps(&self, chapter: Chapter) -> Range<usize> {
        let index = chapter as usize;
        index.checked_sub(1).map_or(0, |previous| self.chapter_ends[previous])..self.chapter_ends[index]
    }

    pub fn chapter_of(&self, index: usize) -> Chapter {
        Chapter::ALL[self.chapter_ends.partition_point(|&end| end <= index)]
    }

    /// Returns the index of the first step that equals `step`.
    pub fn index_of(&self, step: Step) -> Option<usize> {
        self.steps.iter().position(|&other| other == step)
    }

    /// Returns the index of the claim that a step helps to prove. A step of the main line is its own claim.
    pub fn claim_of(&self, index: usize) -> usize {
        self.steps[..=index].iter().rposition(|step| !step.is_in_proof()).unwrap_or(0)
    }

    /// Returns the indices of the steps that prove a claim. The range is empty if the claim has no proof.
    pub fn proof_of(&self, claim: usize) -> Range<usize> {
        let start = claim + 1;
        start..start + self.steps[start..].iter().take_while(|step| step.is_in_proof()).count()
    }

    pub fn numbering(&self) -> &Numbering {
        self.numbering.get_or_init(|| Numbering::new(&self.steps, &self.chain))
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
