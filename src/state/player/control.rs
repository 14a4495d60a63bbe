//! What the user can ask of the player, and how each request moves it.

use super::Player;
use super::pace::SPEEDS;
use crate::model::Position;
use crate::model::exercise::{Answer, Response};
use crate::state::practice::Practice;
use crate::story::{Chapter, Inspection, Phase, Step, Story};

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    PlayOrPause,
    /// The timer's next step.
    Tick,
    Forward,
    Back,
    GoTo(Position),
    /// Goes to the step with this index in the story.
    GoToStep(usize),
    GoToChapter(Chapter),
    ShowProofs(bool),
    /// Plays the slots from an empty chart, beside the sets.
    Replay,
    /// Plays from the first step, with the sets beside the slots.
    Watch,
    ShowSetsEarly(bool),
    /// Sets the playback speed, as an index into [`SPEEDS`].
    SetSpeed(usize),
    Inspect(Option<Inspection>),
    /// Shows the decomposition with this index in the story's chain.
    ShowDecomposition(usize),
    SetPractice(bool),
    /// Asks the same questions again.
    RestartPractice,
    /// Switches practice on, with the questions from `start` on.
    ResumePractice {
        start: usize,
    },
    /// Replaces the answers by stored ones, and goes to the next question.
    TakeUpAnswers(Vec<Answer>),
    NextQuestion,
    /// Shows the answer, which forfeits the question.
    Reveal,
    /// Adds a task or a claim to the response, or takes it out.
    Pick(usize),
    Respond(Response),
}

impl Player {
    pub(in crate::state) fn control(&mut self, story: &Story, control: Control) {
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
                self.go_to(story, self.route(story).before(self.step(story)).unwrap_or_default());
            }
            Control::GoTo(_) | Control::GoToStep(_) | Control::GoToChapter(_) => {
                self.pause();
                self.go_to(story, self.destination(story, &control).unwrap_or_default());
            }
            Control::ShowProofs(shows) => self.shows_proofs = shows,
            Control::Replay => self.play_from(story, Chapter::Slots),
            Control::Watch => self.play_from(story, Chapter::Releases),
            Control::ShowSetsEarly(shows) => self.shows_sets_early = shows,
            Control::SetSpeed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Control::Inspect(inspection) if self.inspection_reveals_answers(inspection) => {}
            Control::Inspect(inspection) => {
                self.pause();
                self.inspection = inspection;
            }
            Control::ShowDecomposition(decomposition) => {
                self.pause();
                self.show_decomposition(story, decomposition);
            }
            Control::SetPractice(true) if self.practice.is_some() => {}
            Control::SetPractice(true) => self.switch_practice_on(story),
            Control::SetPractice(false) => self.switch_practice_off(story),
            Control::RestartPractice => self.restart_practice(story),
            Control::ResumePractice { start } => self.resume_practice(story, start),
            Control::TakeUpAnswers(answers) => self.take_up_answers(story, answers),
            Control::NextQuestion => self.go_to_next_question(story),
            Control::Reveal => self.reveal_answer(story),
            Control::Pick(choice) => {
                if let Some(practice) = &mut self.practice {
                    practice.pick(choice);
                }
            }
            Control::Respond(response) => {
                let step = self.step(story);
                if let Some(practice) = &mut self.practice {
                    practice.respond(story, step, response);
                }
            }
        }
    }

    /// Returns the step that a control jumps to, or `None` if the control is not a jump.
    pub(in crate::state) fn destination(&self, story: &Story, control: &Control) -> Option<usize> {
        match control {
            Control::GoTo(position) => Some(story.route(self.chapters, self.shows_proofs).find(position)),
            Control::GoToStep(step) => Some(*step),
            Control::GoToChapter(chapter) => Some(story.chapter_steps(*chapter).start),
            _ => None,
        }
    }

    fn forward(&mut self, story: &Story) {
        let is_homework = self.practice.as_ref().is_some_and(Practice::is_homework);
        if is_homework && self.frontier() == Some(self.step(story)) {
            self.pause();
        } else if self.is_asking() {
            self.reveal_answer(story);
        } else {
            let step = self.step(story);
            self.go_to(story, self.route(story).after(step).unwrap_or(step));
        }
    }

    fn play_from(&mut self, story: &Story, chapter: Chapter) {
        self.is_playing = true;
        self.shows_sets_early = true;
        self.go_to(story, story.chapter_steps(chapter).start);
    }

    fn play_or_pause(&mut self, story: &Story) {
        if self.is_playing {
            return self.pause();
        }
        self.is_playing = true;
        if self.route(story).after(self.step(story)).is_none() {
            self.go_to(story, 0);
        } else {
            self.forward(story);
        }
    }

    /// Shows another decomposition. In a chapter where each decomposition has its own steps, this goes to the first of
    /// those steps.
    fn show_decomposition(&mut self, story: &Story, decomposition: usize) {
        let first_step = match story.steps[self.step(story)] {
            Step::Decompose { .. } => Some(Step::Decompose { decomposition, set: 0, phase: Phase::Begin }),
            _ => None,
        };
        match story.steps.iter().position(|&step| Some(step) == first_step) {
            Some(step) => self.go_to(story, step),
            None => self.decomposition = decomposition,
        }
    }
}
