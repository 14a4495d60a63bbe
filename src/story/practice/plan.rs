//! The questions of one run of practice, or of an exercise.
//!
//! A receipt lists its answers in the order of its exercise's questions, so **what an exercise asks is part of the
//! receipt format**.

use super::kind::QuestionKind;
use crate::explore::variant::needs;
use crate::model::Chapters;
use crate::model::exercise::Topics;
use crate::story::outline::Theorem;
use crate::story::timeline::Story;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Planned {
    pub step: usize,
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
pub fn plan(story: &Story, scope: Scope, start: usize) -> Vec<Planned> {
    let mut questions: Vec<Planned> = Vec::new();
    for step in start..story.steps.len() {
        let Some(kind) = QuestionKind::at(story, step) else { continue };
        let is_in_scope = scope.chapters.has(story.chapter_of(step).number()) && scope.topics.has(kind.topic());
        let is_used_up =
            scope.is_rationed && questions.iter().filter(|asked| asked.kind == kind).count() == ration(kind);
        if is_in_scope && !is_used_up {
            questions.push(Planned { step, kind });
        }
    }
    questions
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
        // An exercise always follows Garey and Johnson's algorithm.
        QuestionKind::Priority => 0,
        // It has the same order as the first.
        QuestionKind::Order(Theorem::ByDue) => 0,
    }
}
