//! The player during practice: going from question to question, and holding back what would answer one.

use super::Player;
use crate::model::exercise::{Answer, Topic};
use crate::story::practice::Planned;
use crate::story::{Chapter, Inspection, Moment, Story};

impl Player {
    /// Whether practice is on and has yet to be finished.
    pub fn has_open_questions(&self) -> bool {
        self.practice.as_ref().is_some_and(|practice| !practice.is_finished())
    }

    /// Whether the step's asides would give answers away: those of the search show whole schedules.
    pub fn has_closed_asides(&self, story: &Story) -> bool {
        self.has_open_questions() && story.steps[self.step(story)].chapter() == Chapter::Search
    }

    /// Any shift shows its reductions, and any window what it forces.
    pub(super) fn inspection_reveals_answers(&self, inspection: Option<Inspection>) -> bool {
        let Some(practice) = &self.practice else { return false };
        let is_about_dates = |question: &Planned| matches!(question.kind.topic(), Topic::Shift | Topic::DueDates);
        matches!(inspection, Some(Inspection::Shift { .. } | Inspection::Window(_)))
            && practice.open_questions().iter().any(is_about_dates)
    }

    pub(super) fn restart_practice(&mut self, story: &Story) {
        let first = self.practice.as_ref().and_then(|practice| practice.questions().first());
        self.begin_practice(story, first.map(|question| question.moment).unwrap_or_default());
    }

    pub(super) fn resume_practice(&mut self, story: &Story, start: Moment, answers: Vec<Answer>) {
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
    pub(super) fn go_to_next_question(&mut self, story: &Story) {
        self.go_to(story, self.frontier().unwrap_or(Moment::of_step(story.last_step())));
    }

    pub(super) fn reveal_answer(&mut self, story: &Story) {
        let moment = self.moment(story);
        if let Some(practice) = &mut self.practice {
            practice.reveal(story, moment);
        }
    }
}
