//! A random walk that searches for a sketch (a small instance) with a high score. It follows the Metropolis rule: it
//! always accepts a change that raises the score, and sometimes accepts a change that lowers the score.

use super::quick;
use super::sketch::Sketch;
use crate::explore::random::RandomNumbers;

/// The chance that the walk accepts a change is halved for every `HALVING` points by which the change lowers the score.
pub const HALVING: i32 = 16;

pub struct Evaluation {
    pub lmax: i32,
    /// The score that guides the walk. Lmax alone rarely changes, so the score has two more terms. One is the total
    /// lateness of the tasks. The other measures how much later the tasks finish in the algorithm's schedule than in
    /// the witness, which is the sketch's schedule that meets every due date.
    pub pressure: i32,
}

impl Evaluation {
    pub fn of(sketch: &Sketch) -> Self {
        let completion = quick::completion(sketch);
        let (mut lmax, mut lateness, mut lag) = (i32::from(i8::MIN), 0, 0);
        for (task, &slot) in completion[..sketch.size].iter().enumerate() {
            let late = i32::from(slot) - i32::from(sketch.due[task]);
            lmax = lmax.max(late);
            lateness += late;
            lag += i32::from(slot) - i32::from(sketch.witness[task]);
        }
        Self { lmax, pressure: HALVING * (2 * lmax + 2 * lateness + 3 * lag) }
    }
}

pub struct Walk {
    pub sketch: Sketch,
    score: i32,
}

impl Walk {
    pub fn new(sketch: Sketch) -> Self {
        Self { sketch, score: i32::MIN }
    }

    /// Scores one changed sketch, and moves to it if the Metropolis rule accepts it. `change` is retried until it
    /// returns true.
    pub fn step(
        &mut self,
        random: &mut RandomNumbers,
        change: impl Fn(&mut Sketch, &mut RandomNumbers) -> bool,
        score: impl FnOnce(&Sketch) -> i32,
    ) {
        let mut sketch = self.sketch.clone();
        while !change(&mut sketch, random) {
            sketch.clone_from(&self.sketch);
        }
        let score = score(&sketch);
        if score + random.exponential(HALVING) >= self.score {
            *self = Self { sketch, score };
        }
    }
}
