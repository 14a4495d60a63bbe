//! What is learnt from a dead end must imply it: whatever keeps the arcs, the earlier nogoods and the learnt bounds
//! keeps the dead end's bounds too.
//!
//! The dead ends and the earlier nogoods are made up. A real search has so many other reasons to fail that a nogood
//! which has lost a bound is nearly always still true.

use fastrand::Rng;

use super::analysis::Analysis;
use super::arcs::ArcPropagator;
use super::bound::{Bound, Nogood, SlotIndex, WindowSide};
use super::nogoods::Nogoods;
use super::trail::{Trail, TrailEntry};
use crate::model::{Instance, Task};

const TASKS: usize = 4;
/// How many slots each window has at first.
const WIDTH: SlotIndex = 6;

/// A slot for each task.
type SlotAssignment = [SlotIndex; TASKS];

fn keeps_all(assignment: &SlotAssignment, bounds: &[Bound]) -> bool {
    bounds.iter().all(|&Bound { side, value }| {
        let slot = assignment[side.task()];
        if side == WindowSide::early(side.task()) { slot >= value } else { slot <= -value }
    })
}

/// A bound that narrows the task's window, unless that is down to one slot.
fn open_bound(rng: &mut Rng, trail: &Trail, task: usize) -> Option<Bound> {
    let by = Bound::by(task, rng.choice(trail.first_slot(task)..trail.last_slot(task))?);
    Some(if rng.bool() { by } else { by.negated() })
}

struct Puzzle {
    trail: Trail,
    arcs: ArcPropagator,
    nogoods: Nogoods,
    /// The assignments within the initial windows that violate no arc and no nogood.
    solutions: Vec<SlotAssignment>,
}

impl Puzzle {
    fn random(rng: &mut Rng) -> Self {
        let pairs = (0..TASKS).flat_map(|to| (0..to).map(move |from| (from, to)));
        let arcs: Vec<(usize, usize)> = pairs.filter(|_| rng.bool()).collect();
        let tasks = (0..TASKS).map(|task| Task::new(task.to_string(), 0, 0)).collect();
        let instance = Instance::new(1, tasks, arcs.clone()).unwrap();
        let windows: Vec<_> = (0..TASKS as SlotIndex).map(|first| first..=first + WIDTH - 1).collect();
        let trail = Trail::new(&windows);

        let assignment =
            |number: SlotIndex| std::array::from_fn(|task| task as SlotIndex + number / WIDTH.pow(task as u32) % WIDTH);
        let mut solutions: Vec<SlotAssignment> = (0..WIDTH.pow(TASKS as u32)).map(assignment).collect();
        solutions.retain(|slots| arcs.iter().all(|&(from, to)| slots[from] < slots[to]));
        let mut nogoods = Nogoods::new(TASKS);
        for _ in 0..rng.usize(..6) {
            let (left_out, also_left_out) = (rng.usize(..TASKS), rng.usize(..TASKS));
            let tasks = (0..TASKS).filter(|&task| task != left_out && task != also_left_out);
            let nogood: Nogood = tasks.filter_map(|task| open_bound(rng, &trail, task)).collect();
            solutions.retain(|slots| !keeps_all(slots, &nogood));
            nogoods.add(nogood, 1);
        }
        Self { arcs: ArcPropagator::new(instance.graph(), &trail), trail, nogoods, solutions }
    }

    /// Starts afresh, and stops early at a real dead end.
    fn guess_at_random(&mut self, rng: &mut Rng) -> Result<(), Nogood> {
        self.trail.undo_to(0);
        for _ in 0..rng.usize(2..=6) {
            let task = rng.usize(..TASKS);
            let Some(bound) = open_bound(rng, &self.trail, task) else { continue };
            self.trail.guess(bound);
            while let Some(change) = self.trail.next_to_follow() {
                self.arcs.push(change.bound.side, &mut self.trail)?;
                self.nogoods.follow(&change, &mut self.trail)?;
            }
        }
        Ok(())
    }

    /// Some of the bounds that hold, not always the tightest.
    fn made_up_dead_end(&self, rng: &mut Rng) -> Nogood {
        let some_bound = |change: &TrailEntry| {
            let value = rng.i32(change.old_value + 1..=change.bound.value);
            rng.bool().then_some(Bound { value, ..change.bound })
        };
        self.trail.changes().iter().filter_map(some_bound).collect()
    }
}

#[test]
fn the_learnt_bounds_imply_the_dead_end() {
    let mut rng = Rng::with_seed(4);
    let mut checked = 0;
    for _ in 0..200 {
        let mut puzzle = Puzzle::random(&mut rng);
        for _ in 0..30 {
            let dead_end = puzzle.guess_at_random(&mut rng).err().unwrap_or_else(|| puzzle.made_up_dead_end(&mut rng));
            let Some(learnt) = Analysis::new(&puzzle.trail, &puzzle.nogoods).learn(dead_end.clone()) else { continue };
            let is_counterexample =
                |slots: &&SlotAssignment| keeps_all(slots, &learnt.bounds) && !keeps_all(slots, &dead_end);
            assert_eq!(puzzle.solutions.iter().find(is_counterexample), None, "{:?} from {dead_end:?}", learnt.bounds);
            checked += 1;
        }
    }
    assert!(checked > 4000, "{checked}");
}
