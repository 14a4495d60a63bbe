//! Chooses the kind of animation between two states.

use super::root::State;

pub const MILLISECONDS_FOR_A_STEP: u32 = 700;
const MILLISECONDS_FOR_AN_EDIT: u32 = 450;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    Forward,
    Back,
    /// The document has changed, or its new result has come.
    Edit,
    /// Another document has been opened, so nothing is animated.
    Cut,
}

impl Cue {
    /// Returns the cue for a change of state, or `None` if nothing needs to move.
    pub fn between(old: &State, new: &State) -> Option<Self> {
        let (old_snapshot, new_snapshot) = (old.history.present(), new.history.present());
        if old_snapshot != new_snapshot {
            return Some(if old_snapshot.id == new_snapshot.id { Self::Edit } else { Self::Cut });
        }
        let (before, after) = (old.lecture.shown()?, new.lecture.shown()?);
        if before.story != after.story {
            Some(if old.lecture.is_of_another_document() { Self::Cut } else { Self::Edit })
        } else if before.scene == after.scene || (before.scene.step == after.scene.step && old.terms != new.terms) {
            None
        } else if after.scene.step < before.scene.step {
            Some(Self::Back)
        } else {
            Some(Self::Forward)
        }
    }

    /// Returns the duration of the animation that leads to `state`.
    pub fn milliseconds(self, state: &State) -> u32 {
        let rest = state.lecture.shown().and_then(|lecture| state.player.step_milliseconds(&lecture.story));
        match (self, rest) {
            (Self::Cut, _) => 0,
            (Self::Edit, _) => MILLISECONDS_FOR_AN_EDIT,
            // During playback, the animation ends after at most two thirds of the step.
            (_, Some(rest)) => (rest * 2 / 3).min(MILLISECONDS_FOR_A_STEP),
            (_, None) => MILLISECONDS_FOR_A_STEP,
        }
    }
}
