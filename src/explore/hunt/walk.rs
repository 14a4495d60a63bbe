//! A random walk over sketches that climbs a score and now and then steps down (Metropolis).

use super::quick;
use super::sketch::Sketch;
use crate::explore::random::RandomNumbers;

/// Losing this much score halves the chance that a step is taken.
pub const HALVING: i32 = 16;

pub struct Evaluation {
    pub lmax: i32,
    /// The score that guides the walk. Lmax alone rarely changes, so the score also rises as the algorithm falls behind
    /// the witness, and as the due dates get closer to the algorithm's schedule.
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
