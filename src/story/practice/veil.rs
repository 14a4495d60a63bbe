//! Keeps out of a scene what a later question asks for.

use super::plan::Planned;
use crate::model::exercise::Topic;
use crate::story::chapter::Chapter;
use crate::story::panels::MainPanel;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;

/// `open` are the questions that have yet to be answered.
pub fn veil(story: &Story, scene: &mut Scene, open: &[Planned]) {
    let is_open = |topic: Topic| open.iter().any(|question| question.kind.topic() == topic);
    if scene.chapter == Chapter::Search && is_open(Topic::DueDates) {
        undo_reductions(story, scene);
    }
    if let MainPanel::Dates(dates) = &mut scene.main
        && is_open(Topic::DueDates)
    {
        dates.has_window_picker = false;
    }
}

/// A shift that works would show the due dates that chapter 3 goes on to find.
fn undo_reductions(story: &Story, scene: &mut Scene) {
    if let Some(delta) = scene.known.delta
        && delta >= story.solution().delta
    {
        scene.known.due = Some(story.instance.tasks().iter().map(|task| task.due + delta).collect());
        scene.marks.tasks.fill(Mark::None);
    }
}
