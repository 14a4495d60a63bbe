//! The kinds of step. Each is a small record; its scene is made only when it is shown.

use super::chapter::Chapter;
use crate::algorithm::{Solution, shift};
use crate::model::{Instance, Time};

/// One try of the bisection, with the range (`fails`, `works`] known before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Probe {
    pub delta: Time,
    pub fails: Time,
    pub works: Time,
}

/// What the decomposition procedure does for one set, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Begin,
    FindTau,
    Gather,
    /// Lemma 5's predecessor, if some member was released before τ.
    Explain,
    /// Choose the next anchor, or stop.
    Conclude,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Problem,
    /// The release time of `task` rises because of its predecessor `by`.
    Push {
        task: usize,
        by: usize,
    },
    ReleasesDone,
    Range,
    Probe(Probe),
    ShiftFound,
    Shifted,
    /// An index into the trace's reductions.
    Reduce(usize),
    Consistent,
    Sort,
    /// The places of the list whose tasks share one due date.
    Append {
        start: usize,
        end: usize,
    },
    Rule,
    /// An index into the schedule's slots.
    Fill(usize),
    Lateness,
    /// `decomposition` is an index into the chain.
    Decompose {
        decomposition: usize,
        set: usize,
        phase: Phase,
    },
    Alpha,
    NoLemmas,
    /// `claim` is an index into the decomposition's claims.
    Lemma {
        decomposition: usize,
        claim: usize,
    },
    ByRelease,
    ByDue,
    Summary,
}

impl Step {
    pub fn chapter(&self) -> Chapter {
        match self {
            Step::Problem | Step::Push { .. } | Step::ReleasesDone => Chapter::Releases,
            Step::Range | Step::Probe(_) | Step::ShiftFound => Chapter::Search,
            Step::Shifted | Step::Reduce(_) | Step::Consistent => Chapter::DueDates,
            Step::Sort | Step::Append { .. } => Chapter::List,
            Step::Rule | Step::Fill(_) | Step::Lateness => Chapter::Slots,
            Step::Decompose { .. } => Chapter::Decomposition,
            Step::Alpha | Step::NoLemmas | Step::Lemma { .. } => Chapter::Guarantee,
            Step::ByRelease | Step::ByDue | Step::Summary => Chapter::Guarantee,
        }
    }
}

/// The paper's bisection. Due dates exist exactly from Δ* on, so no probe has to be computed.
pub fn probes(instance: &Instance, solution: &Solution) -> Vec<Probe> {
    let mut probes = Vec::new();
    let Some(shift::ShiftRange { mut fails, mut works }) = shift::paper_range(instance, &solution.effective_release)
    else {
        return probes;
    };
    shift::bisect(fails, works, |delta| {
        probes.push(Probe { delta, fails, works });
        let passes = delta >= solution.delta;
        if passes {
            works = delta;
        } else {
            fails = delta;
        }
        passes
    });
    probes
}
