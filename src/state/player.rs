//! The playhead, and everything else that decides which scene of a story is on screen.

mod control;
mod pace;
mod practising;
mod set_aside;

use super::practice::Practice;
use super::shared::Shared;
use crate::algorithm::due_dates::Trace;
use crate::formats::link;
use crate::homework::Assignment;
use crate::model::exercise::Answer;
use crate::model::{Chapters, Position};
use crate::story::Chapter;
use crate::story::{Inspection, Mark, Scene, Step, StepRoute, Story, Viewpoint, practice};
pub use control::Control;
use pace::NORMAL_SPEED;
pub use pace::SPEEDS;
use set_aside::HomeworkSetAside;

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    /// Where the user has asked to be. It outlasts edits, even those that remove its step for a while.
    position: Position,
    /// The index of the step that `position` leads to in the story on screen.
    step: usize,
    shows_proofs: bool,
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
            step: 0,
            shows_proofs: false,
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
        self.route(story).nearest(self.step)
    }

    /// The steps that Forward and Back go through. Practice asks about the analysis even if the schedule is optimal.
    pub fn route<'a>(&self, story: &'a Story) -> StepRoute<'a> {
        let route = story.route(self.chapters, self.shows_proofs && !self.has_open_questions());
        if self.has_open_questions() { route.with_analysis() } else { route }
    }

    pub fn shows_proofs(&self) -> bool {
        self.shows_proofs
    }

    pub fn chapters(&self) -> Chapters {
        self.chapters
    }

    /// Puts all chapters back on the timeline, without moving the playhead.
    pub(super) fn restore_chapters(&mut self, story: &Story) {
        self.step = self.step(story);
        self.position = story.position_of(self.step);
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
        self.is_playing.then(|| pace::milliseconds(story, self.step(story), &SPEEDS[self.speed]))
    }

    pub(super) fn scene(&self, story: &Story) -> Scene {
        let mut scene = story.scene(Viewpoint {
            step: self.step(story),
            is_asking: self.is_asking(),
            has_open_questions: self.has_open_questions(),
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
        let result = story.index_of(Step::Result).unwrap_or_default();
        let has_sets = story.chapter_of(self.step(story)) > Chapter::Slots;
        let step = if has_sets { story.last_step() } else { result };
        let mut scene = story.scene(Viewpoint { step, decomposition: self.decomposition, ..Viewpoint::default() });
        scene.second_chart = None;
        // The tools use the highlighting for their own purposes.
        scene.marks.tasks.fill(Mark::None);
        scene
    }

    /// Resets the player, paused at the step that a link asks for. Practice starts at the beginning by default.
    pub(super) fn open(&mut self, view: &link::View) {
        *self = Self {
            position: view.first_position(),
            // Until the new story has come, the old one stays on screen at the same step.
            step: self.step,
            shows_proofs: view.proofs,
            chapters: view.chapters,
            practice: view.practice.then(|| Practice::from_link(view.answers.clone())),
            speed: self.speed,
            ..Self::default()
        };
    }

    /// Starts an exercise whose story is still being computed.
    pub(super) fn assign(&mut self, assignment: Assignment, linked_answers: Vec<Answer>) {
        self.position = Position::start();
        self.practice = Some(Practice::of_exercise(assignment, linked_answers));
    }

    /// Moves the player to the story of an edited document, and drops whatever applied only to the old story.
    pub(super) fn switch_to(&mut self, story: &Story) {
        let step = story.route(self.chapters, self.shows_proofs).find(&self.position);
        self.step = step;
        // A step's number would mean something else after the next edit.
        if matches!(self.position, Position::Numbered(_)) {
            self.position = story.position_of(step);
        }
        self.decomposition = 0;
        self.extra_trace = None;
        // A shift or a window names times and a task of the old story. The numbers of a packing depend on no story.
        self.inspection.take_if(|inspection| !matches!(inspection, Inspection::Packing { .. }));
        if let Some(practice) = &self.practice {
            // An outcome that was on screen before the edit is not asked for now.
            let is_past = practice.plan().is_some() && !practice.is_asking();
            self.begin_practice(story, step + usize::from(is_past));
            self.go_to(story, step);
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

    pub(super) fn add_trace(&mut self, trace: Trace) {
        self.extra_trace = Some(Shared::new(trace));
    }

    /// Whether the step's outcome is hidden until the user answers.
    fn is_asking(&self) -> bool {
        self.practice.as_ref().is_some_and(Practice::is_asking)
    }

    /// Goes no further than the first question that has yet to be answered.
    fn go_to(&mut self, story: &Story, step: usize) {
        let step = self.route(story).nearest(step);
        let step = self.frontier().map_or(step, |frontier| step.min(frontier));
        let step = if self.is_proof_closed(story, step) { story.claim_of(step) } else { step };
        // The numbers that the user chose for the packing apply to all the steps that show the packing.
        let shows_packing = matches!(story.steps[story.claim_of(step)], Step::Packing | Step::Lemma9);
        self.inspection.take_if(|inspection| !(shows_packing && matches!(inspection, Inspection::Packing { .. })));
        self.position = story.position_of(step);
        self.step = step;
        self.decomposition = 0;
        if let Some(practice) = &mut self.practice {
            practice.arrive_at(step);
        }
        if self.route(story).after(step).is_none() || self.is_asking() {
            self.pause();
        }
    }

    /// The first question that has yet to be answered.
    fn frontier(&self) -> Option<usize> {
        self.practice.as_ref()?.frontier()
    }

    /// Begins a new run of practice with the questions from `start` on.
    fn begin_practice(&mut self, story: &Story, start: usize) {
        self.practice.get_or_insert_default().begin(story, self.chapters, start);
        self.go_to(story, start);
    }
}
