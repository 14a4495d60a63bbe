//! The kinds of step. Each is a small record; its scene is made only when it is shown.

use super::reason::Reason;
use crate::algorithm::{Solution, shift};
use crate::model::{Instance, Time};
use crate::rules::RuleStep;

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

/// The steps that count the tasks of one decomposition twice, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CountStep {
    /// Names U and p.
    Union,
    /// Says which slots the sets cover.
    Span,
    FirstCount,
    /// Says which case of the second count applies.
    Case,
    /// Says how the second count uses a(g).
    Plan,
    /// Finds the window [s, D_g].
    Window,
    SecondCount,
    /// Compares the two counts, which limits the delay of g.
    Delay,
    /// Says whether another decomposition follows from a(g).
    Link,
}

/// A step of the timeline. In the fields, `decomposition` is an index into the story's chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    // Chapter 1: the problem, and the release times.
    Problem,
    Arcs,
    Dates,
    Goal,
    Plan,
    /// The release time of `task` rises because of its predecessor `by`.
    Push {
        task: usize,
        by: usize,
    },
    ReleasesDone,

    // Chapter 2: the test for a shift, and the search for Δ*.
    Shift,
    Test,
    ArcRule,
    Window,
    Competitors,
    WindowRule,
    PassOrFail,
    Search,
    Range,
    Probe(Probe),
    ShiftFound,
    LowerBound,

    // Chapter 3: the test at Δ*.
    Shifted,
    /// Shows the full window behind the reduction with this index in the trace.
    FullWindow(usize),
    /// Makes the reduction with this index in the trace.
    Reduce(usize),
    Consistent,
    /// Under another rule, chapter 3 has that rule's own steps instead.
    Rule(RuleStep),

    // Chapters 4 and 5: the list and the slots.
    Sort,
    /// Adds the tasks at these indices of the list, which have the same priority.
    Append {
        start: usize,
        end: usize,
    },
    Availability,
    /// Fills the slot with this index in the schedule.
    Fill(usize),
    Lateness,
    Result,
    /// Sums up the comparison of two rules.
    Versus,

    // Chapter 6: the theorems, Part A of their proof, and the decomposition.
    Analysis,
    Alpha,
    Theorem1,
    Theorem2,
    Delay,
    Map,
    PartA,
    PartB,
    /// What release times and due dates do along a path.
    Paths,
    Waiting,
    Lemma5,
    DefineSets,
    DefineTau,
    DefineMembers,
    /// Applies Lemma 5 to the slot before a set.
    Corollary,
    WhenToStop,
    WhenToGoOn,
    Decompose {
        decomposition: usize,
        set: usize,
        phase: Phase,
    },
    Count {
        decomposition: usize,
        step: CountStep,
    },
    /// Points to an example of the way to stop that this instance's decompositions do not show.
    OtherCase,

    // Chapter 7: the end of Part B, Part C, and the conclusions.
    Packing,
    Lemma9,
    TotalDelay,
    TwoProcessors,
    SoFar,
    PartC,
    /// Says how the sets of several decompositions lie in the chart.
    SideBySide,
    ReleaseLabels,
    Lemma7,
    Theorem1Proved,
    TowardsTheorem2,
    DueLabels,
    Lemma8,
    LastLabel,
    Theorem2Proved,
    Tightness,
    Recap,
    Summary,

    /// One inference in the proof of a claim. The claim is the nearest earlier step that is not a `Why`.
    Why(Reason),
}

impl Step {
    pub fn is_in_proof(self) -> bool {
        matches!(self, Step::Why(_))
    }

    /// Whether the step gives the paper's own wording of a lemma, which the proof does not need.
    pub fn is_note_on_paper(self) -> bool {
        matches!(self, Step::Why(Reason::InPaper { .. }))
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
