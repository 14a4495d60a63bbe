//! The names of steps, such as `slot.3` or `lemma-5.no-cycle`, and the search for a step by its name.
//!
//! A name says what its step is about, so it still fits after the instance has been edited. It is a path whose
//! segments are separated by dots. Links contain these names, so every name must keep working.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::step::{CountStep, Phase, Step};
use super::timeline::Story;
use crate::model::Position;
use crate::rules::RuleStep;

/// In a task's name these characters are escaped as `~` and two hexadecimal digits.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'-');

/// The first segment of a step's name.
fn subject(step: Step) -> &'static str {
    match step {
        Step::Problem => "start",
        Step::Arcs => "arcs",
        Step::Dates => "dates",
        Step::Goal => "goal",
        Step::Plan => "plan",
        Step::ReleasesDone => "releases",
        Step::Shift => "shift",
        Step::Test => "test",
        Step::ArcRule => "rule-1",
        Step::Window => "window",
        Step::Competitors => "set-s",
        Step::WindowRule => "rule-2",
        Step::PassOrFail => "pass-or-fail",
        Step::Search => "search",
        Step::Range => "range",
        Step::ShiftFound => "least-shift",
        Step::LowerBound => "lower-bound",
        Step::Shifted => "due-dates",
        Step::Consistent => "consistent",
        Step::Availability => "slots",
        Step::Lateness => "lateness",
        Step::Result => "result",
        Step::Versus => "versus",
        Step::Rule(RuleStep::Define(_)) => "about-priority",
        Step::Rule(RuleStep::Assign(_)) => "priority",
        Step::Analysis => "analysis",
        Step::Alpha => "alpha",
        Step::Theorem1 => "theorem-1",
        Step::Theorem2 => "theorem-2",
        Step::Delay => "delay",
        Step::Map => "map",
        Step::PartA => "part-a",
        Step::PartB => "part-b",
        Step::Paths => "paths",
        Step::Waiting => "waiting",
        Step::Lemma5 => "lemma-5",
        Step::OtherCase => "other-case",
        Step::Packing => "packing",
        Step::Lemma9 => "lemma-9",
        Step::TotalDelay => "total-delay",
        Step::TwoProcessors => "two-processors",
        Step::SoFar => "so-far",
        Step::PartC => "part-c",
        Step::SideBySide => "side-by-side",
        Step::ReleaseLabels => "release-labels",
        Step::Lemma7 => "lemma-7",
        Step::Theorem1Proved => "theorem-1-proved",
        Step::TowardsTheorem2 => "towards-theorem-2",
        Step::DueLabels => "due-labels",
        Step::Lemma8 => "lemma-8",
        Step::LastLabel => "last-label",
        Step::Theorem2Proved => "theorem-2-proved",
        Step::Tightness => "tightness",
        Step::Recap => "recap",
        Step::Summary => "summary",
        Step::Push { .. } => "release",
        Step::Probe(_) => "try",
        Step::FullWindow(_) | Step::Reduce(_) => "due",
        Step::Sort | Step::Append { .. } => "list",
        Step::Fill(_) => "slot",
        Step::DefineSets | Step::DefineTau | Step::DefineMembers => "decomposition",
        Step::Corollary | Step::WhenToStop | Step::WhenToGoOn => "decomposition",
        Step::Decompose { .. } | Step::Count { .. } => "decomposition",
        Step::Why(_) => "why",
    }
}

/// Returns the step to show if the story has no step about this subject.
fn stand_in(subject: &str) -> Option<Step> {
    match subject {
        "release" => Some(Step::ReleasesDone),
        "try" => Some(Step::ShiftFound),
        "due" => Some(Step::Consistent),
        "about-priority" | "priority" => Some(Step::Sort),
        "other-case" => Some(Step::Packing),
        "side-by-side" => Some(Step::PartC),
        _ => None,
    }
}

/// Translates the name of a step that has moved to another place in the tree. Any other name is returned as it is.
fn current_name(name: &str) -> &str {
    match name.strip_prefix("decomposition.").and_then(|rest| rest.rsplit('.').next()) {
        Some("three-cases") => "decomposition.1.when-to-stop",
        Some("lemma-applies") => "decomposition.1.corollary.lemma-applies",
        Some("finds-urgent") => "decomposition.1.corollary.finds-urgent",
        _ => name,
    }
}

fn phase_name(phase: Phase) -> &'static str {
    match phase {
        Phase::Begin => "start",
        Phase::FindTau => "tau",
        Phase::Gather => "tasks",
        Phase::Explain => "waiting",
        Phase::Conclude => "next",
    }
}

fn count_name(step: CountStep) -> &'static str {
    match step {
        CountStep::Union => "union",
        CountStep::Span => "span",
        CountStep::FirstCount => "first-count",
        CountStep::Case => "case",
        CountStep::Plan => "plan",
        CountStep::Window => "window",
        CountStep::SecondCount => "second-count",
        CountStep::Delay => "delay",
        CountStep::Link => "link",
    }
}

impl Story {
    /// The step's name. The step at which the timeline ends is called `end`.
    pub fn step_name(&self, index: usize) -> String {
        if index == self.end() { "end".to_owned() } else { self.own_name(index) }
    }

    /// The position that finds this step again, or the nearest one in the story of an edited instance.
    pub fn position_of(&self, index: usize) -> Position {
        if index == self.end() { Position::End } else { Position::Named(self.own_name(index)) }
    }

    /// Returns the index of the step at a position. An unknown name leads to the end.
    pub fn find(&self, position: &Position) -> usize {
        match position {
            Position::End => self.end(),
            Position::Named(name) => self.nearest_to(name).unwrap_or(self.end()),
            Position::Numbered(number) => self.numbering().find(*number),
        }
    }

    /// Returns the name of the step that is shown in place of `name`, or `None` if a step has exactly this name.
    pub fn substitute_for(&self, name: &str) -> Option<String> {
        let found = self.nearest_to(name).unwrap_or(self.end());
        (self.own_name(found) != current_name(name)).then(|| self.step_name(found))
    }

    fn own_name(&self, index: usize) -> String {
        let step = self.steps[index];
        let solution = self.solution();
        let task_name =
            |task: usize| utf8_percent_encode(&self.instance.tasks()[task].id, ESCAPED).to_string().replace('%', "~");
        let reduction_name = |index: usize| {
            let reduction = self.computation.trace.reductions[index];
            format!("{}.{}", task_name(reduction.window.task), reduction.to)
        };
        let details = match step {
            Step::Why(reason) => return format!("{}.{}", self.own_name(self.claim_of(index)), reason.name()),
            Step::Push { task, .. } => task_name(task),
            Step::Probe(probe) => probe.delta.to_string(),
            Step::FullWindow(index) => reduction_name(index) + ".window",
            Step::Reduce(index) => reduction_name(index),
            Step::Append { start, .. } => self.priorities()[solution.list[start]].to_string(),
            Step::Rule(RuleStep::Define(index)) => (index + 1).to_string(),
            Step::Rule(RuleStep::Assign(task)) => {
                let number = self.explained_rule().and_then(|(rule, context)| rule.step_number(context, task));
                number.map_or_else(|| task_name(task), |number| number.to_string())
            }
            Step::Fill(index) => solution.schedule.slots()[index].time.to_string(),
            Step::DefineSets => "1.define-sets".to_owned(),
            Step::DefineTau => "1.define-tau".to_owned(),
            Step::DefineMembers => "1.define-members".to_owned(),
            Step::Corollary => "1.corollary".to_owned(),
            Step::WhenToStop => "1.when-to-stop".to_owned(),
            Step::WhenToGoOn => "1.when-to-go-on".to_owned(),
            Step::Decompose { decomposition, phase: Phase::Begin, .. } => (decomposition + 1).to_string(),
            Step::Decompose { decomposition, set, phase } => {
                format!("{}.set.{set}.{}", decomposition + 1, phase_name(phase))
            }
            Step::Count { decomposition, step } => format!("{}.{}", decomposition + 1, count_name(step)),
            _ => return subject(step).to_owned(),
        };
        format!("{}.{details}", subject(step))
    }

    /// Follows the name's segments for as long as some step has them. A number that no step has is replaced by the
    /// closest one, so `slot.9` leads to `slot.5` if that is the last slot.
    fn nearest_to(&self, name: &str) -> Option<usize> {
        let wanted: Vec<&str> = current_name(name).split('.').collect();
        let mut candidates = self.steps_about(wanted[0]);
        if candidates.is_empty() {
            return self.index_of(stand_in(wanted[0])?);
        }
        let mut depth = 1;
        while let Some(segment) = wanted.get(depth).and_then(|wanted| closest_segment(&candidates, depth, wanted)) {
            candidates.retain(|candidate| candidate.segments.get(depth) == Some(&segment));
            depth += 1;
        }
        let whole_match = candidates.iter().find(|candidate| candidate.segments.len() == depth);
        Some(whole_match.unwrap_or(&candidates[0]).index)
    }

    fn steps_about(&self, wanted: &str) -> Vec<NamedStep> {
        let mut found = Vec::new();
        let mut is_wanted = false;
        for (index, &step) in self.steps.iter().enumerate() {
            if !step.is_in_proof() {
                is_wanted = subject(step) == wanted;
            }
            if is_wanted {
                found.push(NamedStep { index, segments: self.own_name(index).split('.').map(str::to_owned).collect() });
            }
        }
        found
    }
}

struct NamedStep {
    index: usize,
    segments: Vec<String>,
}

fn closest_segment(candidates: &[NamedStep], depth: usize, wanted: &str) -> Option<String> {
    let segments = || candidates.iter().filter_map(|candidate| candidate.segments.get(depth));
    if segments().any(|segment| segment == wanted) {
        return Some(wanted.to_owned());
    }
    let wanted: i64 = wanted.parse().ok()?;
    let numbers = segments().filter_map(|segment| Some((segment, segment.parse::<i64>().ok()?)));
    numbers.min_by_key(|(_, number)| number.abs_diff(wanted)).map(|(segment, _)| segment.clone())
}
