//! A story: a solved instance, with the steps that explain it.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use super::chapter::Chapter;
use super::computation::Computation;
use super::numbering::Numbering;
use super::script::Script;
use super::step::Step;
use super::used_dates::UsedDates;
use crate::algorithm::Solution;
use crate::model::{Instance, Time};
use crate::proof::count::Count;
use crate::proof::decomposition::{Decomposition, chain, chain_from, worst_task};
use crate::proof::families::FamilyMember;
use crate::proof::guarantees::Guarantees;
use crate::proof::naming;
use crate::text::Message;

#[derive(Debug)]
pub struct Story {
    pub instance: Instance,
    pub computation: Rc<Computation>,
    /// The task that the user chose to start the sets from.
    pub origin: Option<usize>,
    /// It is empty only if the story follows another rule. If its first task meets its D, it is only an illustration.
    pub chain: Vec<Decomposition>,
    /// q, the first task that attains Lmax.
    pub worst_task: usize,
    /// The chain from q, which the theorems count. It is empty if q meets its D.
    pub worst_chain: Vec<Decomposition>,
    pub guarantees: Guarantees,
    pub uses_dates: UsedDates,
    /// Given if the instance is a member of one of the tight families.
    pub family: Option<FamilyMember>,
    /// The steps form a tree of two levels. This list has each claim of the main line, followed by its proof.
    pub steps: Vec<Step>,
    /// The solution with the list and the schedule of another rule, if the story follows one.
    other_solution: Option<Solution>,
    /// For each chapter, the index after its last step.
    chapter_ends: Vec<usize>,
    numbering: OnceCell<Numbering>,
}

impl Story {
    /// Linear in the size of the instance: sentences and scenes are made when they are shown.
    pub fn new(instance: Instance, computation: Rc<Computation>, origin: Option<usize>) -> Self {
        let other_solution = computation.other_rule.as_ref().map(|run| run.in_place_of(&computation.solution));
        let solution = other_solution.as_ref().unwrap_or(&computation.solution);
        let has_analysis = other_solution.is_none();
        let origin = origin.filter(|&task| has_analysis && task < instance.tasks().len());
        let worst_task = worst_task(&instance, solution);
        let worst_chain = if has_analysis { chain(&instance, solution) } else { Vec::new() };
        let first_task = origin.unwrap_or(worst_task);
        let chain = if has_analysis { chain_from(&instance, solution, first_task) } else { Vec::new() };
        let guarantees = Guarantees::new(&instance, solution);
        let family = FamilyMember::recognise(&instance);
        let uses_dates = UsedDates::of(&instance, computation.rule());
        let script = Script {
            instance: &instance,
            computation: &computation,
            solution,
            chain: &chain,
            worst_chain: &worst_chain,
        };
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
            uses_dates,
            family,
            steps,
            other_solution,
            chapter_ends,
            numbering: OnceCell::new(),
        }
    }

    /// The solution that the story shows. Its list and its schedule are those of the story's rule.
    pub fn solution(&self) -> &Solution {
        self.other_solution.as_ref().unwrap_or(&self.computation.solution)
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// The step at which the timeline ends. An optimal schedule has no delay to analyse, so its timeline ends with the
    /// algorithm, unless the user has chosen a task to start the sets from. So does a comparison of two rules.
    pub fn end(&self) -> usize {
        if (self.has_delay() && self.computation.versus.is_none()) || self.origin.is_some() {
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
        self.numbering.get_or_init(|| match self.computation.other_rule {
            None => Numbering::new(&self.steps, &self.chain),
            Some(_) => Numbering::of_other_rule(&self.steps),
        })
    }

    /// The double count of one decomposition of `chain`.
    pub fn count(&self, decomposition: usize) -> Count {
        Count::new(self.instance.processors(), self.solution(), &self.chain[decomposition])
    }

    /// P.
    pub fn worst_chain_sets(&self) -> usize {
        self.worst_chain.iter().map(|decomposition| decomposition.sets.len()).sum()
    }

    /// Whether some task misses its D. Then the worst task does, as no other can be later than Δ*. Only Garey and
    /// Johnson's algorithm has delays.
    pub fn has_delay(&self) -> bool {
        self.other_solution.is_none() && self.solution().lmax > self.solution().delta
    }

    /// C − D, which is positive for a task that misses its D.
    pub fn delay(&self, task: usize) -> Time {
        self.solution().completion(task) - self.solution().modified_due[task]
    }

    pub fn name(&self, task: usize) -> Message {
        naming::task(&self.instance, task)
    }

    /// Where every task meets its D the sets explain nothing, so they are shown without colour.
    pub fn has_quiet_sets(&self) -> bool {
        !self.has_delay()
    }

    /// "a, b and c", kept short enough for a sentence.
    pub fn names(&self, tasks: &[usize]) -> Message {
        naming::tasks(&self.instance, tasks)
    }
}
