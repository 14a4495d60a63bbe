//! Which steps a story has. Links count them, so their order is part of the link format.

use super::Story;
use crate::algorithm::{Solution, shift};
use crate::analysis::lemmas::claims;
use crate::model::{Instance, Time};

pub const CHAPTERS: usize = 7;

/// One try of the bisection, with the range (`fails`, `works`] known before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Probe {
    pub delta: Time,
    pub fails: Time,
    pub works: Time,
}

/// The moves of the decomposition procedure for one set, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Move {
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
    /// `link` is an index into the chain.
    Decompose {
        link: usize,
        set: usize,
        action: Move,
    },
    Alpha,
    NoLemmas,
    Lemma {
        link: usize,
        claim: usize,
    },
    ByRelease,
    ByDue,
    Summary,
}

impl Step {
    /// Counted from 1.
    pub fn chapter(&self) -> usize {
        match self {
            Step::Problem | Step::Push { .. } | Step::ReleasesDone => 1,
            Step::Range | Step::Probe(_) | Step::ShiftFound => 2,
            Step::Shifted | Step::Reduce(_) | Step::Consistent => 3,
            Step::Sort | Step::Append { .. } => 4,
            Step::Rule | Step::Fill(_) | Step::Lateness => 5,
            Step::Decompose { .. } => 6,
            Step::Alpha | Step::NoLemmas | Step::Lemma { .. } | Step::ByRelease | Step::ByDue | Step::Summary => 7,
        }
    }
}

/// The paper's bisection. Due dates exist exactly from Δ* on, so no probe has to be computed.
pub fn probes(instance: &Instance, solution: &Solution) -> Vec<Probe> {
    let mut probes = Vec::new();
    if let Some((mut fails, mut works)) = shift::paper_range(instance, &solution.effective_release) {
        shift::bisect(fails, works, |delta| {
            probes.push(Probe { delta, fails, works });
            let passes = delta >= solution.delta;
            *(if passes { &mut works } else { &mut fails }) = delta;
            passes
        });
    }
    probes
}

fn pushes(story: &Story) -> impl Iterator<Item = Step> {
    let (graph, release) = (story.instance.graph(), &story.solution().effective_release);
    let mut pushed: Vec<usize> =
        (0..release.len()).filter(|&task| release[task] > story.instance.tasks()[task].release).collect();
    pushed.sort_by_key(|&task| release[task]);
    pushed.into_iter().filter_map(move |task| {
        let by = *graph.predecessors(task).iter().find(|&&before| release[before] + 1 == release[task])?;
        Some(Step::Push { task, by })
    })
}

pub fn all(story: &Story) -> Vec<Step> {
    let solution = story.solution();
    let mut steps = vec![Step::Problem];
    steps.extend(pushes(story));
    steps.extend([Step::ReleasesDone, Step::Range]);
    steps.extend(probes(&story.instance, solution).into_iter().map(Step::Probe));
    steps.extend([Step::ShiftFound, Step::Shifted]);
    steps.extend((0..story.answer.trace.reductions.len()).map(Step::Reduce));
    steps.extend([Step::Consistent, Step::Sort]);
    let mut start = 0;
    for group in solution.list.chunk_by(|&a, &b| solution.modified_due[a] == solution.modified_due[b]) {
        steps.push(Step::Append { start, end: start + group.len() });
        start += group.len();
    }
    steps.push(Step::Rule);
    steps.extend((0..solution.schedule.slots().len()).map(Step::Fill));
    steps.push(Step::Lateness);
    for (link, decomposition) in story.chain.iter().enumerate() {
        steps.push(Step::Decompose { link, set: 0, action: Move::Begin });
        for (set, members) in decomposition.sets.iter().enumerate() {
            let explain = (!members.early.is_empty()).then_some(Move::Explain);
            let actions = [Move::FindTau, Move::Gather].into_iter().chain(explain).chain([Move::Conclude]);
            steps.extend(actions.map(|action| Step::Decompose { link, set, action }));
        }
    }
    steps.push(Step::Alpha);
    for (link, decomposition) in story.chain.iter().enumerate() {
        match claims(solution, &story.guarantees, decomposition).len() {
            0 => steps.push(Step::NoLemmas),
            count => steps.extend((0..count).map(|claim| Step::Lemma { link, claim })),
        }
    }
    steps.extend([Step::ByRelease, Step::ByDue, Step::Summary]);
    steps
}
