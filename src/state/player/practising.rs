//! Controls the player during practice. It moves between questions, and hides whatever would reveal an answer.

use super::Player;
use super::set_aside::HomeworkSetAside;
use crate::model::exercise::{Answer, Topic};
use crate::state::practice::Practice;
use crate::story::practice::Planned;
use crate::story::{Inspection, Step, Story};

impl Player {
    /// Whether practice is on and has yet to be finished.
    pub fn has_open_questions(&self) -> bool {
        self.practice.as_ref().is_some_and(|practice| !practice.is_finished())
    }

    /// Whether homework is being done and has yet to be finished.
    pub fn has_open_homework(&self) -> bool {
        self.has_open_questions() && self.practice.as_ref().is_some_and(Practice::is_homework)
    }

    /// Returns whether the proof of a step's claim is unavailable. In practice, the proofs about the search would
    /// reveal whole schedules.
    pub fn is_proof_closed(&self, story: &Story, step: usize) -> bool {
        let claim = story.steps[story.claim_of(step)];
        self.has_open_questions() && matches!(claim, Step::Range | Step::LowerBound)
    }

    /// Returns whether an inspection would answer an open question. A shift shows its reductions, and a window shows
    /// the due date that it forces.
    pub(super) fn inspection_reveals_answers(&self, inspection: Option<Inspection>) -> bool {
        let Some(practice) = &self.practice else { return false };
        let is_about_dates = |question: &Planned| matches!(question.kind.topic(), Topic::Shift | Topic::DueDates);
        matches!(inspection, Some(Inspection::Shift { .. } | Inspection::Window(_)))
            && practice.open_questions().iter().any(is_about_dates)
    }

    /// Starts practice. Finished homework is restored with its receipt, if the story still belongs to the homework's
    /// instance.
    pub(super) fn switch_practice_on(&mut self, story: &Story) {
        self.practice = self.homework_set_aside.as_ref().and_then(|homework| homework.practice_for(story));
        if self.practice.is_none() {
            self.begin_practice(story, self.step(story));
        }
    }

    pub(super) fn switch_practice_off(&mut self, story: &Story) {
        if let Some(mut practice) = self.practice.take().filter(Practice::is_homework) {
            practice.arrive_at(self.step(story));
            self.homework_set_aside = Some(HomeworkSetAside::new(practice, story));
        }
    }

    pub(super) fn restart_practice(&mut self, story: &Story) {
        self.begin_practice(story, self.practice.as_ref().and_then(Practice::start).unwrap_or_default());
    }

    pub(super) fn resume_practice(&mut self, story: &Story, start: usize) {
        let here = self.step(story);
        self.begin_practice(story, start);
        self.go_to(story, here);
    }

    pub(super) fn take_up_answers(&mut self, story: &Story, answers: Vec<Answer>) {
        if let Some(practice) = &mut self.practice {
            practice.set_answers(story, answers);
            self.go_to_next_question(story);
        }
    }

    /// Goes to the first unanswered question, or to the last step if all are answered.
    pub(super) fn go_to_next_question(&mut self, story: &Story) {
        self.go_to(story, self.frontier().unwrap_or(story.end()));
    }

    pub(super) fn reveal_answer(&mut self, story: &Story) {
        let step = self.step(story);
        if let Some(practice) = &mut self.practice {
            practice.reveal(story, step);
        }
    }
}
