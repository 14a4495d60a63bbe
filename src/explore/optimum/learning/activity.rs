//! How often each task has been to blame for recent dead ends (the VSIDS heuristic of SAT solvers).
//!
//! The scores use only basic arithmetic, which rounds alike on every platform.

/// Each dead end weighs this many times as much as the one before. This is MiniSat's usual rate.
const GROWTH: f64 = 1.05;
/// All scores are scaled down when the weight passes this, so that they never overflow.
const MAX_WEIGHT: f64 = 1e100;

pub struct Activity {
    scores: Vec<f64>,
    /// The weight of the next dead end.
    weight: f64,
}

impl Activity {
    pub fn new(tasks: usize) -> Self {
        // The scores start above zero, so that multiples of them can be compared.
        Self { scores: vec![1.0; tasks], weight: 1.0 }
    }

    pub fn of(&self, task: usize) -> f64 {
        self.scores[task]
    }

    /// Records a dead end. A task is listed once for each of its bounds that was to blame.
    pub fn record(&mut self, blamed: &[usize]) {
        for &task in blamed {
            self.scores[task] += self.weight;
        }
        self.weight *= GROWTH;
        if self.weight > MAX_WEIGHT {
            self.scores.iter_mut().for_each(|score| *score *= 1.0 / MAX_WEIGHT);
            self.weight = 1.0;
        }
    }
}

#[test]
fn a_recent_dead_end_outweighs_thousands_of_old_ones() {
    let mut activity = Activity::new(3);
    (0..20_000).for_each(|_| activity.record(&[0]));
    (0..100).for_each(|_| activity.record(&[2]));
    activity.record(&[1]);
    assert!(activity.of(0) < activity.of(1) && activity.of(1) < activity.of(2) && activity.of(2).is_finite());
}
