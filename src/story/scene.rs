//! What is known, marked and said at one step. Every view draws from the same scene.

use serde::{Deserialize, Serialize};

use super::chapter::Chapter;
use super::panels::{DatesPanel, LowerPanel, MainPanel, RuleSketch, WindowPanel};
use super::proof_panel::{Picture, ProofPanel};
use super::pseudocode::CodeLine;
use super::step::Phase;
use super::timeline::Story;
use super::waiting::Status;
use crate::algorithm::due_dates::{Trace, Window};
use crate::model::{Interval, Time};
use crate::proof::set_labels::Scale;
use crate::text::Message;

/// Something that the user looks at instead of the step's own subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Inspection {
    /// Any shift, after `progress` of its reductions or at its end.
    Shift {
        delta: Time,
        progress: Option<usize>,
    },
    Window(Window),
    /// The last slots of any number of sets, on any number of processors.
    Packing {
        sets: usize,
        processors: usize,
    },
}

/// All that a scene depends on besides its story.
#[derive(Clone, Copy, Debug, Default)]
pub struct Viewpoint<'a> {
    pub step: usize,
    /// Hides the step's outcome, because the user is being asked for it.
    pub is_asking: bool,
    /// Whether practice still has open questions, so that illustrations must not give their answers away.
    pub has_open_questions: bool,
    pub inspection: Option<Inspection>,
    /// Which decomposition of the chain the steps without one of their own show.
    pub decomposition: usize,
    /// Whether chapter 5 shows the sets while the slots fill.
    pub shows_sets_early: bool,
    /// The trace of a shift that the computation did not include.
    pub extra_trace: Option<&'a Trace>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub step: usize,
    pub chapter: Chapter,
    /// Whether the views may use the paper's notation. The first screen uses plain words instead.
    pub uses_notation: bool,
    /// Whether the step's outcome is hidden, and the caption asks for it.
    pub is_asking: bool,
    pub caption: Message,
    pub code_line: CodeLine,
    pub known: Known,
    pub marks: Marks,
    pub main: MainPanel,
    pub lower: Option<LowerPanel>,
    pub second_chart: Option<SecondChart>,
}

/// Another schedule, which is drawn under the story's own on the same axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SecondChart {
    /// The schedule of the rule that is being compared.
    Versus,
    /// The best schedule that is known.
    Best,
}

/// How much of the solution has been worked out. No view shows more than this.
#[derive(Clone, Debug, PartialEq)]
pub struct Known {
    /// The release times so far.
    pub release: Vec<Time>,
    /// The shift on show, once there is one.
    pub delta: Option<Time>,
    /// The modified due dates so far.
    pub due: Option<Vec<Time>>,
    /// Each task's priority so far, under a rule that computes its own. Otherwise this is empty.
    pub priorities: Vec<Option<Time>>,
    /// Whether the arcs that a longer path implies are drawn pale.
    pub fades_implied_arcs: bool,
    /// The length of the list so far.
    pub listed: usize,
    /// Tasks are placed up to this time.
    pub filled_to: Option<Time>,
    /// The slot being filled.
    pub slot: Option<Time>,
    /// Whether the tasks that end after their modified due dates have been pointed out.
    pub shows_delays: bool,
    pub sets: Option<SetsShown>,
    /// The index i of each task's set M^i.
    pub set_of: Vec<Option<usize>>,
}

/// How far the decomposition on show has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetsShown {
    /// An index into the chain.
    pub decomposition: usize,
    pub set: usize,
    pub phase: Phase,
}

impl SetsShown {
    pub fn has_reached(&self, set: usize, phase: Phase) -> bool {
        self.set > set || (self.set == set && self.phase >= phase)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    /// What the step is about.
    Focus,
    /// What it uses or counts.
    Involved,
    /// In S(i, s, d) because it follows i.
    Successor,
    /// In S(i, s, d) because it is released at s or later.
    LateRelease,
}

/// What the step points at.
#[derive(Clone, Debug, PartialEq)]
pub struct Marks {
    /// One for each task.
    pub tasks: Vec<Mark>,
    pub arcs: Vec<(usize, usize)>,
    pub interval: Option<Interval>,
}

impl Marks {
    pub fn tasks_with(&self, mark: Mark) -> impl Iterator<Item = usize> {
        (0..self.tasks.len()).filter(move |&task| self.tasks[task] == mark)
    }

    pub(super) fn set(&mut self, tasks: impl IntoIterator<Item = usize>, mark: Mark) {
        for task in tasks {
            self.tasks[task] = mark;
        }
    }
}

/// A kind of date that a step can be about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateInQuestion {
    /// r, with the value that it was pushed from.
    PushedRelease,
    Release,
    Due,
    ModifiedDue,
}

impl Scene {
    pub fn is_placed(&self, story: &Story, task: usize) -> bool {
        self.known.filled_to.is_some_and(|time| story.solution().completion(task) <= time)
    }

    pub fn is_filling(&self) -> bool {
        self.chapter == Chapter::Slots
    }

    /// How far the chart is filled; 0 while it is empty.
    pub fn filled_time(&self) -> Time {
        self.known.filled_to.unwrap_or(0)
    }

    /// The set whose colour a task has.
    pub fn painted_set(&self, story: &Story, task: usize) -> Option<usize> {
        if story.has_quiet_sets() { None } else { self.known.set_of[task] }
    }

    /// For a view that has no room for all of a task's dates.
    pub fn dates_in_question(&self) -> &'static [DateInQuestion] {
        use DateInQuestion::{Due, ModifiedDue, PushedRelease, Release};
        let chart = self.proof_panel().and_then(|panel| panel.chart.as_ref());
        match (self.chapter, self.code_line) {
            (_, CodeLine::ReadTasks) => &[Release, Due],
            (Chapter::Releases, _) => &[PushedRelease],
            (Chapter::Search | Chapter::DueDates, _) => &[Release, ModifiedDue],
            (_, CodeLine::MaximumLateness) => &[Due],
            (Chapter::Slots, _) | (_, CodeLine::LookAtTau | CodeLine::StopIfReleased) => &[Release],
            _ if chart.is_some_and(|chart| chart.box_dates == Scale::Release) => &[Release],
            _ => &[ModifiedDue],
        }
    }

    /// `None` before the slots begin, and while the user is asked who can run.
    pub fn status(&self, story: &Story, task: usize) -> Option<Status> {
        if self.is_placed(story, task) {
            Some(Status::Placed)
        } else if self.is_asking {
            None
        } else {
            self.known.slot.map(|slot| story.status_before(task, slot))
        }
    }

    /// C − D, if it is positive and has been pointed out.
    pub fn shown_delay(&self, story: &Story, task: usize) -> Option<Time> {
        let delay = story.delay(task);
        (self.known.shows_delays && delay > 0).then_some(delay)
    }

    pub fn dates_panel(&self) -> Option<&DatesPanel> {
        match &self.main {
            MainPanel::Dates(panel) => Some(panel),
            _ => None,
        }
    }

    pub fn proof_panel(&self) -> Option<&ProofPanel> {
        match &self.main {
            MainPanel::Proof(panel) => Some(panel),
            _ => None,
        }
    }

    /// Whether the picture shows a member of a tight family that is not the open instance.
    pub fn shows_other_instance(&self, story: &Story) -> bool {
        let picture = self.proof_panel().and_then(|panel| panel.picture.as_ref());
        matches!(picture, Some(Picture::Blocks(member)) if story.family != Some(*member))
    }

    pub fn window(&self) -> Option<&WindowPanel> {
        self.dates_panel()?.window.as_ref()
    }

    pub fn sketch(&self) -> Option<RuleSketch> {
        self.dates_panel()?.sketch
    }

    /// A shift whose trace has to be computed before this scene is complete.
    pub fn missing_trace(&self) -> Option<Time> {
        self.dates_panel()?.search.as_ref()?.missing_trace
    }

    pub(super) fn say(&mut self, code_line: CodeLine, caption: Message) {
        self.code_line = code_line;
        self.caption = caption;
    }
}
