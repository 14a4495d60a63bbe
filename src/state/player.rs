//! The playhead, and everything else that decides which scene of a story is on show.

use super::practice::Practice;
use super::shared::Shared;
use crate::algorithm::due_dates::Trace;
use crate::formats::link::{self, StepChoice};
use crate::homework::Assignment;
use crate::model::Chapters;
use crate::model::exercise::{Answer, Response, Topic};
use crate::story::practice::{self, Planned};
use crate::story::{Chapter, Inspection, Mark, Moment, Phase, Position, Scene, Step, Story, Viewpoint};

pub struct Speed {
    pub label: &'static str,
    factor: f64,
}

pub const SPEEDS: [Speed; 6] = [
    Speed { label: "¼", factor: 0.25 },
    Speed { label: "½", factor: 0.5 },
    Speed { label: "1", factor: 1.0 },
    Speed { label: "2", factor: 2.0 },
    Speed { label: "4", factor: 4.0 },
    Speed { label: "8", factor: 8.0 },
];
const NORMAL_SPEED: usize = 2;

/// How long playback rests, at normal speed, on a step that is mostly watched and on one that has to be read.
const MILLISECONDS_TO_WATCH: f64 = 1200.0;
const MILLISECONDS_TO_READ: f64 = 2400.0;
/// A move of the proof has more to read, and a picture to study.
const MILLISECONDS_FOR_A_PART: f64 = 6000.0;
/// Long chapters go faster, so that none drags, but no step goes by unseen.
const MOST_MILLISECONDS_PER_CHAPTER: f64 = 30_000.0;
const LEAST_MILLISECONDS_PER_STEP: f64 = 160.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    PlayOrPause,
    /// The timer's next step.
    Tick,
    Forward,
    Back,
    GoTo(Position),
    /// A part of the current step; 0 is the step itself.
    GoToPart(usize),
    /// Plays the slots from an empty chart, beside the sets.
    Replay,
    /// Plays from the first step, with the sets beside the slots.
    Watch,
    ShowSetsEarly(bool),
    /// An index into [`SPEEDS`].
    SetSpeed(usize),
    Inspect(Option<Inspection>),
    /// An index into the story's chain.
    ShowDecomposition(usize),
    SetPractice(bool),
    /// Asks the same questions again.
    RestartPractice,
    /// Takes up a run that began at `start`.
    ResumePractice {
        start: Moment,
        answers: Vec<Answer>,
    },
    NextQuestion,
    /// Shows the answer, which forfeits the question.
    Reveal,
    /// Adds a task or a claim to the response, or takes it out.
    Pick(usize),
    Respond(Response),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    position: Position,
    /// Within the step at `position`.
    part: usize,
    /// Those that are on the timeline.
    chapters: Chapters,
    is_playing: bool,
    speed: usize,
    shows_sets_early: bool,
    decomposition: usize,
    inspection: Option<Inspection>,
    practice: Option<Practice>,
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

    /// Stays at the moment on show.
    pub(super) fn restore_chapters(&mut self, story: &Story) {
        let moment = self.moment(story);
        self.position = Position::of_step(story, moment.step);
        self.part = moment.part;
        self.chapters = Chapters::default();
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    /// An index into [`SPEEDS`].
    pub fn speed(&self) -> usize {
        self.speed
    }

    /// Which decomposition of the chain the steps without one of their own show.
    pub fn decomposition(&self) -> usize {
        self.decomposition
    }

    pub fn inspection(&self) -> Option<Inspection> {
        self.inspection
    }

    /// `None` unless practice is switched on.
    pub fn practice(&self) -> Option<&Practice> {
        self.practice.as_ref()
    }

    /// The exercise that is being done.
    pub fn assignment(&self) -> Option<&Shared<Assignment>> {
        self.practice.as_ref()?.assignment()
    }

    /// Whether practice is on and has yet to be finished.
    pub fn has_open_questions(&self) -> bool {
        self.practice.as_ref().is_some_and(|practice| !practice.is_finished())
    }

    /// Whether the step's asides would give answers away: those of the search show whole schedules.
    pub fn has_closed_asides(&self, story: &Story) -> bool {
        self.has_open_questions() && story.steps[self.step(story)].chapter() == Chapter::Search
    }

    /// How long playback rests on the current step. `None` while it is paused.
    pub fn step_milliseconds(&self, story: &Story) -> Option<u32> {
        if !self.is_playing {
            return None;
        }
        let step = story.steps[self.step(story)];
        let wanted = match step {
            Step::Fill(_) | Step::Append { .. } | Step::Rule => MILLISECONDS_TO_WATCH,
            _ => MILLISECONDS_TO_READ,
        };
        let share_of_chapter = MOST_MILLISECONDS_PER_CHAPTER / story.chapter_steps(step.chapter()).len() as f64;
        let is_hurried = share_of_chapter < MILLISECONDS_TO_WATCH;
        let at_normal_speed = if self.moment(story).part > 0 && !is_hurried {
            MILLISECONDS_FOR_A_PART
        } else {
            wanted.min(share_of_chapter).max(LEAST_MILLISECONDS_PER_STEP)
        };
        Some((at_normal_speed / SPEEDS[self.speed].factor) as u32)
    }

    pub(super) fn scene(&self, story: &Story) -> Scene {
        let Moment { step, part } = self.moment(story);
        let mut scene = story.scene(Viewpoint {
            step,
            part,
            is_asking: self.is_asking(),
            inspection: self.inspection,
            decomposition: self.decomposition,
            // They would give away the answers.
            shows_sets_early: self.shows_sets_early && self.practice.is_none(),
            extra_trace: self.extra_trace.as_deref(),
        });
        if let Some(practice) = &self.practice {
            practice::veil(story, &mut scene, practice.open_questions());
        }
        scene
    }

    /// The whole schedule, for the tools to work beside. The sets show only once they have been reached.
    pub(super) fn finished_scene(&self, story: &Story) -> Scene {
        let start_of_sets = story.chapter_steps(Chapter::Decomposition).start;
        let step = if self.step(story) < start_of_sets { start_of_sets - 1 } else { story.last_step() };
        let mut scene = story.scene(Viewpoint { step, decomposition: self.decomposition, ..Viewpoint::default() });
        // The tools have a use of their own for the highlighter.
        scene.marks.tasks.fill(Mark::None);
        scene
    }

    /// Paused where a link asks for. An exercise starts at the beginning.
    pub(super) fn open(&mut self, view: &link::View) {
        let position = match view.step {
            Some(StepChoice::At(step)) => Position::Step(step),
            None if view.practice => Position::Step(0),
            _ => Position::End,
        };
        let practice = view.practice.then(Practice::from_link);
        *self =
            Self { position, part: view.part, chapters: view.chapters, practice, speed: self.speed, ..Self::default() };
    }

    /// For the story that is on its way.
    pub(super) fn assign(&mut self, assignment: Assignment) {
        self.wait_at(Position::Step(0));
        self.practice = Some(Practice::of_exercise(assignment));
    }

    /// Drops what was about the story before an edit.
    pub(super) fn switch_to(&mut self, story: &Story) {
        // A step's number would mean something else after the next edit.
        let moment = self.moment(story);
        if matches!(self.position, Position::Step(_)) {
            self.position = Position::of_step(story, moment.step);
        }
        self.part = moment.part;
        self.decomposition = 0;
        self.extra_trace = None;
        if let Some(practice) = &self.practice {
            // An outcome that was on show before the edit is not asked for now.
            let is_past = practice.plan().is_some() && !practice.is_asking();
            let next = if is_past { story.after(moment) } else { None };
            self.begin_practice(story, next.unwrap_or(moment));
            self.go_to(story, moment);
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

    pub(super) fn control(&mut self, story: &Story, control: Control) {
        match control {
            Control::PlayOrPause => self.play_or_pause(story),
            Control::Tick => {
                if self.is_playing {
                    self.forward(story);
                }
            }
            Control::Forward => {
                self.pause();
                self.forward(story);
            }
            Control::Back => {
                self.pause();
                self.go_to(story, story.route(self.chapters).before(self.moment(story)).unwrap_or_default());
            }
            Control::GoTo(position) => {
                self.pause();
                self.go_to(story, position.moment(story));
            }
            Control::GoToPart(1..) if self.has_closed_asides(story) => {}
            Control::GoToPart(part) => {
                self.pause();
                self.go_to(story, story.clamp(Moment { part, ..self.moment(story) }));
            }
            Control::Replay => self.play_from(story, Chapter::Slots),
            Control::Watch => self.play_from(story, Chapter::Releases),
            Control::ShowSetsEarly(shows) => self.shows_sets_early = shows,
            Control::SetSpeed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Control::Inspect(inspection) if self.inspection_would_tell(inspection) => {}
            Control::Inspect(inspection) => {
                self.pause();
                self.inspection = inspection;
            }
            Control::ShowDecomposition(decomposition) => {
                self.pause();
                self.show_decomposition(story, decomposition);
            }
            Control::SetPractice(true) if self.practice.is_some() => {}
            Control::SetPractice(true) => self.begin_practice(story, self.moment(story)),
            Control::SetPractice(false) => self.end_practice(),
            Control::RestartPractice => {
                let first = self.practice.as_ref().and_then(|practice| practice.questions().first());
                self.begin_practice(story, first.map(|question| question.moment).unwrap_or_default());
            }
            Control::ResumePractice { start, answers } => self.resume_practice(story, start, answers),
            Control::NextQuestion => self.go_to_next_question(story),
            Control::Reveal => self.reveal_answer(story),
            Control::Pick(choice) => {
                if let Some(practice) = &mut self.practice {
                    practice.pick(choice);
                }
            }
            Control::Respond(response) => {
                let moment = self.moment(story);
                if let Some(practice) = &mut self.practice {
                    practice.respond(story, moment, response);
                }
            }
        }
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
        // The numbers chosen for the pouring serve all its parts.
        let is_same_step = moment.step == self.step(story);
        if !(is_same_step && matches!(self.inspection, Some(Inspection::Pouring { .. }))) {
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

    fn reveal_answer(&mut self, story: &Story) {
        let moment = self.moment(story);
        if let Some(practice) = &mut self.practice {
            practice.reveal(story, moment);
        }
    }

    fn forward(&mut self, story: &Story) {
        let is_homework = self.practice.as_ref().is_some_and(Practice::is_homework);
        if is_homework && self.frontier() == Some(self.moment(story)) {
            self.pause();
        } else if self.is_asking() {
            self.reveal_answer(story);
        } else {
            let route = story.route(self.chapters);
            self.go_to(story, route.after(self.moment(story)).unwrap_or(story.end_of_step(route.last_step())));
        }
    }

    fn play_from(&mut self, story: &Story, chapter: Chapter) {
        self.is_playing = true;
        self.shows_sets_early = true;
        self.go_to(story, Position::start_of(chapter).moment(story));
    }

    fn play_or_pause(&mut self, story: &Story) {
        if self.is_playing {
            return self.pause();
        }
        self.is_playing = true;
        if self.step(story) == story.route(self.chapters).last_step() {
            self.go_to(story, Moment::default());
        } else {
            self.forward(story);
        }
    }

    /// Where each decomposition has steps of its own, this goes to the first of them.
    fn show_decomposition(&mut self, story: &Story, decomposition: usize) {
        let first_step = match story.steps[self.step(story)] {
            Step::Decompose { .. } => Some(Step::Decompose { decomposition, set: 0, phase: Phase::Begin }),
            Step::Lemma { .. } => Some(Step::Lemma { decomposition, claim: 0 }),
            _ => None,
        };
        match story.steps.iter().position(|&step| Some(step) == first_step) {
            Some(step) => self.go_to(story, Moment::of_step(step)),
            None => self.decomposition = decomposition,
        }
    }

    fn frontier(&self) -> Option<Moment> {
        self.practice.as_ref()?.frontier()
    }

    /// Begins a new run with the questions from `start` on.
    fn begin_practice(&mut self, story: &Story, start: Moment) {
        self.practice.get_or_insert_default().begin(story, self.chapters, start);
        self.go_to(story, story.clamp(start));
    }

    fn resume_practice(&mut self, story: &Story, start: Moment, answers: Vec<Answer>) {
        let here = self.moment(story);
        let has_begun = !answers.is_empty();
        self.begin_practice(story, start);
        let Some(practice) = &mut self.practice else { return };
        practice.add_answers(story, answers);
        if has_begun {
            self.go_to_next_question(story);
        } else {
            self.go_to(story, here);
        }
    }

    /// Or to the end, after the last.
    fn go_to_next_question(&mut self, story: &Story) {
        self.go_to(story, self.frontier().unwrap_or(Moment::of_step(story.last_step())));
    }

    /// Any shift shows its reductions, and any window what it forces.
    fn inspection_would_tell(&self, inspection: Option<Inspection>) -> bool {
        let Some(practice) = &self.practice else { return false };
        let is_about_dates = |question: &Planned| matches!(question.kind.topic(), Topic::Shift | Topic::DueDates);
        matches!(inspection, Some(Inspection::Shift { .. } | Inspection::Window(_)))
            && practice.open_questions().iter().any(is_about_dates)
    }
}
