//! Decides which steps each chapter has, and in which order.
//!
//! Steps may be added, split or reordered freely, with one exception: receipts list their answers in the order of the
//! questions, so the steps that ask a question must keep their order.

use super::chapter::Chapter;
use super::computation::Computation;
use super::reason::PaperLemma;
use super::reason::Reason::{self, *};
use super::step::{CountStep, Phase, Step, probes};
use super::used_dates::UsedDates;
use crate::algorithm::Solution;
use crate::model::Instance;
use crate::model::Rule;
use crate::proof::decomposition::Decomposition;
use crate::rules::{self, RuleContext, Run};

pub(super) struct Script<'a> {
    pub instance: &'a Instance,
    pub computation: &'a Computation,
    /// It has the list and the schedule of the story's rule.
    pub solution: &'a Solution,
    /// The decompositions that are shown.
    pub chain: &'a [Decomposition],
    /// The decompositions that the theorems count.
    pub worst_chain: &'a [Decomposition],
}

/// A claim, followed by the steps of its proof.
fn proved(claim: Step, reasons: &[Reason]) -> Vec<Step> {
    [claim].into_iter().chain(reasons.iter().copied().map(Step::Why)).collect()
}

impl Script<'_> {
    pub fn steps_of(&self, chapter: Chapter) -> Vec<Step> {
        if let Some(run) = &self.computation.other_rule {
            return self.steps_of_other_rule(run, chapter);
        }
        match chapter {
            Chapter::Releases => self.releases(),
            Chapter::Search => self.search(),
            Chapter::DueDates => self.due_dates(),
            Chapter::List => self.list(),
            Chapter::Slots => self.slots(),
            Chapter::Decomposition => self.decompositions(),
            Chapter::Guarantee => self.guarantee(),
        }
    }

    /// The other rules need no search, and the analysis does not apply to them.
    fn steps_of_other_rule(&self, run: &Run, chapter: Chapter) -> Vec<Step> {
        match chapter {
            Chapter::Releases => {
                let used = UsedDates::of(self.instance, run.rule);
                let dates = (used.release || used.due).then_some(Step::Dates);
                [Step::Problem, Step::Arcs].into_iter().chain(dates).chain([Step::Goal, Step::Plan]).collect()
            }
            Chapter::DueDates => {
                let context = RuleContext { instance: self.instance, priorities: &run.priorities };
                let steps = rules::definition(run.rule).explained().map(|rule| rule.steps(context));
                steps.into_iter().flatten().map(Step::Rule).collect()
            }
            Chapter::List if run.rule == Rule::OwnList => vec![Step::Sort],
            Chapter::List => self.list(),
            Chapter::Slots => self.slots(),
            Chapter::Search | Chapter::Decomposition | Chapter::Guarantee => Vec::new(),
        }
    }

    fn releases(&self) -> Vec<Step> {
        let mut steps = vec![Step::Problem, Step::Arcs, Step::Dates];
        steps.extend(proved(Step::Goal, &[Hardness]));
        steps.push(Step::Plan);
        steps.extend(self.pushes());
        steps.extend(proved(Step::ReleasesDone, &[NoScheduleLost]));
        steps
    }

    /// The earliest come first, so that a task's own release time is settled before it pushes another.
    fn pushes(&self) -> Vec<Step> {
        let tasks = self.instance.tasks();
        let release = &self.solution.effective_release;
        let mut pushed: Vec<usize> = (0..tasks.len()).filter(|&task| release[task] > tasks[task].release).collect();
        pushed.sort_by_key(|&task| release[task]);
        let push = |task: usize| {
            let predecessors = self.instance.graph().predecessors(task);
            let by = *predecessors.iter().find(|&&before| release[before] + 1 == release[task])?;
            Some(Step::Push { task, by })
        };
        pushed.into_iter().filter_map(push).collect()
    }

    fn search(&self) -> Vec<Step> {
        let mut steps = vec![Step::Shift, Step::Test, Step::ArcRule, Step::Window, Step::Competitors];
        steps.extend(proved(Step::WindowRule, &[SupposeLater, AllInWindow, NoRoom, SlotsNeeded]));
        steps.extend(proved(Step::PassOrFail, &[TestEnds]));
        let cases = [SameSuccessor, SameSet, SameEnd, SameWindow, EarlierStart, BelowStart, StillFull];
        steps.extend(proved(Step::Search, &[&[OldDates, SupposeLower], &cases[..], &[SameRule, NeverLower]].concat()));
        steps.extend(proved(Step::Range, &[NoEmptySlot, SomeTaskCanRun, AtMostNSlots, RangeIsEnough, EveryInstance]));
        steps.extend(probes(self.instance, self.solution).into_iter().map(Step::Probe));
        steps.push(Step::ShiftFound);
        steps.extend(proved(Step::LowerBound, &[OptimumIsWhole, OptimalSchedule, StillMet, OptimumPasses]));
        steps
    }

    fn due_dates(&self) -> Vec<Step> {
        let mut steps = vec![Step::Shifted];
        for (index, reduction) in self.computation.trace.reductions.iter().enumerate() {
            if reduction.successor.is_some() {
                steps.push(Step::Reduce(index));
            } else {
                steps.push(Step::FullWindow(index));
                steps.extend(proved(Step::Reduce(index), &[TaskTooMany, OthersFollow]));
            }
        }
        steps.push(Step::Consistent);
        steps
    }

    fn list(&self) -> Vec<Step> {
        let priorities = self.computation.priorities();
        let mut steps = vec![Step::Sort];
        let mut start = 0;
        for group in self.solution.list.chunk_by(|&a, &b| priorities[a] == priorities[b]) {
            steps.push(Step::Append { start, end: start + group.len() });
            start += group.len();
        }
        steps
    }

    fn slots(&self) -> Vec<Step> {
        let mut steps = vec![Step::Availability];
        steps.extend((0..self.solution.schedule.slots().len()).map(Step::Fill));
        steps.extend([Step::Lateness, Step::Result]);
        steps.extend(self.computation.versus.as_ref().map(|_| Step::Versus));
        steps
    }

    fn decompositions(&self) -> Vec<Step> {
        let mut steps = vec![Step::Analysis, Step::Alpha, Step::Theorem1, Step::Theorem2, Step::Delay, Step::Map];
        steps.extend(proved(Step::PartA, &[SplitLateness, RestIsSmall]));
        steps.push(Step::PartB);
        steps.extend(proved(Step::Paths, &[AlongArcs]));
        steps.push(Step::Waiting);
        steps.extend(proved(Step::Lemma5, &[WouldHaveRun, NotAvailable, EarlierPredecessor, SameArgument, NoCycle]));
        for decomposition in 0..self.chain.len() {
            steps.extend(self.procedure(decomposition));
            steps.extend(self.count(decomposition));
        }
        let stops_at_a = |decomposition: &Decomposition| decomposition.next.is_some();
        if self.chain.iter().all(stops_at_a) || !self.chain.iter().any(stops_at_a) {
            steps.push(Step::OtherCase);
        }
        steps
    }

    /// The first set has the definitions, each just before the step that uses it.
    fn procedure(&self, decomposition: usize) -> Vec<Step> {
        let mut steps = vec![Step::Decompose { decomposition, set: 0, phase: Phase::Begin }];
        for (set, members) in self.chain[decomposition].sets.iter().enumerate() {
            let step = |phase: Phase| Step::Decompose { decomposition, set, phase };
            if decomposition == 0 && set == 0 {
                steps.extend([Step::DefineSets, Step::DefineTau, step(Phase::FindTau)]);
                steps.extend([Step::DefineMembers, step(Phase::Gather)]);
                steps.extend(proved(Step::Corollary, &[LemmaApplies, FindsUrgent]));
                steps.extend(proved(Step::WhenToStop, &[WhoWaits, NeedsTwo]));
                steps.extend(proved(Step::WhenToGoOn, &[AtLeastTwo, ContainsAll, MustStop]));
            } else {
                steps.extend([step(Phase::FindTau), step(Phase::Gather)]);
            }
            if !members.early.is_empty() {
                steps.extend(proved(step(Phase::Explain), &[MissedSlot, PathBack]));
            }
            steps.push(step(Phase::Conclude));
        }
        steps
    }

    /// The first decomposition has every proof. A later one has only the proofs that differ because it lacks a(g).
    fn count(&self, decomposition: usize) -> Vec<Step> {
        let Decomposition { task, next, .. } = self.chain[decomposition];
        let is_first = decomposition == 0;
        let is_new_case = is_first || next.is_none();
        let step = |step: CountStep| Step::Count { decomposition, step };
        let claim = |claim: CountStep, has_proof: bool, reasons: &[Reason]| {
            proved(step(claim), if has_proof { reasons } else { &[] })
        };
        let window_reasons: &[Reason] = match next {
            None => &[AllDue, EarliestSet, ReleasedLater, FollowsEarlier, Induction],
            Some(_) => &[Conditions, AllDue, FirstSet, EarliestSet, ReleasedLater, FollowsEarlier, Induction],
        };
        let capacity_reasons: &[Reason] = match next {
            None => &[SupposeTooMany, WindowIsAllowed, AllButOne, WindowIsFull, Contradiction],
            Some(_) => &[StartIsAllowed, EndIsAllowed, SupposeTooMany, WindowIsFull, Contradiction],
        };
        let mut steps = vec![step(CountStep::Union)];
        steps.extend(claim(CountStep::Span, is_first, &[NoGaps]));
        steps.extend(claim(CountStep::FirstCount, is_first, &[FullSlots, LastSlotOfG, OtherLastSlots, AddUp]));
        steps.extend(is_new_case.then_some(step(CountStep::Case)));
        if is_first && next.is_some() {
            steps.extend(proved(step(CountStep::Plan), &[WindowStart]));
        }
        steps.extend(claim(CountStep::Window, is_new_case, window_reasons));
        steps.extend(claim(CountStep::SecondCount, is_new_case, capacity_reasons));
        steps.extend(claim(CountStep::Delay, is_new_case, &[Compare, Divide, RoundUp, Inherited]));
        if next.is_some() && self.solution.is_late(task) {
            steps.push(step(CountStep::Link));
        }
        steps
    }

    fn guarantee(&self) -> Vec<Step> {
        let mut steps = self.end_of_part_b();
        steps.extend(self.part_c());
        let family_h = [FamilyH, TaskNames, ArcsOfH, DatesOfH, BlocksOfH, ErrorOfH, AlphaAndU, RateOfH, SmallerFactor];
        steps.extend(proved(Step::Tightness, &[&family_h[..], &[FamilyG, TaskZ, BlocksOfG, RateOfG]].concat()));
        steps.extend([Step::Recap, Step::Summary]);
        steps
    }

    fn end_of_part_b(&self) -> Vec<Step> {
        let mut steps = vec![Step::Packing];
        steps.extend(proved(Step::Lemma9, &[Room, Even, Odd]));
        let reasons: &[Reason] = match self.worst_chain.len() {
            0 => &[],
            1 => &[NoneNeeded],
            _ => &[PassedOn, ChainEnds, SumOfSets, NoneNeeded],
        };
        steps.extend(proved(Step::TotalDelay, reasons));
        if !self.solution.is_late(self.chain[0].task) {
            steps.push(Step::Why(NoDelay));
        }
        steps.extend(self.in_paper(PaperLemma::Start).chain(self.in_paper(PaperLemma::Delay)));
        steps.extend([Step::TwoProcessors, Step::SoFar]);
        steps
    }

    fn part_c(&self) -> Vec<Step> {
        let is_chain = self.worst_chain.len() > 1;
        let mut steps = vec![Step::PartC];
        steps.extend(is_chain.then_some(Step::SideBySide));

        steps.push(Step::ReleaseLabels);
        steps.extend(proved(Step::Lemma7, &[NeighbouringSets, AfterPreviousSet, FollowsPreviousSet]));
        steps.extend(is_chain.then_some(Step::Why(AcrossDecompositions)));
        steps.extend([LaterThanLabel, LargerLabel, NoSets].map(Step::Why));
        steps.extend(self.in_paper(PaperLemma::Releases));
        steps.extend([Step::Theorem1Proved, Step::TowardsTheorem2, Step::DueLabels]);

        steps.extend(proved(Step::Lemma8, &[MoreUrgent]));
        steps.extend(is_chain.then_some(Step::Why(AIsMoreUrgent)));
        steps
            .extend([SmallestLabel, NoPredecessors, AtMostM, FirstSlotIsFull, WouldLowerOne, FirstSlot].map(Step::Why));
        steps.extend([NotDelayed, ChosenForWaiting, NothingToWaitFor, NotChosen, NoSets].map(Step::Why));
        steps.extend(self.in_paper(PaperLemma::DueDates));
        steps.push(Step::LastLabel);
        steps.extend(proved(Step::Theorem2Proved, &[CollectTerms]));
        steps
    }

    /// One step for each decomposition that the lemma applies to. The lemmas are about a delayed task.
    fn in_paper(&self, lemma: PaperLemma) -> impl Iterator<Item = Step> {
        let applies = move |&index: &usize| {
            let Decomposition { task, next, .. } = self.chain[index];
            self.solution.is_late(task) && (lemma != PaperLemma::Start || next.is_none())
        };
        (0..self.chain.len()).filter(applies).map(move |decomposition| Step::Why(InPaper { lemma, decomposition }))
    }
}
