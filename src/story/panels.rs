//! The panels that a scene can ask for, each with what it needs beyond the story.

use super::proof_panel::ProofPanel;
use crate::algorithm::due_dates::{Competitors, Window};
use crate::model::Time;
use crate::rules::LabelCandidate;
use crate::text::{Message, msg};

/// The large panel beside the graph.
#[derive(Clone, Debug, PartialEq)]
pub enum MainPanel {
    /// Until there is a list to schedule.
    Dates(Box<DatesPanel>),
    /// The Gantt chart, under the list.
    Chart,
    Proof(Box<ProofPanel>),
}

/// The panel under the main one.
#[derive(Clone, Debug, PartialEq)]
pub enum LowerPanel {
    /// Practice's form for the answer.
    Question,
    /// The tasks that a rule has compared, best first.
    Candidates(Vec<LabelCandidate>),
    /// The list so far, in boxes of equally urgent tasks.
    TieGroups,
    /// Why each unplaced task waits in this slot, or before it if it is not filled yet.
    Waiting { slot: Time, is_filled: bool },
    /// The tasks that end after their modified due dates.
    Delays,
    /// The table of the sets. While it grows, its last row is the current one.
    Sets { is_growing: bool },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DatesPanel {
    /// The number line of the bisection.
    pub search: Option<SearchPanel>,
    /// The picture of one reduction.
    pub window: Option<WindowPanel>,
    /// A general picture of the rules. It stands in place of the window and the bars.
    pub sketch: Option<RuleSketch>,
    /// Whether it has a bar for each task, from its release time to its due date.
    pub has_bars: bool,
    /// The slot of each task in a schedule to draw on the bars.
    pub schedule: Option<Vec<Time>>,
    /// Whether the user may choose any window to inspect.
    pub has_window_picker: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SearchPanel {
    /// Before any probe, Δ* is above `low` and at most `high`.
    pub low: Time,
    pub high: Time,
    /// The shifts that have been probed, up to and including this step's.
    pub tried: Vec<Time>,
    /// How far the reductions of the shift on show have come.
    pub reductions: Option<Reductions>,
    /// A shift whose trace has to be computed before this scene is complete.
    pub missing_trace: Option<Time>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reductions {
    pub done: usize,
    pub total: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct WindowPanel {
    pub window: Window,
    pub competitors: Competitors,
    /// Lemma 1's cap rather than a full window.
    pub is_cap: bool,
    /// Whether to draw the task in the window, where it is one too many.
    pub has_ghost: bool,
    pub old_due: Time,
    /// `None` if the due date stays, or the user is being asked for it.
    pub new_due: Option<Time>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleSketch {
    pub subject: SketchSubject,
    /// The part that the user is pointing at in the caption.
    pub lit: Option<SketchPart>,
}

impl RuleSketch {
    pub fn title(self) -> Message {
        match self.subject {
            SketchSubject::Rule2(_) => msg!("sketch.title"),
            SketchSubject::OldDate(_) => msg!("sketch.old-date-title"),
        }
    }

    pub fn is_lit(self, part: SketchPart) -> bool {
        let is_competitor = matches!(part, SketchPart::Followers | SketchPart::LateReleases);
        self.lit == Some(part) || (is_competitor && self.lit == Some(SketchPart::Competitors))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SketchSubject {
    Rule2(Rule2Stage),
    /// The proof that a larger shift passes too, in which no date can fall below its old date.
    OldDate(OldDateStage),
}

/// The stages are in the order of the proof. From `Falls` on, each shows the due date of task i falling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum OldDateStage {
    /// The due date is above the old date.
    Above,
    Falls,
    /// The window starts before the old date.
    EarlyWindow,
    /// The window starts after the old date, so a longer window is drawn too.
    LongerWindow,
    /// The slots that S needs are compared with the longer window.
    SlotsNeeded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule2Stage {
    EmptyWindow,
    /// The tasks of S are in the window.
    Competitors,
    /// Task i tries to join them.
    NoRoom,
    /// The due date of task i has been lowered.
    Lowered,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SketchPart {
    Task,
    Window,
    /// All of S, which consists of the next two parts.
    Competitors,
    Followers,
    LateReleases,
}
