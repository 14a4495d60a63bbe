//! The sets beside the slots: in chapter 5, each grows as its tasks land.

use crate::story::panels::LowerPanel;
use crate::story::scene::{Scene, SetsShown};
use crate::story::step::Phase;
use crate::story::timeline::Story;

/// To be laid over a scene of chapter 5.
pub fn show(story: &Story, scene: &mut Scene, decomposition: usize) {
    let sets = &story.chain[decomposition].sets;
    for (index, set) in sets.iter().enumerate() {
        for &task in &set.tasks {
            if scene.is_placed(story, task) {
                scene.known.set_of[task] = Some(index);
            }
        }
    }
    scene.known.sets = Some(SetsShown { decomposition, set: sets.len() - 1, phase: Phase::Conclude });
    // The timeline has not introduced the notation of the sets yet.
    scene.uses_notation = false;
    scene.lower = Some(LowerPanel::Sets { is_growing: false });
}
