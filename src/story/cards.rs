//! Each lemma and theorem in words, as a formula and with an instance's values; and the reason
//! that each set gives for going on or stopping.

use super::timeline::Story;
use crate::proof::Fraction;
use crate::proof::decomposition::Decomposition;
use crate::proof::guarantees::Guarantees;
use crate::proof::lemmas::{Claim, Lemma};
use crate::text::{Message, msg};

const MOST_NAMES_IN_A_CELL: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub title: Message,
    pub words: Message,
    pub formula: Message,
    pub values: Message,
    /// How far the two sides are apart. The card for α has no two sides.
    pub slack: Option<Fraction>,
}

pub fn alpha(story: &Story) -> Card {
    let m = story.instance.processors();
    let alpha = story.guarantees.alpha;
    let (formula, values) = if m.is_multiple_of(2) {
        (msg!("card.alpha.formula-even"), msg!("card.alpha.values-even", m, alpha))
    } else {
        (msg!("card.alpha.formula-odd"), msg!("card.alpha.values-odd", m, alpha))
    };
    Card { title: msg!("card.alpha.title"), words: msg!("card.alpha.words"), formula, values, slack: None }
}

pub fn lemma(story: &Story, decomposition: &Decomposition, claim: Claim) -> Card {
    match claim.lemma {
        Lemma::Start { task } => start(story, claim, task),
        Lemma::Releases { task, set } => releases(story, decomposition, claim, task, set),
        Lemma::DueDates => due_dates(story, decomposition, claim),
        Lemma::Delay => delay(story, decomposition, claim),
    }
}

fn start(story: &Story, claim: Claim, task: usize) -> Card {
    let Claim { smaller, greater, .. } = claim;
    Card {
        title: msg!("card.lemma-6.title"),
        words: msg!("card.lemma-6.words"),
        formula: msg!("card.lemma-6.formula"),
        values: msg!("card.lemma-6.values", task = story.name(task), smaller, greater),
        slack: Some(claim.slack()),
    }
}

fn releases(story: &Story, decomposition: &Decomposition, claim: Claim, task: usize, k: usize) -> Card {
    let Claim { smaller, greater, .. } = claim;
    let task = story.name(task);
    let l = decomposition.last_index();
    let (formula, values) = match decomposition.next {
        None => {
            let r0 = story.guarantees.first_release;
            (msg!("card.lemma-7.formula"), msg!("card.lemma-7.values", task, r0, l, k, smaller, greater))
        }
        Some(next) => {
            let next_release = story.solution().effective_release[next];
            let values = msg!("card.lemma-7.values-next", task, next_release, l, k, smaller, greater);
            (msg!("card.lemma-7.formula-next"), values)
        }
    };
    let slack = Some(claim.slack());
    Card { title: msg!("card.lemma-7.title"), words: msg!("card.lemma-7.words"), formula, values, slack }
}

fn due_dates(story: &Story, decomposition: &Decomposition, claim: Claim) -> Card {
    let Claim { smaller, greater, .. } = claim;
    let task = story.name(decomposition.task);
    let l = decomposition.last_index();
    let (formula, values) = match decomposition.next {
        None => {
            let r0 = story.guarantees.first_release;
            (msg!("card.lemma-8.formula"), msg!("card.lemma-8.values", task, r0, l, smaller, greater))
        }
        Some(next) => {
            let next_due = story.solution().modified_due[next];
            (msg!("card.lemma-8.formula-next"), msg!("card.lemma-8.values-next", task, next_due, l, smaller, greater))
        }
    };
    let slack = Some(claim.slack());
    Card { title: msg!("card.lemma-8.title"), words: msg!("card.lemma-8.words"), formula, values, slack }
}

fn delay(story: &Story, decomposition: &Decomposition, claim: Claim) -> Card {
    let Claim { smaller, greater, .. } = claim;
    let solution = story.solution();
    let alpha = story.guarantees.alpha;
    let l = decomposition.last_index();
    let due = solution.modified_due[decomposition.task];
    let Some(next) = decomposition.next else {
        return Card {
            title: msg!("card.lemma-10.title"),
            words: msg!("card.lemma-10.words"),
            formula: msg!("card.lemma-10.formula"),
            values: msg!("card.lemma-10.values", alpha, l, due, smaller, greater),
            slack: Some(claim.slack()),
        };
    };
    let slot = solution.completion(decomposition.task);
    let next_slot = solution.completion(next);
    let next_due = solution.modified_due[next];
    Card {
        title: msg!("card.lemma-11.title"),
        words: msg!("card.lemma-11.words"),
        formula: msg!("card.lemma-11.formula"),
        values: msg!("card.lemma-11.values", slot, next_slot, alpha, l, due, next_due, greater),
        slack: Some(claim.slack()),
    }
}

pub fn by_release(story: &Story) -> Card {
    let Guarantees { alpha, first_release: r0, last_release: release, .. } = story.guarantees;
    let lmax = story.solution().lmax;
    let delta = story.solution().delta;
    let bound = story.guarantees.by_release(delta);
    Card {
        title: msg!("card.theorem-1.title"),
        words: msg!("card.theorem-1.words"),
        formula: msg!("card.theorem-1.formula"),
        values: msg!("card.theorem-1.values", lmax, delta, alpha, release, r0, bound),
        slack: Some(bound - lmax),
    }
}

pub fn by_due(story: &Story) -> Card {
    let Guarantees { alpha, first_release: r0, last_due: due, .. } = story.guarantees;
    let lmax = story.solution().lmax;
    let delta = story.solution().delta;
    let bound = story.guarantees.by_due(delta);
    Card {
        title: msg!("card.theorem-2.title"),
        words: msg!("card.theorem-2.words"),
        formula: msg!("card.theorem-2.formula"),
        values: msg!("card.theorem-2.values", lmax, delta, alpha, due, r0, bound),
        slack: Some(bound - lmax),
    }
}

/// What follows M^`index`, and why.
pub fn set_outcome(story: &Story, decomposition: &Decomposition, index: usize) -> Message {
    let set = &decomposition.sets[index];
    if index < decomposition.last_index() {
        let tasks = Message::list(set.early.iter().map(|&task| story.name(task)), MOST_NAMES_IN_A_CELL);
        return msg!("sets.go-on", tasks, tau = set.tau);
    }
    match decomposition.next {
        Some(next) => msg!("sets.stop-at", task = story.name(next)),
        None => msg!("sets.stop", tau = set.tau),
    }
}
