//! Which of the headline results the timeline has reached.

use super::chapter::Chapter;
use super::scene::Scene;
use super::timeline::Story;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Disclosure {
    pub delta: bool,
    pub lmax: bool,
    pub optimum: bool,
}

impl Disclosure {
    pub const ALL: Self = Self { delta: true, lmax: true, optimum: true };
}

impl Story {
    pub fn disclosure(&self, scene: &Scene) -> Disclosure {
        let has_reached = |step: usize| scene.step > step || (scene.step == step && !scene.is_asking);
        // Each is found at the last step of its chapter.
        let has_ended = |chapter: Chapter| has_reached(self.chapter_steps(chapter).end - 1);
        let lmax = has_ended(Chapter::Slots);
        // A schedule that meets the lower bound is known to be optimal at once.
        let optimum = if self.has_delay() { has_ended(Chapter::Guarantee) } else { lmax };
        Disclosure { delta: has_ended(Chapter::Search), lmax, optimum }
    }
}
