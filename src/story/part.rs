//! The further moves within a step. Steps are numbered in links and cannot multiply, so new moves are parts.

use super::step::{Phase, Step};
use super::timeline::Story;
use crate::proof::lemmas::{Lemma, claims};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// Why one settles for an approximation, and what it costs.
    Hardness,

    // Lemmas 3 and 4: why the bisection finds a lower bound.
    RangeIsEnough,
    LargerShiftsPass,
    LowerBound,

    // Lemmas 1 and 2: why a reduction loses no schedule.
    TaskTooMany,
    OthersFollow,

    // Lemma 5: why a member has a predecessor in slot τ.
    MissedPlace,
    PathBack,

    // The double count, after each decomposition.
    MarkColumns,
    FindWindow,
    Repack,
    Overhang,

    // Lemma 9: from the thin slots to α.
    OddAndEven,
    AverageLoss,
    TwoProcessors,

    // The two theorems, line by line.
    SplitLateness,
    Staircase,
    ReleaseRuler,
    ReleaseBound,
    DueRuler,
    DueFloor,
    DueCeiling,
    DueBound,

    // Lemma 12: why the bounds are asymptotically tight.
    BlocksOfH,
    BlocksOfG,
}

/// The parts of one step. A link's `part=K` is the Kth of them, so new ones go at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parts {
    pub list: &'static [Part],
    /// Whether they open from "Why?", and are passed over otherwise.
    pub are_asides: bool,
}

/// A step, and a part within it. Part 0 is the step itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    pub step: usize,
    pub part: usize,
}

impl Moment {
    pub fn of_step(step: usize) -> Self {
        Self { step, part: 0 }
    }
}

impl Story {
    pub fn parts(&self, step: Step) -> Parts {
        use Part::*;
        let asides = |list: &'static [Part]| Parts { list, are_asides: true };
        let main_line = |list: &'static [Part]| Parts { list, are_asides: false };
        match step {
            Step::Problem => asides(&[Hardness]),
            Step::Range => asides(&[RangeIsEnough, LargerShiftsPass]),
            Step::ShiftFound => asides(&[LowerBound]),
            Step::Reduce(index) if self.computation.trace.reductions[index].successor.is_none() => {
                asides(&[TaskTooMany, OthersFollow])
            }
            Step::Decompose { phase: Phase::Explain, .. } => asides(&[MissedPlace, PathBack]),
            Step::Decompose { decomposition, set, phase: Phase::Conclude }
                if set == self.chain[decomposition].last_index() =>
            {
                main_line(&[MarkColumns, FindWindow, Repack, Overhang])
            }
            Step::Alpha => main_line(&[OddAndEven, AverageLoss, TwoProcessors]),
            Step::Lemma { decomposition, claim } if self.rests_on_due_floor(decomposition, claim) => {
                asides(&[DueFloor])
            }
            Step::ByRelease => main_line(&[SplitLateness, Staircase, ReleaseRuler, ReleaseBound]),
            Step::ByDue => main_line(&[DueRuler, DueFloor, DueCeiling, DueBound]),
            Step::Summary => asides(&[BlocksOfH, BlocksOfG]),
            _ => main_line(&[]),
        }
    }

    /// Whether the claim is Lemma 8 without a(g), which starts from r₀ + 2.
    fn rests_on_due_floor(&self, decomposition: usize, claim: usize) -> bool {
        let decomposition = &self.chain[decomposition];
        let claims = claims(self.solution(), &self.guarantees, decomposition);
        decomposition.next.is_none() && claims[claim].lemma == Lemma::DueDates
    }

    /// The nearest moment that this story has.
    pub fn clamp(&self, moment: Moment) -> Moment {
        let step = moment.step.min(self.last_step());
        Moment { step, part: moment.part.min(self.parts(self.steps[step]).list.len()) }
    }

    /// `None` for the step itself.
    pub fn part_at(&self, moment: Moment) -> Option<Part> {
        self.parts(*self.steps.get(moment.step)?).list.get(moment.part.checked_sub(1)?).copied()
    }

    /// Where Forward leads: through the parts of the main line, and through asides once they have been opened.
    pub fn after(&self, moment: Moment) -> Option<Moment> {
        let parts = self.parts(self.steps[moment.step]);
        let skips_parts = parts.are_asides && moment.part == 0;
        if moment.part < parts.list.len() && !skips_parts {
            Some(Moment { part: moment.part + 1, ..moment })
        } else if moment.step < self.last_step() {
            Some(Moment::of_step(moment.step + 1))
        } else {
            None
        }
    }

    /// Where Back leads.
    pub fn before(&self, moment: Moment) -> Option<Moment> {
        if moment.part > 0 {
            return Some(Moment { part: moment.part - 1, ..moment });
        }
        Some(self.end_of_step(moment.step.checked_sub(1)?))
    }

    /// Where Forward leaves this step: its last part, unless its parts are asides.
    pub fn end_of_step(&self, step: usize) -> Moment {
        let parts = self.parts(self.steps[step]);
        Moment { step, part: if parts.are_asides { 0 } else { parts.list.len() } }
    }

    /// Every step, each followed by all its parts.
    pub fn moments(&self) -> impl Iterator<Item = Moment> {
        let parts_of = |step: usize| 0..=self.parts(self.steps[step]).list.len();
        (0..self.steps.len()).flat_map(move |step| parts_of(step).map(move |part| Moment { step, part }))
    }
}
