//! What is known, marked and said at one step. Every view draws from the same scene.

mod dates;
mod proof;
mod sets;
mod slots;

use serde::{Deserialize, Serialize};

use super::cards::Card;
use super::{Move, Status, Step, Story};
use crate::algorithm::Problem;
use crate::algorithm::due_dates::{Crowd, Trace, Window};
use crate::model::Time;
use crate::text::Rich;

/// Something that the user looks at instead of the step's own subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Inspection {
    /// Any shift, after `progress` of its reductions or at its end.
    Shift {
        delta: Time,
        progress: Option<usize>,
    },
    Window(Window),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Viewpoint<'a> {
    pub step: usize,
    /// Hides the step's outcome, because the user is being asked for it.
    pub veiled: bool,
    pub inspection: Option<Inspection>,
    /// Which decomposition of the chain the steps without one of their own show.
    pub link: usize,
    /// The working for a shift that the answer did not include.
    pub extra_trace: Option<&'a Trace>,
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

#[derive(Clone, Debug, PartialEq)]
pub struct WindowShown {
    pub window: Window,
    pub crowd: Crowd,
    /// Lemma 1's cap rather than a full window.
    pub is_cap: bool,
    pub from: Time,
    /// The new due date, unless there is none or it is veiled.
    pub to: Option<Time>,
}

/// How far the decomposition on show has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetsShown {
    pub link: usize,
    pub set: usize,
    pub action: Move,
}

impl SetsShown {
    pub fn has_reached(&self, set: usize, action: Move) -> bool {
        (self.set, self.action) >= (set, action)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub step: usize,
    pub chapter: usize,
    pub caption: Rich,
    /// The line of the chapter's pseudocode, counted from 1.
    pub line: usize,
    pub marks: Vec<Mark>,
    pub marked_arcs: Vec<(usize, usize)>,
    /// The stretch of time that the step points at.
    pub span: Option<(Time, Time)>,
    /// The release times so far.
    pub release: Vec<Time>,
    /// The shift on show, once there is one.
    pub delta: Option<Time>,
    /// The modified due dates so far.
    pub due: Option<Vec<Time>>,
    /// In chapter 2, how many of the shift's reductions are applied, and how many it has.
    pub progress: Option<(usize, usize)>,
    /// A shift whose working has to be computed before this scene is complete.
    pub missing_trace: Option<Time>,
    pub window: Option<WindowShown>,
    /// How much of the list exists.
    pub listed: usize,
    /// Tasks are placed up to this time.
    pub filled_to: Option<Time>,
    /// The slot being filled.
    pub slot: Option<Time>,
    pub veiled: bool,
    /// Whether late tasks have been pointed out yet.
    pub shows_lateness: bool,
    pub sets: Option<SetsShown>,
    /// The index i of each task's set M^i.
    pub set_of: Vec<Option<usize>>,
    pub card: Option<Card>,
}

impl Scene {
    pub fn is_placed(&self, story: &Story, task: usize) -> bool {
        self.filled_to.is_some_and(|time| story.solution().completion(task) <= time)
    }

    /// `None` before the slots begin, and while the user is asked who can run.
    pub fn status(&self, story: &Story, task: usize) -> Option<Status> {
        if self.is_placed(story, task) {
            return Some(Status::Placed);
        }
        self.slot.filter(|_| !self.veiled).map(|slot| story.status_before(task, slot))
    }

    pub fn with_mark(&self, mark: Mark) -> impl Iterator<Item = usize> {
        (0..self.marks.len()).filter(move |&task| self.marks[task] == mark)
    }

    fn mark(&mut self, tasks: impl IntoIterator<Item = usize>, mark: Mark) {
        tasks.into_iter().for_each(|task| self.marks[task] = mark);
    }

    fn say(&mut self, line: usize, caption: Rich) {
        (self.line, self.caption) = (line, caption);
    }
}

impl Story {
    /// The scene with any missing working computed on the spot, which can take as long as solving.
    pub fn complete_scene(&self, viewpoint: Viewpoint) -> Scene {
        let scene = self.scene(viewpoint);
        let trace = scene.missing_trace.map(|delta| super::trace(&Problem::new(&self.instance), delta));
        trace.map_or(scene, |trace| self.scene(Viewpoint { extra_trace: Some(&trace), ..viewpoint }))
    }

    /// Depends on the viewpoint alone, so stepping back is exact. Linear in the instance's size.
    pub fn scene(&self, viewpoint: Viewpoint) -> Scene {
        let index = viewpoint.step.min(self.last_step());
        let (step, solution) = (self.steps[index], self.solution());
        let (chapter, size) = (step.chapter(), solution.list.len());
        let mut scene = Scene {
            step: index,
            chapter,
            marks: vec![Mark::None; size],
            release: solution.effective_release.clone(),
            delta: (chapter >= 3).then_some(solution.delta),
            due: (chapter >= 3).then(|| solution.modified_due.clone()),
            listed: if chapter >= 5 { size } else { 0 },
            filled_to: (chapter >= 6).then_some(Time::MAX),
            veiled: viewpoint.veiled,
            shows_lateness: chapter >= 6,
            set_of: vec![None; size],
            ..Scene::default()
        };
        match step {
            Step::Decompose { link, set, action } => sets::stage(self, &mut scene, SetsShown { link, set, action }),
            _ if chapter <= 3 => dates::stage(self, &mut scene, step, viewpoint),
            _ if chapter <= 5 => slots::stage(self, &mut scene, step),
            _ => proof::stage(self, &mut scene, step, viewpoint.link),
        }
        scene
    }
}
