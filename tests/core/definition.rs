//! The paper's definitions, written literally. Nothing here calls the code that it checks.

use std::collections::HashSet;

use garey_johnson::Instance;
use garey_johnson::algorithm::due_dates::Trace;

pub struct Definition<'a> {
    instance: &'a Instance,
    pub precedes: Vec<Vec<bool>>,
    pub release: Vec<i64>,
    m: i64,
}

impl<'a> Definition<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let n = instance.tasks().len();
        let mut precedes = vec![vec![false; n]; n];
        instance.graph().arcs().for_each(|(i, j)| precedes[i][j] = true);
        for (k, i) in (0..n).flat_map(|k| (0..n).map(move |i| (k, i))) {
            if precedes[i][k] {
                (0..n).for_each(|j| precedes[i][j] |= precedes[k][j]);
            }
        }
        let mut release: Vec<i64> = instance.tasks().iter().map(|task| task.release).collect();
        while let Some((i, j)) = instance.graph().arcs().find(|&(i, j)| release[j] <= release[i]) {
            release[j] = release[i] + 1;
        }
        Self { instance, precedes, release, m: instance.processors() as i64 }
    }

    /// S(i, s, d).
    pub fn competitors(&self, due: &[i64], i: usize, s: i64, d: i64) -> Vec<usize> {
        (0..due.len()).filter(|&j| j != i && due[j] <= d && (self.precedes[i][j] || self.release[j] >= s)).collect()
    }

    /// Tries every integer s and d, so it suits small dates only.
    pub fn is_consistent(&self, due: &[i64]) -> bool {
        let last = *due.iter().max().unwrap();
        (0..due.len()).all(|i| {
            let mut windows = (self.release[i]..=due[i]).flat_map(|s| (due[i]..=last).map(move |d| (s, d)));
            self.release[i] < due[i]
                && windows.all(|(s, d)| {
                    let size = self.competitors(due, i, s, d).len() as i64;
                    size < self.m * (d - s) || (size == self.m * (d - s) && due[i] == s)
                })
        })
    }

    /// Accepts a trace only if every reduction is forced. The returned due dates are therefore an upper bound on any
    /// consistent due dates.
    pub fn check(&self, trace: &Trace) -> Result<Vec<i64>, String> {
        let mut due: Vec<i64> = self.instance.tasks().iter().map(|task| task.due + trace.delta).collect();
        for step in &trace.reductions {
            let (i, s, d) = (step.window.task, step.window.start, step.window.end);
            let size = self.competitors(&due, i, s, d).len() as i64;
            let forced = match step.successor {
                Some(j) => self.precedes[i][j] && (s, d, step.to) == (due[j], due[j], due[j] - 1),
                None => {
                    let is_triple = self.release[i] <= s && s <= due[i] && due[i] <= d;
                    is_triple && size >= self.m * (d - s) && step.to == d - (size + self.m - 1) / self.m
                }
            };
            if !forced || step.from != due[i] || step.to >= step.from {
                return Err(format!("{step:?} is not forced"));
            }
            due[i] = step.to;
        }
        match trace.failure {
            Some(task) if due[task] > self.release[task] => Err(format!("task {task} still has room")),
            None if (0..due.len()).any(|task| due[task] <= self.release[task]) => Err("a failure was missed".into()),
            _ => Ok(due),
        }
    }

    /// L*, by trying every set of tasks in every slot.
    pub fn optimum(&self) -> i64 {
        let tasks = self.instance.tasks();
        let lower = (0..tasks.len()).map(|j| self.release[j] + 1 - tasks[j].due).max().unwrap();
        (lower..).find(|&lateness| self.can_meet(lateness)).unwrap()
    }

    fn can_meet(&self, lateness: i64) -> bool {
        let (tasks, n) = (self.instance.tasks(), self.release.len());
        let mask = |test: &dyn Fn(usize) -> bool| (0..n).filter(|&j| test(j)).map(|j| 1u32 << j).sum::<u32>();
        let before: Vec<u32> = (0..n).map(|j| mask(&|i| self.precedes[i][j])).collect();
        let mut reachable = HashSet::from([0u32]);
        for slot in self.release.iter().min().unwrap() + 1.. {
            let owed = mask(&|j| tasks[j].due + lateness <= slot);
            let mut next = HashSet::new();
            for &done in &reachable {
                let free = mask(&|j| self.release[j] < slot && before[j] & !done == 0) & !done;
                let subsets = std::iter::successors(Some(free), |&subset| (subset > 0).then(|| (subset - 1) & free));
                let allowed = subsets.filter(|subset| i64::from(subset.count_ones()) <= self.m);
                next.extend(allowed.map(|subset| done | subset).filter(|done| owed & !done == 0));
            }
            reachable = next;
            if reachable.is_empty() || reachable.contains(&((1 << n) - 1)) {
                break;
            }
        }
        !reachable.is_empty()
    }
}
