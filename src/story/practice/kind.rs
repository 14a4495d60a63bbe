//! Which moments ask a question, and of what kind.

use crate::model::Time;
use crate::model::exercise::Topic;
use crate::story::outline::Theorem;
use crate::story::part::{Moment, Part};
use crate::story::step::{Phase, Probe, Step};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// Δ* is asked for once the search has left it this many values, or fewer.
const VALUES_OF_NARROW_RANGE: Time = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Push,
    LowEnd,
    Midpoint,
    LeastShift,
    Cap,
    Window,
    Group,
    Slot,
    Tau,
    Members,
    LeastSize,
    WindowStart,
    SavedSlots,
    Order(Theorem),
}

impl Kind {
    /// `None` if the moment asks nothing.
    pub fn at(story: &Story, moment: Moment) -> Option<Self> {
        match story.part_at(moment) {
            None => Self::of_step(story, moment.step),
            Some(Part::MarkColumns) => Some(Kind::LeastSize),
            Some(Part::FindWindow) => Some(Kind::WindowStart),
            Some(Part::Overhang) => Some(Kind::SavedSlots),
            Some(Part::ReleaseBound) => Some(Kind::Order(Theorem::ByRelease)),
            Some(Part::DueBound) => Some(Kind::Order(Theorem::ByDue)),
            Some(_) => None,
        }
    }

    fn of_step(story: &Story, step: usize) -> Option<Self> {
        match story.steps[step] {
            Step::Push { .. } => Some(Kind::Push),
            Step::Range => Some(Kind::LowEnd),
            Step::Probe(probe) => match story.steps[step - 1] {
                Step::Probe(previous) if is_narrow(previous) => None,
                _ if is_narrow(probe) => Some(Kind::LeastShift),
                Step::Range => Some(Kind::Midpoint),
                _ => None,
            },
            Step::Reduce(index) if story.computation.trace.reductions[index].successor.is_some() => Some(Kind::Cap),
            Step::Reduce(_) => Some(Kind::Window),
            // The last group is whatever is left.
            Step::Append { end, .. } if end < story.solution().list.len() => Some(Kind::Group),
            Step::Fill(_) => Some(Kind::Slot),
            Step::Decompose { phase: Phase::FindTau, .. } => Some(Kind::Tau),
            Step::Decompose { phase: Phase::Gather, .. } => Some(Kind::Members),
            _ => None,
        }
    }

    pub fn topic(self) -> Topic {
        match self {
            Kind::Push => Topic::Releases,
            Kind::LowEnd | Kind::Midpoint | Kind::LeastShift => Topic::Shift,
            Kind::Cap | Kind::Window => Topic::DueDates,
            Kind::Group => Topic::List,
            Kind::Slot => Topic::Slots,
            Kind::Tau | Kind::Members => Topic::Sets,
            Kind::LeastSize | Kind::WindowStart | Kind::SavedSlots | Kind::Order(_) => Topic::Guarantee,
        }
    }

    /// What is asked, in words that fit every instance.
    pub fn title(self) -> Message {
        match self {
            Kind::Push => msg!("kind.push"),
            Kind::LowEnd => msg!("kind.low-end"),
            Kind::Midpoint => msg!("kind.midpoint"),
            Kind::LeastShift => msg!("kind.least-shift"),
            Kind::Cap => msg!("kind.cap"),
            Kind::Window => msg!("kind.window"),
            Kind::Group => msg!("kind.group"),
            Kind::Slot => msg!("kind.slot"),
            Kind::Tau => msg!("kind.tau"),
            Kind::Members => msg!("kind.members"),
            Kind::LeastSize => msg!("kind.least-size"),
            Kind::WindowStart => msg!("kind.window-start"),
            Kind::SavedSlots => msg!("kind.saved-slots"),
            Kind::Order(_) => msg!("kind.order"),
        }
    }
}

fn is_narrow(probe: Probe) -> bool {
    probe.works - probe.fails <= VALUES_OF_NARROW_RANGE
}
