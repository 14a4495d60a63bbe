//! The whole algorithm on a sketch, with sets as machine words and no allocation. It only guides
//! the search: whatever is reported has been through `algorithm::solve`.

use super::sketch::{MAX_TASKS, Sketch, TIMES, members};

type TaskBytes = [u8; MAX_TASKS];

struct Paths<'a> {
    sketch: &'a Sketch,
    release: TaskBytes,
    descendants: [u64; MAX_TASKS],
    /// The tasks with an effective release time of at least the index.
    released_from: [u64; TIMES + 1],
    last_due: usize,
}

/// The tasks of `tasks` by rising key; ties keep their order.
fn sorted_by(key: &TaskBytes, tasks: &[u8], greatest: usize) -> TaskBytes {
    let mut start = [0u8; TIMES + 1];
    tasks.iter().for_each(|&task| start[key[task as usize] as usize + 1] += 1);
    (0..greatest).for_each(|value| start[value + 1] += start[value]);
    let mut sorted = [0; MAX_TASKS];
    for &task in tasks {
        let index = &mut start[key[task as usize] as usize];
        sorted[*index as usize] = task;
        *index += 1;
    }
    sorted
}

impl<'a> Paths<'a> {
    fn new(sketch: &'a Sketch) -> Self {
        let last_due = sketch.due[..sketch.size].iter().fold(0, |last, &due| last.max(due)) as usize;
        let topological = &sorted_by(&sketch.witness, &sketch.order[..sketch.size], last_due)[..sketch.size];
        let mut release = sketch.release;
        let mut released_from = [0; TIMES + 1];
        for task in topological.iter().map(|&task| task as usize) {
            for before in members(sketch.predecessors[task]) {
                release[task] = release[task].max(release[before] + 1);
            }
            released_from[release[task] as usize] |= 1 << task;
        }
        (0..last_due).rev().for_each(|time| released_from[time] |= released_from[time + 1]);
        let mut descendants = [0; MAX_TASKS];
        for task in topological.iter().rev().map(|&task| task as usize) {
            for before in members(sketch.predecessors[task]) {
                descendants[before] |= descendants[task] | 1 << task;
            }
        }
        Self { sketch, release, descendants, released_from, last_due }
    }

    /// The modified due dates for Δ = −`advance`, if they exist.
    fn modified_due(&self, advance: u8) -> Option<TaskBytes> {
        let (processors, size) = (self.sketch.processors, self.sketch.size);
        if (0..size).any(|task| self.sketch.due[task] <= self.release[task] + advance) {
            return None;
        }
        let last = self.last_due - advance as usize;
        let mut modified = [0; MAX_TASKS];
        let mut due_by = [0u64; TIMES];
        for release in (0..last).rev() {
            for task in members(self.released_from[release] & !self.released_from[release + 1]) {
                let mut due = (self.sketch.due[task] - advance) as usize;
                let mut end = last;
                while end >= due {
                    for start in release + 1..=due {
                        let competitors = due_by[end] & (self.descendants[task] | self.released_from[start]);
                        let count = competitors.count_ones() as usize;
                        if count >= processors * (end - start) {
                            due = end.checked_sub(count.div_ceil(processors)).filter(|&due| due > release)?;
                            break;
                        } else if count < processors * (end - due) {
                            break;
                        }
                    }
                    end -= 1;
                }
                modified[task] = due as u8;
                due_by[due..=last].iter_mut().for_each(|set| *set |= 1 << task);
            }
            if (release + 1..=last).any(|end| due_by[end].count_ones() as usize > processors * (end - release)) {
                return None;
            }
        }
        Some(modified)
    }

    fn list_schedule(&self, due: &TaskBytes) -> TaskBytes {
        let Sketch { processors, size, order, predecessors, .. } = self.sketch;
        let mut waiting = sorted_by(due, &order[..*size], self.last_due);
        let (mut left, mut done, mut slot) = (*size, 0u64, 0);
        let mut completion = [0; MAX_TASKS];
        while left > 0 {
            slot += 1;
            let (done_before, mut idle_processors, mut kept) = (done, *processors, 0);
            for index in 0..left {
                let task = waiting[index] as usize;
                let runs =
                    (idle_processors > 0) & (self.release[task] < slot) & (predecessors[task] & !done_before == 0);
                completion[task] = slot;
                done |= u64::from(runs) << task;
                idle_processors -= usize::from(runs);
                waiting[kept] = task as u8;
                kept += usize::from(!runs);
            }
            left = kept;
        }
        completion
    }
}

/// Each task's slot in the algorithm's schedule.
pub fn completion(sketch: &Sketch) -> TaskBytes {
    let paths = Paths::new(sketch);
    // The witness shows that Δ* ≤ 0.
    let due = (0..).map_while(|advance| paths.modified_due(advance)).last();
    paths.list_schedule(&due.unwrap_or(sketch.due))
}

#[cfg(test)]
mod tests {
    use super::super::walk::{Evaluation, Walk};
    use super::*;
    use crate::algorithm::solve;
    use crate::explore::random::RandomNumbers;
    use crate::model::{Time, violations};

    #[test]
    fn it_agrees_with_the_algorithm_and_the_witness_stays_feasible() {
        let (mut random, mut misses) = (RandomNumbers::new(1), 0);
        for (processors, size) in [(3, 12), (3, 20), (4, 21), (6, 30), (5, 64)] {
            let mut walk = Walk::new(Sketch::empty(processors).padded(size));
            for _ in 0..200 {
                (0..50).for_each(|_| walk.step(&mut random, Sketch::mutate, |sketch| Evaluation::of(sketch).pressure));
                let (sketch, instance) = (&walk.sketch, walk.sketch.instance().unwrap());
                let in_order = |dates: TaskBytes| -> Vec<Time> {
                    sketch.order[..size].iter().map(|&task| dates[task as usize].into()).collect()
                };
                let (solution, witness) = (solve(&instance).unwrap(), in_order(sketch.witness));
                assert_eq!(in_order(completion(sketch)), solution.schedule.completion(), "{instance:?}");
                assert_eq!(violations(&instance, &witness), []);
                assert!(instance.tasks().iter().zip(witness).all(|(task, slot)| slot <= task.due));
                misses += usize::from(solution.lmax > 0);
            }
        }
        assert!(misses > 50, "{misses}");
    }
}
