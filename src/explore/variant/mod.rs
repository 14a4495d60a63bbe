//! Each student's own instance of an exercise.
//!
//! Hardly any random instance misses a D, so variants are not drawn afresh. A search that is the same for the whole
//! class finds two instructive instances, and each student's variant is the end of a random walk from one of them that
//! keeps it instructive. So an exercise that works for one student works for all.
//!
//! **Everything in this folder is part of the exercise format.** Any change to a draw, a constant or a need gives
//! students other instances than those that their receipts answer.

mod candidate;
mod draws;
pub mod needs;

use crate::algorithm::solve;
use crate::model::exercise::{Topic, Topics, Variants, student_key, tasks_of_failure};
use crate::model::{Instance, Time};
use crate::text::{Message, msg};
use candidate::VariantCandidate;
use draws::Draws;
use needs::{Needs, Rating};

/// The limit on the search for a starting instance. It is enough for every size that an exercise may have.
const MAX_TRIES_FOR_START: u32 = 20_000;
const TRIES_OF_WALK: u32 = 1500;
/// The due dates of a variant are moved together, so that Δ* is anywhere up to this far from 0.
const WIDEST_SHIFT: Time = 3;

pub struct Generator {
    seed: u64,
    needs: Needs,
    start: Rated,
    /// The starting instance for half of the class. It is needed because, in walks from `start`, Δ* is nearly always
    /// the lowest value of its range.
    roomy_start: Rated,
}

#[derive(Clone)]
struct Rated {
    candidate: VariantCandidate,
    rating: Rating,
}

impl Generator {
    /// Finds the starting instances. Fails for sizes at which no instance is instructive for the topics.
    pub fn new(variants: Variants, topics: Topics) -> Result<Self, Message> {
        variants.check(topics)?;
        let Variants { seed, processors, tasks } = variants;
        let has_delay = variants.can_have_delay() && (topics.has(Topic::Sets) || topics.has(Topic::Guarantee));
        let first = if variants.can_have_delay() {
            VariantCandidate::failing(processors, tasks, 1)
        } else {
            VariantCandidate::plain(processors, tasks)
        };
        let all_needs = Needs { topics: Topics::ALL, has_delay: variants.can_have_delay() };
        let start = find_start(first, all_needs, tasks).ok_or_else(|| msg!("exercise.not-found"))?;
        let mut roomy_start = None;
        if variants.can_have_delay() && tasks >= tasks_of_failure(processors) + processors {
            roomy_start = find_start(VariantCandidate::failing(processors, tasks, 2), all_needs, 0);
        }
        let roomy_start = roomy_start.unwrap_or_else(|| start.clone());
        Ok(Self { seed, needs: Needs { topics, has_delay }, start, roomy_start })
    }

    pub fn variant(&self, student: &str) -> Instance {
        let mut draws = Draws::new(self.seed, &student_key(student));
        let avoids_tight_tasks = draws.below(2) == 0;
        let mut here = if avoids_tight_tasks { self.roomy_start.clone() } else { self.start.clone() };
        for _ in 0..TRIES_OF_WALK {
            let Some(next) = step(&here, self.needs, &mut draws) else { continue };
            let is_tighter = next.rating.tight_tasks > here.rating.tight_tasks;
            if next.rating.shortfall == 0 && !(avoids_tight_tasks && is_tighter) {
                here = next;
            }
        }
        let instance = here.candidate.instance().expect("only an instance has a rating");
        with_shift_drawn(&instance, &mut draws).unwrap_or(instance)
    }
}

fn rate(candidate: VariantCandidate, needs: Needs) -> Option<Rated> {
    let rating = needs.rate(&candidate.instance()?)?;
    Some(Rated { candidate, rating })
}

fn step(from: &Rated, needs: Needs, draws: &mut Draws) -> Option<Rated> {
    rate(from.candidate.changed(draws)?, needs)
}

/// Searches for an instance that meets the needs, accepting each random change that does not increase the shortfall.
fn find_start(first: VariantCandidate, needs: Needs, max_tight_tasks: usize) -> Option<Rated> {
    let mut here = rate(first, needs)?;
    let mut draws = Draws::new(0, "");
    for _ in 0..MAX_TRIES_FOR_START {
        if here.rating.shortfall == 0 {
            return Some(here);
        }
        if let Some(next) = step(&here, needs, &mut draws)
            && next.rating.shortfall <= here.rating.shortfall
            && next.rating.tight_tasks <= max_tight_tasks
        {
            here = next;
        }
    }
    None
}

/// Moving all due dates alike changes Δ* and nothing else. They stay positive.
fn with_shift_drawn(instance: &Instance, draws: &mut Draws) -> Option<Instance> {
    let delta = solve(instance)?.delta;
    let first_due = instance.tasks().iter().map(|task| task.due).min()?;
    let greatest = (delta + first_due - 1).clamp(-WIDEST_SHIFT, WIDEST_SHIFT);
    let wanted = draws.between(-WIDEST_SHIFT, greatest);
    let moved = instance.with_tasks(|tasks| {
        for task in tasks {
            task.due += delta - wanted;
        }
    });
    moved.ok()
}
