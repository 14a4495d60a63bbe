//! What is true of an instance and its schedule, worked out from the definitions. Only the schedule is taken on trust.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;

use garey_johnson::Instance;
use garey_johnson::model::Rule;
use garey_johnson::proof::Fraction;
use garey_johnson::story::Story;

use crate::definition::Definition;

/// Beyond this, trying every schedule takes too long.
const MAX_TASKS_FOR_AN_OPTIMUM: usize = 12;

pub struct Facts<'a> {
    pub instance: &'a Instance,
    pub definition: Definition<'a>,
    pub m: i64,
    /// r, pushed along the arcs.
    pub release: Vec<i64>,
    /// d.
    pub given_due: Vec<i64>,
    /// Δ*.
    pub delta: i64,
    /// D, at Δ*.
    pub due: Vec<i64>,
    /// C.
    pub slot: Vec<i64>,
    pub rule: Rule,
    /// The number by which the rule sorts each task.
    pub priority: Vec<i64>,
    /// The slots of the rule that is being compared, if any.
    pub versus: Option<Vec<i64>>,
    dates_by_shift: RefCell<HashMap<i64, Option<Vec<i64>>>>,
}

pub fn count(tasks: &[usize]) -> i64 {
    tasks.len() as i64
}

/// ⌈tasks/m⌉.
pub fn slots_for(tasks: i64, m: i64) -> i64 {
    (tasks + m - 1) / m
}

pub fn alpha(m: i64) -> Fraction {
    Fraction::new(2, if m % 2 == 0 { m } else { m + 1 })
}

/// 1 − α.
pub fn loss(m: i64) -> Fraction {
    -alpha(m) + 1
}

fn distinct(dates: impl Iterator<Item = i64>) -> Vec<i64> {
    let mut dates: Vec<i64> = dates.collect();
    dates.sort();
    dates.dedup();
    dates
}

impl<'a> Facts<'a> {
    /// Panics unless `delta` is Δ* and `slot` is a schedule.
    pub fn new(instance: &'a Instance, delta: i64, slot: &[i64]) -> Self {
        let definition = Definition::new(instance);
        let mut facts = Self {
            instance,
            m: instance.processors() as i64,
            release: definition.release.clone(),
            given_due: instance.tasks().iter().map(|task| task.due).collect(),
            definition,
            delta,
            due: Vec::new(),
            slot: slot.to_vec(),
            rule: Rule::GareyJohnson,
            priority: Vec::new(),
            versus: None,
            dates_by_shift: RefCell::default(),
        };
        assert!(facts.dates_at(delta - 1).is_none() && facts.is_schedule(slot));
        facts.due = facts.dates_at(delta).expect("Δ* passes");
        facts.priority = facts.due.clone();
        facts
    }

    /// The facts of a story under any rule. `tests/core/rules.rs` checks the priorities against their definitions.
    pub fn of(story: &'a Story) -> Self {
        let mut facts = Self::new(&story.instance, story.solution().delta, story.solution().schedule.completion());
        facts.versus = story.computation.versus.as_ref().map(|run| run.schedule.completion().to_vec());
        if let Some(run) = &story.computation.other_rule {
            facts.rule = run.rule;
            facts.priority = run.priorities.values.clone();
        }
        facts
    }

    /// A task with a smaller rank comes first in the list.
    pub fn rank(&self, task: usize) -> i64 {
        if matches!(self.rule, Rule::Hu | Rule::CoffmanGraham) { -self.priority[task] } else { self.priority[task] }
    }

    pub fn tasks(&self) -> Range<usize> {
        0..self.release.len()
    }

    pub fn those(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        self.tasks().filter(|&task| test(task)).collect()
    }

    /// Whether a path leads from the one to the other.
    pub fn precedes(&self, before: usize, after: usize) -> bool {
        self.definition.precedes[before][after]
    }

    pub fn has_arc(&self, before: usize, after: usize) -> bool {
        self.instance.graph().successors(before).contains(&after)
    }

    pub fn first_release(&self) -> i64 {
        *self.release.iter().min().unwrap()
    }

    pub fn last_release(&self) -> i64 {
        *self.release.iter().max().unwrap()
    }

    pub fn last_given_due(&self) -> i64 {
        *self.given_due.iter().max().unwrap()
    }

    pub fn shifted(&self, delta: i64) -> Vec<i64> {
        self.given_due.iter().map(|due| due + delta).collect()
    }

    /// The modified due dates for a shift, if they exist.
    pub fn dates_at(&self, delta: i64) -> Option<Vec<i64>> {
        self.dates_by_shift.borrow_mut().entry(delta).or_insert_with(|| self.lower_all(self.shifted(delta))).clone()
    }

    fn lower_all(&self, mut due: Vec<i64>) -> Option<Vec<i64>> {
        let mut latest_first: Vec<usize> = self.tasks().collect();
        latest_first.sort_by_key(|&task| -self.release[task]);
        loop {
            let before = due.clone();
            for &task in &latest_first {
                due[task] = self.forced_date(&due, task);
                if due[task] <= self.release[task] {
                    return None;
                }
            }
            if due == before {
                return Some(due);
            }
        }
    }

    /// The least date that one successor or one window forces on a task. S changes only at the tasks' own dates.
    fn forced_date(&self, due: &[i64], task: usize) -> i64 {
        let caps = self.instance.graph().successors(task).iter().map(|&next| due[next] - 1);
        let capped = caps.fold(due[task], i64::min);
        let starts = self.release.iter().copied().chain([capped]);
        let mut forced = capped;
        for s in distinct(starts.filter(|s| (self.release[task]..=capped).contains(s))) {
            let mut ends: Vec<i64> =
                self.definition.competitors(due, task, s, i64::MAX).iter().map(|&j| due[j]).collect();
            ends.sort();
            for (size, end) in (1..).zip(ends) {
                let d = end.max(capped);
                if size >= self.m * (d - s) {
                    forced = forced.min(d - slots_for(size, self.m));
                }
            }
        }
        forced
    }

    pub fn is_schedule(&self, slot: &[i64]) -> bool {
        let load = |time: i64| slot.iter().filter(|&&other| other == time).count() as i64;
        self.tasks().all(|task| slot[task] > self.release[task] && load(slot[task]) <= self.m)
            && self.instance.graph().arcs().all(|(before, after)| slot[before] < slot[after])
    }

    pub fn lmax_of(&self, slot: &[i64]) -> i64 {
        self.tasks().map(|task| slot[task] - self.given_due[task]).max().unwrap()
    }

    pub fn lmax(&self) -> i64 {
        self.lmax_of(&self.slot)
    }

    /// L*, where it is quick to find.
    pub fn optimum(&self) -> Option<i64> {
        if self.lmax() == self.delta {
            return Some(self.delta);
        }
        (self.tasks().len() <= MAX_TASKS_FOR_AN_OPTIMUM).then(|| self.definition.optimum())
    }

    /// q.
    pub fn worst_task(&self) -> usize {
        let lmax = self.lmax();
        self.those(|task| self.slot[task] - self.given_due[task] == lmax)[0]
    }

    pub fn delay(&self, task: usize) -> i64 {
        self.slot[task] - self.due[task]
    }

    pub fn misses(&self, task: usize) -> bool {
        self.delay(task) > 0
    }

    pub fn all_meet_their_dates(&self) -> bool {
        !self.tasks().any(|task| self.misses(task))
    }

    pub fn in_slot(&self, slot: i64) -> Vec<usize> {
        self.those(|task| self.slot[task] == slot)
    }

    /// δ(t, D).
    pub fn due_in_slot(&self, slot: i64, due: i64) -> Vec<usize> {
        self.those(|task| self.slot[task] == slot && self.due[task] <= due)
    }

    pub fn is_full(&self, slot: i64, due: i64) -> bool {
        count(&self.due_in_slot(slot, due)) == self.m
    }

    /// Whether some predecessor is not complete as the slot begins.
    pub fn is_blocked(&self, task: usize, slot: i64) -> bool {
        self.tasks().any(|before| self.precedes(before, task) && self.slot[before] >= slot)
    }

    pub fn is_available(&self, task: usize, slot: i64) -> bool {
        self.slot[task] >= slot && self.release[task] < slot && !self.is_blocked(task, slot)
    }

    /// Whether some order of the ties would fill the slot with just these tasks.
    pub fn may_fill(&self, slot: i64, tasks: &[usize]) -> bool {
        let left_out = self.those(|task| self.is_available(task, slot) && !tasks.contains(&task));
        let has_no_place_for =
            |other: usize| count(tasks) == self.m && tasks.iter().all(|&task| self.rank(task) <= self.rank(other));
        count(tasks) <= self.m
            && tasks.iter().all(|&task| self.is_available(task, slot))
            && left_out.into_iter().all(has_no_place_for)
    }

    /// Theorem 1's bound, with Δ* for L*.
    pub fn bound_by_release(&self) -> Fraction {
        loss(self.m) * (1 + self.last_release() - self.first_release()) + self.delta
    }

    /// Theorem 2's bound, with Δ* for L*.
    pub fn bound_by_due(&self) -> Fraction {
        let loss = loss(self.m);
        (-alpha(self.m) + 2) * self.delta + loss * (self.last_given_due() - self.first_release()) - loss
    }
}
