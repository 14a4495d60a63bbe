//! The migration of step numbers. Stored links, lessons and answers refer to steps as `step=N` and `part=K`.
//!
//! This module lists the timeline as it was when it had numbers, in terms of today's steps. **That list is part of
//! the link format**, and `tests/samples/step-numbers/numbered-steps.tsv` holds a frozen copy of it for every example.

use std::collections::HashMap;

use super::reason::{PaperLemma, Reason};
use super::step::{CountStep, Step};
use crate::model::StepNumber;
use crate::proof::decomposition::Decomposition;
use crate::rules::RuleStep;

#[derive(Debug)]
pub struct Numbering {
    /// For each step number, the indices of today's steps that show that step and then each of its parts.
    steps: Vec<Vec<usize>>,
    numbers: HashMap<usize, StepNumber>,
}

impl Numbering {
    pub(super) fn new(steps: &[Step], chain: &[Decomposition]) -> Self {
        let mut numbered = numbered_up_to_chapter_6(steps);
        numbered.extend(numbered_in_chapter_7(steps, chain));
        Self::of(numbered)
    }

    /// Stored answers name their first question by a number. So the steps that can ask a question are counted.
    pub(super) fn of_other_rule(steps: &[Step]) -> Self {
        let is_counted = |&index: &usize| {
            matches!(
                steps[index],
                Step::Problem | Step::Rule(RuleStep::Assign(_)) | Step::Append { .. } | Step::Fill(_)
            )
        };
        Self::of((0..steps.len()).filter(is_counted).map(|index| vec![index]).collect())
    }

    fn of(numbered: Vec<Vec<usize>>) -> Self {
        let mut numbers = HashMap::new();
        for (step, parts) in numbered.iter().enumerate() {
            numbers.extend(parts.iter().enumerate().map(|(part, &index)| (index, StepNumber { step, part })));
        }
        Self { steps: numbered, numbers }
    }

    /// Returns the index of the step that shows the same thing. A number that is too large means the last one.
    pub fn find(&self, number: StepNumber) -> usize {
        let parts = self.parts(number.step);
        parts[number.part.min(parts.len() - 1)]
    }

    /// Returns the indices of the steps that show a numbered step and its parts.
    pub fn parts(&self, step: usize) -> &[usize] {
        &self.steps[step.min(self.steps.len() - 1)]
    }

    /// Returns the number that a step used to have, if it had one.
    pub fn number_of(&self, index: usize) -> Option<StepNumber> {
        self.numbers.get(&index).copied()
    }
}

/// In these chapters, the numbered steps and their parts are still in the same order.
fn numbered_up_to_chapter_6(steps: &[Step]) -> Vec<Vec<usize>> {
    use Reason::*;
    let mut numbered: Vec<Vec<usize>> = Vec::new();
    for (index, &step) in steps.iter().enumerate() {
        match step {
            Step::Problem | Step::Push { .. } | Step::ReleasesDone => numbered.push(vec![index]),
            Step::Range => {
                let parts = [Step::Why(NoEmptySlot), Step::Why(OldDates)];
                numbered.push([index].into_iter().chain(indices_of(steps, &parts)).collect());
            }
            Step::Probe(_) | Step::ShiftFound | Step::Shifted | Step::Reduce(_) | Step::Consistent => {
                numbered.push(vec![index]);
            }
            Step::Sort | Step::Append { .. } | Step::Availability | Step::Fill(_) | Step::Lateness => {
                numbered.push(vec![index]);
            }
            Step::Decompose { .. } => numbered.push(vec![index]),
            Step::Why(Hardness | OptimalSchedule | TaskTooMany | OthersFollow | MissedSlot | PathBack)
            | Step::Count {
                step: CountStep::FirstCount | CountStep::Window | CountStep::SecondCount | CountStep::Delay,
                ..
            } => {
                if let Some(parts) = numbered.last_mut() {
                    parts.push(index);
                }
            }
            _ => {}
        }
    }
    numbered
}

fn numbered_in_chapter_7(steps: &[Step], chain: &[Decomposition]) -> Vec<Vec<usize>> {
    let mut numbered =
        vec![indices_of(steps, &[Step::Packing, Step::Why(Reason::Even), Step::Lemma9, Step::TwoProcessors])];

    // The lemmas came decomposition by decomposition, each in the paper's order.
    let mut lemmas: Vec<NumberedLemma> = Vec::new();
    for (index, &step) in steps.iter().enumerate() {
        if let Step::Why(Reason::InPaper { lemma, decomposition }) = step {
            lemmas.push(NumberedLemma { decomposition, lemma, index });
        }
    }
    lemmas.sort_by_key(|found| (found.decomposition, found.lemma as usize));
    if lemmas.is_empty() {
        numbered.push(indices_of(steps, &[Step::Why(Reason::NoDelay)]));
    }
    for NumberedLemma { decomposition, lemma, index } in lemmas {
        let mut parts = vec![index];
        if lemma == PaperLemma::DueDates && chain[decomposition].next.is_none() {
            parts.extend(indices_of(steps, &[Step::Why(Reason::NoPredecessors)]));
        }
        numbered.push(parts);
    }

    let conclusions: [&[Step]; 3] = [
        &[Step::PartC, Step::SoFar, Step::TotalDelay, Step::Lemma7, Step::Theorem1Proved],
        &[Step::TowardsTheorem2, Step::DueLabels, Step::Lemma8, Step::LastLabel, Step::Theorem2Proved],
        &[Step::Summary, Step::Why(Reason::BlocksOfH), Step::Why(Reason::BlocksOfG)],
    ];
    numbered.extend(conclusions.map(|wanted| indices_of(steps, wanted)));
    numbered
}

struct NumberedLemma {
    decomposition: usize,
    lemma: PaperLemma,
    index: usize,
}

/// Finds steps that occur only once in a story.
fn indices_of(steps: &[Step], wanted: &[Step]) -> Vec<usize> {
    wanted.iter().filter_map(|wanted| steps.iter().position(|step| step == wanted)).collect()
}
