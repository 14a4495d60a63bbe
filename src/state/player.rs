//! The playhead, and everything else that decides which scene of a story is on show.

use std::rc::Rc;

use crate::algorithm::due_dates::Trace;
use crate::formats::link::{StepChoice, View};
use crate::story::Chapter;
use crate::story::practice::{self, Response, Verdict};
use crate::story::{Inspection, Mark, Phase, Position, Scene, Step, Story, Viewpoint};

pub const SPEEDS: [(&str, f64); 6] = [("¼", 0.25), ("½", 0.5), ("1", 1.0), ("2", 2.0), ("4", 4.0), ("8", 8.0)];

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Toggle,
    /// The timer's next step.
    Tick,
    Forward,
    Back,
    GoTo(Position),
    /// Plays the slots from an empty chart.
    Replay,
    Speed(usize),
    Inspect(Option<Inspection>),
    /// Shows another decomposition of the chain.
    Link(usize),
    Practice(bool),
    /// Adds a task to the response, or takes it out.
    Pick(usize),
    Respond(Response),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Practice {
    /// Whether a question at the current step is still open.
    pub is_asking: bool,
    pub picked: Vec<usize>,
    pub verdict: Option<Verdict>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    pub position: Position,
    pub is_playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub link: usize,
    pub inspection: Option<Inspection>,
    pub practice: Option<Practice>,
    pub extra_trace: Option<Rc<Trace>>,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            position: Position::End,
            is_playing: false,
            speed: 2,
            link: 0,
            inspection: None,
            practice: None,
            extra_trace: None,
        }
    }
}

impl Player {
    /// Paused where a link asks for. An exercise starts at the beginning.
    pub fn open(&mut self, view: &View) {
        let position = match view.step {
            Some(StepChoice::At(step)) => Position::Step(step),
            None if view.practice => Position::Step(0),
            _ => Position::End,
        };
        let practice = view.practice.then(|| Practice { is_asking: true, ..Practice::default() });
        *self = Self { position, practice, speed: self.speed, ..Self::default() };
    }

    /// Drops what was about the story before an edit.
    pub fn adopt(&mut self, story: &Story) {
        if matches!(self.position, Position::Step(_)) {
            self.position = Position::of_step(story, self.step(story));
        }
        (self.link, self.extra_trace) = (0, None);
        if let Some(practice) = &mut self.practice {
            *practice = Practice { is_asking: practice.is_asking, ..Practice::default() };
        }
    }

    pub fn step(&self, story: &Story) -> usize {
        self.position.step(story)
    }

    fn is_veiled(&self, story: &Story) -> bool {
        self.practice.as_ref().is_some_and(|practice| practice.is_asking)
            && practice::asks(story.steps[self.step(story)])
    }

    pub fn scene(&self, story: &Story) -> Scene {
        let (step, veiled) = (self.step(story), self.is_veiled(story));
        story.scene(Viewpoint {
            step,
            is_asking: veiled,
            inspection: self.inspection,
            decomposition: self.link,
            extra_trace: self.extra_trace.as_deref(),
        })
    }

    /// The whole schedule, for the tools to work beside. The sets show only once they have been reached.
    pub fn finished_scene(&self, story: &Story) -> Scene {
        let sets = story.chapter_steps(Chapter::Decomposition).start;
        let step = if self.step(story) < sets { sets - 1 } else { story.last_step() };
        let mut scene = story.scene(Viewpoint { step, decomposition: self.link, ..Viewpoint::default() });
        // The tools have a use of their own for the highlighter.
        scene.marks.tasks.fill(Mark::None);
        scene
    }

    /// The first step that practice asks about, while it lies ahead in an exercise.
    pub fn first_question(&self, story: &Story) -> Option<usize> {
        self.practice.as_ref()?;
        story.steps.iter().position(|&step| practice::asks(step)).filter(|&first| self.step(story) < first)
    }

    /// How long playback rests on the current step. Long chapters go faster, so that none drags.
    pub fn dwell_milliseconds(&self, story: &Story) -> u32 {
        let step = story.steps[self.step(story)];
        let reading: f64 =
            if matches!(step, Step::Fill(_) | Step::Append { .. } | Step::Rule) { 1200.0 } else { 2400.0 };
        let share = 30_000.0 / story.chapter_steps(step.chapter()).len() as f64;
        (reading.min(share).max(160.0) / SPEEDS[self.speed].1) as u32
    }

    fn go(&mut self, story: &Story, step: usize, asks: bool) {
        self.position = Position::of_step(story, step);
        (self.link, self.inspection) = (0, None);
        if let Some(practice) = &mut self.practice {
            *practice = Practice { is_asking: asks, ..Practice::default() };
        }
        self.is_playing &= self.position != Position::End && !self.is_veiled(story);
    }

    fn forward(&mut self, story: &Story) {
        match (self.is_veiled(story), &mut self.practice) {
            (true, Some(practice)) => *practice = Practice::default(),
            _ => self.go(story, self.step(story) + 1, true),
        }
    }

    fn show_link(&mut self, story: &Story, link: usize) {
        let begin = Step::Decompose { decomposition: link, set: 0, phase: Phase::Begin };
        let is_wanted = |step: &Step| match story.steps[self.step(story)] {
            Step::Decompose { .. } => *step == begin,
            Step::Lemma { .. } => *step == Step::Lemma { decomposition: link, claim: 0 },
            _ => false,
        };
        match story.steps.iter().position(is_wanted) {
            Some(step) => self.go(story, step, true),
            None => self.link = link,
        }
    }

    pub fn control(&mut self, story: &Story, control: Control) {
        let step = self.step(story);
        if matches!(
            control,
            Control::Forward | Control::Back | Control::GoTo(_) | Control::Inspect(_) | Control::Link(_)
        ) {
            self.is_playing = false;
        }
        match control {
            Control::Toggle if self.is_playing => self.is_playing = false,
            Control::Toggle => {
                self.is_playing = true;
                if step == story.last_step() { self.go(story, 0, true) } else { self.forward(story) }
            }
            Control::Tick if !self.is_playing => {}
            Control::Tick | Control::Forward => self.forward(story),
            Control::Back => self.go(story, step.saturating_sub(1), false),
            Control::GoTo(position) => {
                self.position = position;
                self.go(story, self.step(story), true);
            }
            Control::Replay => {
                self.is_playing = true;
                self.go(story, story.chapter_steps(Chapter::Slots).start, true);
            }
            Control::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Control::Inspect(inspection) => self.inspection = inspection,
            Control::Link(link) => self.show_link(story, link),
            Control::Practice(is_on) => {
                self.practice = is_on.then(Practice::default);
                let first_question = story.steps.iter().position(|&step| practice::asks(step));
                self.go(story, first_question.filter(|_| is_on && step == story.last_step()).unwrap_or(step), true);
            }
            Control::Pick(task) => {
                if let Some(practice) = &mut self.practice {
                    super::selection::toggle(&mut practice.picked, task);
                    practice.verdict = None;
                }
            }
            Control::Respond(response) => {
                if let (true, Some(practice)) = (self.is_veiled(story), &mut self.practice) {
                    practice.verdict = practice::judge(story, story.steps[step], &response);
                    practice.is_asking = !matches!(practice.verdict, Some(Ok(_)));
                }
            }
        }
    }
}
