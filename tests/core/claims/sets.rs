//! The decomposition procedure and the quantities of the double count, written literally.

use super::facts::{Facts, count};

/// M^i.
pub struct Set {
    /// j_i.
    pub anchor: usize,
    pub tau: i64,
    pub tasks: Vec<usize>,
}

impl Set {
    fn from(facts: &Facts, anchor: usize) -> Self {
        let end = facts.slot[anchor];
        let due = facts.due[anchor];
        let tau = (0..end).rev().find(|&slot| !facts.is_full(slot, due)).unwrap();
        let tasks = facts.those(|task| tau < facts.slot[task] && facts.slot[task] <= end && facts.due[task] <= due);
        Self { anchor, tau, tasks }
    }

    /// The members released before τ.
    pub fn early(&self, facts: &Facts) -> Vec<usize> {
        facts.those(|task| self.tasks.contains(&task) && facts.release[task] < self.tau)
    }

    /// The tasks of slot τ that are due before j_i.
    pub fn blockers(&self, facts: &Facts) -> Vec<usize> {
        facts.due_in_slot(self.tau, facts.due[self.anchor] - 1)
    }

    pub fn first_release(&self, facts: &Facts) -> i64 {
        self.tasks.iter().map(|&task| facts.release[task]).min().unwrap()
    }

    pub fn members_in(&self, facts: &Facts, slot: i64) -> i64 {
        self.tasks.iter().filter(|&&task| facts.slot[task] == slot).count() as i64
    }
}

pub struct Decomposition {
    pub g: usize,
    /// M^0 to M^l, which is backwards in time.
    pub sets: Vec<Set>,
    pub a: Option<usize>,
}

impl Decomposition {
    fn from(facts: &Facts, g: usize) -> Self {
        let mut sets = vec![Set::from(facts, g)];
        loop {
            let set = sets.last().unwrap();
            if set.early(facts).is_empty() {
                return Self { g, sets, a: None };
            }
            let blockers = set.blockers(facts);
            if let [a] = blockers[..] {
                return Self { g, sets, a: Some(a) };
            }
            let due_last = blockers.into_iter().min_by_key(|&task| -facts.due[task]).expect("Lemma 5 holds");
            sets.push(Set::from(facts, due_last));
        }
    }

    pub fn p(&self) -> i64 {
        self.sets.len() as i64
    }

    pub fn earliest_set(&self) -> &Set {
        self.sets.last().unwrap()
    }

    pub fn tau(&self) -> i64 {
        self.earliest_set().tau
    }

    /// U.
    pub fn members(&self) -> Vec<usize> {
        self.sets.iter().flat_map(|set| set.tasks.clone()).collect()
    }

    pub fn size(&self) -> i64 {
        count(&self.members())
    }

    /// The start of the window [s, D_g].
    pub fn s(&self, facts: &Facts) -> i64 {
        self.a.map_or(self.tau(), |a| facts.slot[a].min(facts.due[a]))
    }

    pub fn capacity(&self, facts: &Facts) -> i64 {
        facts.m * (facts.due[self.g] - self.s(facts))
    }

    /// The delay of a(g), if it has one.
    pub fn inherited(&self, facts: &Facts) -> i64 {
        self.a.map_or(0, |a| facts.delay(a).max(0))
    }

    /// How many slots the sets have besides their thin ones.
    pub fn full_slots(&self, facts: &Facts) -> i64 {
        self.sets.iter().map(|set| facts.slot[set.anchor] - set.tau - 1).sum()
    }

    /// What the marks under the slots add up to: m for a full slot, 1 for g's and 2 for any other thin one.
    pub fn least_size(&self, facts: &Facts) -> i64 {
        facts.m * self.full_slots(facts) + 1 + 2 * (self.p() - 1)
    }

    pub fn tasks_in_last_slots(&self, facts: &Facts) -> i64 {
        self.sets.iter().map(|set| set.members_in(facts, facts.slot[set.anchor])).sum()
    }
}

/// The decomposition from g, and then from each a(g) for as long as both tasks miss their D.
pub fn chain_from(facts: &Facts, g: usize) -> Vec<Decomposition> {
    let mut chain = vec![Decomposition::from(facts, g)];
    while let Some(&Decomposition { g, a: Some(a), .. }) = chain.last()
        && facts.misses(g)
        && facts.misses(a)
    {
        chain.push(Decomposition::from(facts, a));
    }
    chain
}
