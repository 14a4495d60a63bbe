//! The playhead, and everything else that decides which scene of a story is on screen.

mod control;
mod pace;
mod practising;
mod set_aside;

use super::practice::Practice;
use super::shared::Shared;
use crate::algorithm::due_dates::Trace;
use crate::formats::link::{self, StepChoice};
use crate::homework::Assignment;
use crate::model::Chapters;
use crate::model::exercise::Answer;
use crate::story::{Chapter, Inspection, Mark, Moment, Position, Scene, Story, Viewpoint, practice};
pub use control::Control;
use pace::NORMAL_SPEED;
pub use pace::SPEEDS;
use set_aside::HomeworkSetAside;

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    position: Position,
    /// The part within the step at `position`.
    part: usize,
    /// The chapters that are on the timeline.
    chapters: Chapters,
    is_playing: bool,
    speed: usize,
    shows_sets_early: bool,
    decomposition: usize,
    inspection: Option<Inspection>,
    practice: Option<Practice>,
    homework_set_aside: Option<HomeworkSetAside>,
    /// The trace of an inspected shift that the computation did not include.
    extra_trace: Option<Shared<Trace>>,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            position: Position::End,
            part: 0,
            chapters: Chapters::default(),
            is_playing: false,
            speed: NORMAL_SPEED,
            shows_sets_early: false,
            decomposition: 0,
            inspection: None,
            practice: None,
            homework_set_aside: None,
            extra_trace: None,
        }
    }
}

impl Player {
    pub fn step(&self, story: &Story) -> usize {
        self.moment(story).step
    }

    pub fn moment(&self, story: &Story) -> Moment {
        let moment = self.position.moment(story);
        let moment = story.clamp(Moment { part: moment.part.saturating_add(self.part), ..moment });
        story.route(self.chapters).nearest(moment)
    }

    pub fn chapters(&self) -> Chapters {
        self.chapters
    }

    /// Puts all chapters back on the timeline, without moving the playhead.
    pub(super) fn restore_chapters(&mut self, story: &Story) {
        let moment = self.moment(story);
        self.position = Position::of_step(story, moment.step);
        self.part = moment.part;
        self.chapters = Chapters::default();
    }

    pub(super) fn set_chapters(&mut self, chapters: Chapters) {
        self.chapters = chapters;
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    /// An index into [`SPEEDS`].
    pub fn speed(&self) -> usize {
        self.speed
    }

    /// Returns the index of the decomposition to show at steps that do not specify a decomposition.
    pub fn decomposition(&self) -> usize {
        self.decomposition
    }

    pub fn inspection(&self) -> Option<Inspection> {
        self.inspection
    }

    /// Returns the run of practice, or `None` if practice is switched off.
    pub fn practice(&self) -> Option<&Practice> {
        self.practice.as_ref()
    }

    /// The exercise that is being done.
    pub fn assignment(&self) -> Option<&Shared<Assignment>> {
        self.practice.as_ref()?.assignment()
    }

    /// How long playback rests on the current step. `None` while it is paused.
    pub fn step_milliseconds(&self, story: &Story) -> Option<u32> {
        self.is_playing.then(|| pace::milliseconds(story, self.moment(story), &SPEEDS[self.speed]))
    }

    pub(super) fn scene(&self, story: &Story) -> Scene {
        let Moment { step, part } = self.moment(story);
        let mut scene = story.scene(Viewpoint {
            step,
            part,
            is_asking: self.is_asking(),
            inspection: self.inspection,
            decomposition: self.decomposition,
            // In practice, showing the sets early would give away the answers.
            shows_sets_early: self.shows_sets_early && self.practice.is_none(),
            extra_trace: self.extra_trace.as_deref(),
        });
        if let Some(practice) = &self.practice {
            practice::veil(story, &mut scene, practice.open_questions());
        }
        scene
    }

    /// Returns the scene with the whole schedule, which is shown beside the tools. The sets appear only if the playhead
    /// has reached them.
    pub(super) fn finished_scene(&self, story: &Story) -> Scene {
        let start_of_sets = story.chapter_steps(Chapter::Decomposition).start;
        let step = if self.step(story) < start_of_sets { start_of_sets - 1 } else { story.last_step() };
        let mut scene = story.scene(Viewpoint { step, decomposition: self.decomposition, ..Viewpoint::default() });
        // The tools use the highlighting for their own purposes.
        scene.marks.tasks.fill(Mark::None);
        scene
    }

    /// Resets the player, paused at the step that a link asks for. Practice starts at the beginning by default.
    pub(super) fn open(&mut self, view: &link::View) {
        let position = match view.step {
            Some(StepChoice::At(step)) => Position::Step(step),
            None if view.practice => Position::Step(0),
            _ => Position::End,
        };
        let practice = view.practice.then(|| Practice::from_link(view.answers.clone()));
        *self =
            Self { position, part: view.part, chapters: view.chapters, practice, speed: self.speed, ..Self::default() };
    }

    /// Starts an exercise whose story is still being computed.
    pub(super) fn assign(&mut self, assignment: Assignment, linked_answers: Vec<Answer>) {
        self.wait_at(Position::Step(0));
        self.practice = Some(Practice::of_exercise(assignment, linked_answers));
    }

    /// Moves the player to the story of an edited document, and drops whatever applied only to the old story.
    pub(super) fn switch_to(&mut self, story: &Story) {
        // A step's number would mean something else after the next edit.
        let moment = self.moment(story);
        if matches!(self.position, Position::Step(_)) {
            self.position = Position::of_step(story, moment.step);
        }
        self.part = moment.part;
        self.decomposition = 0;
        self.extra_trace = None;
        // A shift or a window names times and a task of the old story. The numbers of a packing depend on no story.
        self.inspection.take_if(|inspection| !matches!(inspection, Inspection::Packing { .. }));
        if let Some(practice) = &self.practice {
            // An outcome that was on screen before the edit is not asked for now.
            let is_past = practice.plan().is_some() && !practice.is_asking();
            let next = if is_past { story.after(moment) } else { None };
            self.begin_practice(story, next.unwrap_or(moment));
            self.go_to(story, moment);
        }
        let has_linked_answers = |practice: &Practice| practice.may_resume() && !practice.answers().is_empty();
        if self.practice.as_ref().is_some_and(|practice| has_linked_answers(practice) && !practice.is_review()) {
            self.go_to_next_question(story);
        }
    }

    pub(super) fn pause(&mut self) {
        self.is_playing = false;
    }

    pub(super) fn end_practice(&mut self) {
        self.practice = None;
    }

    /// Sets the position for a story that has yet to come.
    fn wait_at(&mut self, position: Position) {
        self.position = position;
        self.part = 0;
    }

    pub(super) fn add_trace(&mut self, trace: Trace) {
        self.extra_trace = Some(Shared::new(trace));
    }

    /// Whether the step's outcome is hidden until the user answers.
    fn is_asking(&self) -> bool {
        self.practice.as_ref().is_some_and(Practice::is_asking)
    }

    /// Goes no further than the first question that has yet to be answered.
    fn go_to(&mut self, story: &Story, moment: Moment) {
        let route = story.route(self.chapters);
        let moment = route.nearest(moment);
        let moment = self.frontier().map_or(moment, |frontier| moment.min(frontier));
        // The numbers that the user chose for the packing apply to all parts of its step.
        let is_same_step = moment.step == self.step(story);
        if !(is_same_step && matches!(self.inspection, Some(Inspection::Packing { .. }))) {
            self.inspection = None;
        }
        self.position = Position::of_step(story, moment.step);
        self.part = moment.part;
        self.decomposition = 0;
        if let Some(practice) = &mut self.practice {
            practice.arrive_at(moment);
        }
        if self.position == Position::End || route.after(moment).is_none() || self.is_asking() {
            self.pause();
        }
    }

    /// The first question that has yet to be answered.
    fn frontier(&self) -> Option<Moment> {
        self.practice.as_ref()?.frontier()
    }

    /// Begins a new run of practice with the questions from `start` on.
    fn begin_practice(&mut self, story: &Story, start: Moment) {
        self.practice.get_or_insert_default().begin(story, self.chapters, start);
        self.go_to(story, story.clamp(start));
    }
}
