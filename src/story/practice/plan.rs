//! The questions of one run of practice, or of an exercise.
//!
//! A receipt lists its answers in the order of its exercise's questions, so **what an exercise asks is part of the
//! receipt format**.

use super::kind::QuestionKind;
use crate::explore::variant::needs;
use crate::model::Chapters;
use crate::model::exercise::Topics;
use crate::story::outline::Theorem;
use crate::story::part::Moment;
use crate::story::step::Step;
use crate::story::timeline::Story;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Planned {
    pub moment: Moment,
    pub kind: QuestionKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scope {
    pub topics: Topics,
    chapters: Chapters,
    /// Asks only the first few of each kind, so that all variants have the same questions.
    pub is_rationed: bool,
}

impl Scope {
    /// Every question of these chapters.
    pub fn of_chapters(chapters: Chapters) -> Self {
        Self { topics: Topics::ALL, chapters, is_rationed: false }
    }

    pub fn of_topics(topics: Topics, is_rationed: bool) -> Self {
        Self { topics, chapters: Chapters::default(), is_rationed }
    }
}

/// In the order of the timeline, from `start` on.
pub fn plan(story: &Story, scope: Scope, start: Moment) -> Vec<Planned> {
    let mut questions: Vec<Planned> = Vec::new();
    for step in start.step..story.steps.len() {
        if !scope.chapters.has(story.steps[step].chapter().number()) {
            continue;
        }
        for part in 0..=parts_that_may_ask(story, story.steps[step]) {
            let moment = Moment { step, part };
            let Some(kind) = QuestionKind::at(story, moment) else { continue };
            let is_used_up =
                scope.is_rationed && questions.iter().filter(|asked| asked.kind == kind).count() == ration(kind);
            if moment >= start && scope.topics.has(kind.topic()) && !is_used_up {
                questions.push(Planned { moment, kind });
            }
        }
    }
    questions
}

/// A lemma's parts ask nothing, and are slow to count.
fn parts_that_may_ask(story: &Story, step: Step) -> usize {
    if matches!(step, Step::Lemma { .. }) { 0 } else { story.parts(step).list.len() }
}

fn ration(kind: QuestionKind) -> usize {
    match kind {
        QuestionKind::Push => needs::PUSHES,
        QuestionKind::Cap => needs::CAPS,
        QuestionKind::Window => needs::WINDOWS,
        QuestionKind::Group => needs::GROUPS,
        QuestionKind::Slot => needs::SLOTS,
        QuestionKind::Tau | QuestionKind::Members => needs::SETS,
        QuestionKind::LowEnd | QuestionKind::Midpoint | QuestionKind::LeastShift => 1,
        QuestionKind::LeastSize
        | QuestionKind::WindowStart
        | QuestionKind::SavedSlots
        | QuestionKind::Order(Theorem::ByRelease) => 1,
        // It has the same order as the first.
        QuestionKind::Order(Theorem::ByDue) => 0,
    }
}
