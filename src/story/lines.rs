//! The lines of the proof, each as a formula and with an instance's values.

use super::proof_panel::Line;
use super::timeline::Story;
use crate::model::Time;
use crate::proof::Fraction;
use crate::proof::count::{Count, LastSlots};
use crate::proof::decomposition::Decomposition;
use crate::proof::guarantees::{Guarantees, alpha};
use crate::proof::lemmas::{Claim, Lemma};
use crate::text::{Message, msg};

fn line(name: Message, formula: Message, values: Message) -> Line {
    Line { name, formula, values: Some(values), slack: None, is_current: false }
}

fn with_slack(line: Line, slack: Fraction) -> Line {
    Line { slack: Some(slack), ..line }
}

pub fn tasks(count: &Count) -> Line {
    let values = msg!(
        "line.tasks.values",
        size = count.size,
        m = count.last_slots.processors,
        full = count.full_slots(),
        last = count.last_slots.min_tasks(),
    );
    line(msg!("line.tasks"), msg!("line.tasks.formula"), values)
}

pub fn capacity(count: &Count) -> Line {
    let values = msg!(
        "line.capacity.values",
        size = count.size,
        m = count.last_slots.processors,
        due = count.window.end,
        s = count.window.start,
    );
    line(msg!("line.capacity"), msg!("line.capacity.formula"), values)
}

pub fn delay(count: &Count) -> Line {
    let values = msg!(
        "line.delay.values",
        delay = count.delay(),
        inherited = count.inherited(),
        p = count.last_slots.sets,
        packed = count.last_slots.packed_slots(),
    );
    line(msg!("line.delay"), msg!("line.delay.formula"), values)
}

pub fn columns(last_slots: LastSlots) -> Line {
    let values = msg!(
        "line.columns.values",
        cells = last_slots.min_tasks(),
        m = last_slots.processors,
        columns = last_slots.packed_slots(),
    );
    line(msg!("line.columns"), msg!("line.columns.formula"), values)
}

pub fn definition_of_alpha(processors: usize) -> Line {
    let values = msg!("line.alpha.values", m = processors, alpha = alpha(processors));
    line(msg!("line.alpha"), msg!("line.alpha.formula"), values)
}

pub fn average_loss(last_slots: LastSlots) -> Line {
    let loss = -alpha(last_slots.processors) + 1;
    let values = msg!("line.average.values", saved = last_slots.saved_slots(), loss, p = last_slots.sets);
    line(msg!("line.lemma", number = 9i64), msg!("line.average.formula"), values)
}

/// The comparison of the two counts with α in it, which is Lemma 10 or 11 in the terms of the count.
pub fn one_decomposition(story: &Story, count: &Count) -> Line {
    let values = msg!(
        "line.decomposition.values",
        delay = count.delay(),
        inherited = count.inherited(),
        loss = story.guarantees.loss(),
        p = count.last_slots.sets,
    );
    line(msg!("line.decomposition"), msg!("line.decomposition.formula"), values)
}

/// A lemma as the paper states it.
pub fn lemma(story: &Story, decomposition: &Decomposition, claim: Claim) -> Line {
    let solution = story.solution();
    let Claim { smaller, greater, .. } = claim;
    let Guarantees { alpha, first_release: r0, .. } = story.guarantees;
    let l = decomposition.last_index();
    let g = decomposition.task;
    let due = solution.modified_due[g];
    let numbered = |number: i64, formula: Message, values: Message| {
        with_slack(line(msg!("line.lemma", number), formula, values), claim.slack())
    };
    match (claim.lemma, decomposition.next) {
        (Lemma::Start { task }, _) => {
            let values = msg!("line.lemma-6.values", task = story.name(task), smaller, greater);
            numbered(6, msg!("line.lemma-6.formula"), values)
        }
        (Lemma::Releases { task, set: k }, None) => {
            let values = msg!("line.lemma-7.values", task = story.name(task), r0, l, k, greater);
            numbered(7, msg!("line.lemma-7.formula"), values)
        }
        (Lemma::Releases { task, set: k }, Some(next)) => {
            let next_release = solution.effective_release[next];
            let values = msg!("line.lemma-7.values-next", task = story.name(task), next_release, l, k, greater);
            numbered(7, msg!("line.lemma-7.formula-next"), values)
        }
        (Lemma::DueDates, None) => numbered(8, msg!("line.lemma-8.formula"), msg!("line.lemma-8.values", due, r0, l)),
        (Lemma::DueDates, Some(next)) => {
            let values = msg!("line.lemma-8.values-next", due, next_due = solution.modified_due[next], l);
            numbered(8, msg!("line.lemma-8.formula-next"), values)
        }
        (Lemma::Delay, None) => {
            let values = msg!("line.lemma-10.values", smaller, alpha, l, due);
            numbered(10, msg!("line.lemma-10.formula"), values)
        }
        (Lemma::Delay, Some(_)) => {
            numbered(11, msg!("line.lemma-11.formula"), msg!("line.lemma-11.values", smaller, greater))
        }
    }
}

pub fn split_lateness(story: &Story) -> Line {
    let solution = story.solution();
    let delay = story.delay(story.worst_task);
    let values = msg!("line.lateness.values", lmax = solution.lmax, delta = solution.delta, delay);
    line(msg!("line.lateness"), msg!("line.lateness.formula"), values)
}

pub fn chain(story: &Story) -> Line {
    let delay = story.delay(story.worst_task);
    let values = msg!("line.chain.values", delay, loss = story.guarantees.loss(), sets = story.worst_chain_sets());
    line(msg!("line.chain"), msg!("line.chain.formula"), values)
}

pub fn release_labels(story: &Story) -> Line {
    let Guarantees { first_release: r0, last_release: last, .. } = story.guarantees;
    let values = msg!("line.releases.values", sets = story.worst_chain_sets(), last, r0);
    line(msg!("line.releases"), msg!("line.releases.formula"), values)
}

fn worst_due(story: &Story) -> Time {
    story.solution().modified_due[story.worst_task]
}

pub fn due_labels(story: &Story) -> Line {
    let r0 = story.guarantees.first_release;
    let values = msg!("line.due-dates.values", sets = story.worst_chain_sets(), due = worst_due(story), r0);
    line(msg!("line.due-dates"), msg!("line.due-dates.formula"), values)
}

pub fn due_ceiling(story: &Story) -> Line {
    let delta = story.solution().delta;
    let values = msg!("line.ceiling.values", due = worst_due(story), last = story.guarantees.last_due, delta);
    line(msg!("line.ceiling"), msg!("line.ceiling.formula"), values)
}

/// Theorem 1 as it is first stated, with L* left open.
pub fn statement_by_release(story: &Story) -> Line {
    let allowed = story.guarantees.by_release(0);
    let values = msg!("line.theorem-1.statement-values", lmax = story.solution().lmax, allowed);
    line(msg!("line.theorem-name", number = 1i64), msg!("line.theorem-1.statement"), values)
}

/// Theorem 2 as it is first stated, with L* left open.
pub fn statement_by_due(story: &Story) -> Line {
    let factor = story.guarantees.loss() + 1;
    let rest = story.guarantees.by_due(0);
    let values = msg!("line.theorem-2.statement-values", lmax = story.solution().lmax, factor, rest);
    line(msg!("line.theorem-name", number = 2i64), msg!("line.theorem-2.statement"), values)
}

pub fn theorem_by_release(story: &Story) -> Line {
    let lmax = story.solution().lmax;
    let delta = story.solution().delta;
    let bound = story.guarantees.by_release(delta);
    let values = msg!("line.theorem.values", lmax, bound);
    with_slack(
        line(msg!("line.theorem-for-shift", number = 1i64), msg!("line.theorem-1.formula"), values),
        bound - lmax,
    )
}

pub fn theorem_by_due(story: &Story) -> Line {
    let lmax = story.solution().lmax;
    let delta = story.solution().delta;
    let bound = story.guarantees.by_due(delta);
    let values = msg!("line.theorem.values", lmax, bound);
    with_slack(
        line(msg!("line.theorem-for-shift", number = 2i64), msg!("line.theorem-2.formula"), values),
        bound - lmax,
    )
}

/// For a block of u rows.
pub fn block(u: usize) -> Line {
    line(msg!("line.block"), msg!("line.block.formula"), msg!("line.block.values", slots = 2 * u - 1, u, lost = u - 1))
}
