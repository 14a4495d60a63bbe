//! Which of the headline results the timeline has reached.

use super::scene::Scene;
use super::step::{CountStep, Step};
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

/// Which terms the timeline has introduced. The results use plain words in place of the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Introduced {
    pub lmax: bool,
    pub delta: bool,
    pub theorems: bool,
    /// Never true if the story has only one decomposition.
    pub chain: bool,
}

impl Story {
    pub fn disclosure(&self, scene: &Scene) -> Disclosure {
        let lmax = self.has_reached(scene, Step::Lateness);
        // A schedule that meets the lower bound is known to be optimal at once.
        let optimum = match self.has_delay() {
            _ if !self.is_garey_johnson() => self.has_reached(scene, Step::Result),
            true => scene.step == self.last_step(),
            false => lmax,
        };
        Disclosure { delta: self.has_reached(scene, Step::ShiftFound), lmax, optimum }
    }

    pub fn introduced(&self, scene: &Scene) -> Introduced {
        let knows = |step: Step| (scene.uses_notation || scene.is_filling()) && self.has_reached(scene, step);
        let chain = self.chain.len() > 1 && knows(Step::Count { decomposition: 0, step: CountStep::Link });
        Introduced { chain, lmax: knows(Step::Goal), delta: knows(Step::Search), theorems: knows(Step::Theorem1) }
    }

    fn has_reached(&self, scene: &Scene, step: Step) -> bool {
        self.index_of(step).is_some_and(|index| scene.step >= index)
    }
}
