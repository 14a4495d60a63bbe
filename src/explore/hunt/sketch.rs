//! A *sketch* is a small instance together with a *witness*: a schedule that meets every due date. Every change keeps
//! the witness valid, so L* ≤ 0 always holds, and a positive Lmax shows that the algorithm misses the optimum.

use crate::explore::random::RandomNumbers;
use crate::model::{Instance, Task, Time};

/// The maximum size of a sketch, so that a set of tasks fits in one `u64`.
pub const MAX_TASKS: usize = 64;
/// Every date of a sketch is below this.
pub const TIMES: usize = 128;
/// A randomly chosen due date is at most this many slots after the task's slot in the witness.
const MAX_SLACK: u8 = 3;

pub fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let task = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        task
    })
}

#[derive(Clone)]
pub struct Sketch {
    pub processors: usize,
    pub size: usize,
    /// The last slot that the witness may use.
    pub horizon: u8,
    pub release: [u8; MAX_TASKS],
    pub due: [u8; MAX_TASKS],
    pub predecessors: [u64; MAX_TASKS],
    /// The tasks in the order that breaks ties.
    pub order: [u8; MAX_TASKS],
    /// Each task's slot in a feasible schedule that meets every due date.
    pub witness: [u8; MAX_TASKS],
}

impl Sketch {
    pub fn empty(processors: usize) -> Self {
        Self {
            processors,
            size: 0,
            horizon: 1,
            release: [0; MAX_TASKS],
            due: [0; MAX_TASKS],
            predecessors: [0; MAX_TASKS],
            order: std::array::from_fn(|task| task as u8),
            witness: [0; MAX_TASKS],
        }
    }

    /// Builds a sketch from a small instance and a feasible schedule. The schedule need not meet the due dates until
    /// the sketch is repaired. Due dates far from the schedule are clamped. Returns `None` if the instance is too
    /// large.
    pub fn of(instance: &Instance, witness: &[Time]) -> Option<Self> {
        let horizon = witness.iter().max().map_or(1, |last| last + 1);
        if witness.len() > MAX_TASKS || horizon + Time::from(MAX_SLACK) >= TIMES as Time {
            return None;
        }
        let mut sketch = Self::empty(instance.processors());
        (sketch.size, sketch.horizon) = (witness.len(), horizon as u8);
        for (index, task) in instance.tasks().iter().enumerate() {
            sketch.release[index] = task.release as u8;
            sketch.due[index] = task.due.clamp(0, Time::from(sketch.horizon + MAX_SLACK)) as u8;
            sketch.witness[index] = witness[index] as u8;
        }
        instance.graph().arcs().for_each(|(from, to)| sketch.predecessors[to] |= 1 << from);
        Some(sketch)
    }

    /// Adds independent tasks in the earliest slots of the witness that have an idle processor, until there are `size`
    /// tasks.
    pub fn padded(mut self, size: usize) -> Self {
        let mut slot = 1;
        while self.size < size {
            while self.in_slot(slot).count_ones() as usize == self.processors {
                slot += 1;
            }
            (self.release[self.size], self.due[self.size], self.witness[self.size]) = (slot - 1, slot, slot);
            self.horizon = self.horizon.max(slot + 1);
            self.size += 1;
        }
        self
    }

    pub fn instance(&self) -> Option<Instance> {
        let task = |index: usize| Task::new(index.to_string(), self.release[index].into(), self.due[index].into());
        let arcs = (0..self.size).flat_map(|to| members(self.predecessors[to]).map(move |from| (from, to)));
        let order: Vec<usize> = self.order[..self.size].iter().map(|&task| task.into()).collect();
        Instance::new(self.processors, (0..self.size).map(task).collect(), arcs.collect()).ok()?.select(&order).ok()
    }

    pub fn tasks_where(&self, test: impl Fn(usize) -> bool) -> u64 {
        (0..self.size).fold(0, |set, task| set | u64::from(test(task)) << task)
    }

    fn in_slot(&self, slot: u8) -> u64 {
        self.tasks_where(|task| self.witness[task] == slot)
    }

    /// Makes one random change. Returns false if the chosen change cannot be applied.
    pub fn mutate(&mut self, random: &mut RandomNumbers) -> bool {
        let (task, other) = (random.below(self.size), random.below(self.size));
        let slot = self.witness[task];
        let slack = |random: &mut RandomNumbers| [0, 0, 0, 1, 1, 1, 2, MAX_SLACK][random.below(8)];
        let set = |date: &mut u8, value: u8| std::mem::replace(date, value) != value;
        match random.below(12) {
            0 | 1 => set(&mut self.release[task], (slot - 1).saturating_sub(slack(random))),
            2 | 3 => set(&mut self.due[task], slot + slack(random)),
            4..=6 => {
                let earlier = self.in_slot(slot.saturating_sub(1 + u8::from(random.one_in(4))));
                let Some(before) = pick(earlier, random) else { return false };
                let kept = if random.one_in(2) { self.predecessors[task] } else { 0 };
                self.predecessors[task] = kept ^ 1 << before;
                true
            }
            7 => pick(self.predecessors[task], random).map(|before| self.predecessors[task] ^= 1 << before).is_some(),
            8 => {
                self.order.swap(task, other);
                task != other
            }
            9 | 10 => self.reslot(task, if random.one_in(2) { slot - 1 } else { slot + 1 }, random),
            _ => self.imitate(task, other, random),
        }
    }

    /// Moves a task within the witness, trading places if the slot is full.
    fn reslot(&mut self, task: usize, slot: u8, random: &mut RandomNumbers) -> bool {
        if slot == 0 || slot > self.horizon || slot == self.witness[task] {
            return false;
        }
        let there = self.in_slot(slot);
        let left = std::mem::replace(&mut self.witness[task], slot);
        if let Some(other) = pick(there, random).filter(|_| there.count_ones() as usize == self.processors) {
            self.witness[other] = left;
            self.repair(other);
        }
        self.repair(task);
        true
    }

    /// Gives a task the dates and predecessors of `model`, and no successors.
    fn imitate(&mut self, task: usize, model: usize, random: &mut RandomNumbers) -> bool {
        self.predecessors[..self.size].iter_mut().for_each(|set| *set &= !(1 << task));
        (self.release[task], self.due[task]) = (self.release[model], self.due[model]);
        self.predecessors[task] = self.predecessors[model];
        let slot = self.witness[model] + random.below(2) as u8;
        if !self.reslot(task, slot, random) {
            self.repair(task);
        }
        true
    }

    /// Gives each of two tasks the other's dates, arcs and slot.
    pub fn trade_roles(&mut self, one: usize, other: usize) {
        for dates in [&mut self.release, &mut self.due, &mut self.witness] {
            dates.swap(one, other);
        }
        self.predecessors.swap(one, other);
        for set in &mut self.predecessors[..self.size] {
            let differ = (*set >> one ^ *set >> other) & 1;
            *set ^= differ << one | differ << other;
        }
    }

    /// Rebuilds the witness after release times or arcs have changed, keeping its order where possible, and relaxes the
    /// due dates that it then misses. Returns false, leaving the sketch invalid, if the arcs have a cycle or the
    /// witness passes the horizon.
    pub fn replan(&mut self) -> bool {
        let mut list = self.order;
        list[..self.size].sort_unstable_by_key(|&task| (self.witness[task as usize], self.due[task as usize], task));
        let mut left = self.tasks_where(|_| true);
        for slot in 1..=self.horizon {
            let ready =
                self.tasks_where(|task| self.release[task] < slot && self.predecessors[task] & left == 0) & left;
            let tasks = list[..self.size].iter().map(|&task| task as usize);
            for task in tasks.filter(|task| ready >> task & 1 == 1).take(self.processors) {
                (self.witness[task], self.due[task]) = (slot, self.due[task].max(slot));
                left ^= 1 << task;
            }
        }
        left == 0
    }

    pub fn repaired(mut self) -> Self {
        (0..self.size).for_each(|task| self.repair(task));
        self
    }

    /// Relaxes the dates and removes the arcs that conflict with the task's slot in the witness.
    pub fn repair(&mut self, task: usize) {
        let slot = self.witness[task];
        self.release[task] = self.release[task].min(slot - 1);
        self.due[task] = self.due[task].max(slot);
        self.predecessors[task] &= self.tasks_where(|other| self.witness[other] < slot);
        for other in members(self.tasks_where(|other| self.witness[other] <= slot)) {
            self.predecessors[other] &= !(1 << task);
        }
    }
}

pub fn pick(set: u64, random: &mut RandomNumbers) -> Option<usize> {
    members(set).nth(random.below(set.count_ones() as usize))
}
