//! Which steps ask a question, and of what kind.

use crate::model::Time;
use crate::model::exercise::Topic;
use crate::rules::RuleStep;
use crate::story::outline::Theorem;
use crate::story::step::{CountStep, Phase, Probe, Step};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// Δ* is asked for once the search has left it this many values, or fewer.
const VALUES_OF_NARROW_RANGE: Time = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuestionKind {
    Push,
    LowEnd,
    Midpoint,
    LeastShift,
    Cap,
    Window,
    /// A level, a label or a due date, under another rule.
    Priority,
    Group,
    Slot,
    Tau,
    Members,
    LeastSize,
    WindowStart,
    SavedSlots,
    Order(Theorem),
}

impl QuestionKind {
    /// Returns `None` if the step asks nothing.
    pub fn at(story: &Story, step: usize) -> Option<Self> {
        match story.steps[step] {
            Step::Push { .. } => Some(QuestionKind::Push),
            Step::Range => Some(QuestionKind::LowEnd),
            Step::Probe(probe) => match story.steps[story.claim_of(step - 1)] {
                Step::Probe(previous) if is_narrow(previous) => None,
                _ if is_narrow(probe) => Some(QuestionKind::LeastShift),
                Step::Range => Some(QuestionKind::Midpoint),
                _ => None,
            },
            Step::Reduce(index) if story.computation.trace.reductions[index].successor.is_some() => {
                Some(QuestionKind::Cap)
            }
            Step::Reduce(_) => Some(QuestionKind::Window),
            Step::Rule(RuleStep::Assign(_)) => Some(QuestionKind::Priority),
            // The last group is whatever is left.
            Step::Append { end, .. } if end < story.solution().list.len() => Some(QuestionKind::Group),
            Step::Fill(_) => Some(QuestionKind::Slot),
            Step::Decompose { phase: Phase::FindTau, .. } => Some(QuestionKind::Tau),
            Step::Decompose { phase: Phase::Gather, .. } => Some(QuestionKind::Members),
            Step::Count { step: CountStep::FirstCount, .. } => Some(QuestionKind::LeastSize),
            Step::Count { step: CountStep::Window, .. } => Some(QuestionKind::WindowStart),
            Step::Count { step: CountStep::Delay, .. } => Some(QuestionKind::SavedSlots),
            Step::Theorem1Proved => Some(QuestionKind::Order(Theorem::ByRelease)),
            Step::Theorem2Proved => Some(QuestionKind::Order(Theorem::ByDue)),
            _ => None,
        }
    }

    pub fn topic(self) -> Topic {
        match self {
            QuestionKind::Push => Topic::Releases,
            QuestionKind::LowEnd | QuestionKind::Midpoint | QuestionKind::LeastShift => Topic::Shift,
            QuestionKind::Cap | QuestionKind::Window => Topic::DueDates,
            QuestionKind::Priority | QuestionKind::Group => Topic::List,
            QuestionKind::Slot => Topic::Slots,
            QuestionKind::Tau | QuestionKind::Members => Topic::Sets,
            QuestionKind::LeastSize | QuestionKind::WindowStart | QuestionKind::SavedSlots | QuestionKind::Order(_) => {
                Topic::Guarantee
            }
        }
    }

    /// What is asked, in words that fit every instance.
    pub fn title(self) -> Message {
        match self {
            QuestionKind::Push => msg!("kind.push"),
            QuestionKind::LowEnd => msg!("kind.low-end"),
            QuestionKind::Midpoint => msg!("kind.midpoint"),
            QuestionKind::LeastShift => msg!("kind.least-shift"),
            QuestionKind::Cap => msg!("kind.cap"),
            QuestionKind::Window => msg!("kind.window"),
            QuestionKind::Priority => msg!("kind.priority"),
            QuestionKind::Group => msg!("kind.group"),
            QuestionKind::Slot => msg!("kind.slot"),
            QuestionKind::Tau => msg!("kind.tau"),
            QuestionKind::Members => msg!("kind.members"),
            QuestionKind::LeastSize => msg!("kind.least-size"),
            QuestionKind::WindowStart => msg!("kind.window-start"),
            QuestionKind::SavedSlots => msg!("kind.saved-slots"),
            QuestionKind::Order(_) => msg!("kind.order"),
        }
    }
}

fn is_narrow(probe: Probe) -> bool {
    probe.works - probe.fails <= VALUES_OF_NARROW_RANGE
}
