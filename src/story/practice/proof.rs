//! The marking of answers about the double count and the order of a proof.

use super::question::Verdict;
use crate::model::Time;
use crate::proof::count::{Count, LastSlots};
use crate::proof::set_labels::Scale;
use crate::story::outline::{Move, Theorem};
use crate::story::timeline::Story;
use crate::text::msg;

pub fn judge_least_size(count: &Count, value: Time) -> Verdict {
    if value == count.least_size() {
        Ok(msg!("verdict.right"))
    } else if value == count.size as Time {
        Err(msg!("verdict.size-actual", value))
    } else {
        Err(msg!("verdict.size-wrong", m = count.last_slots.processors, full = count.full_slots()))
    }
}

pub fn judge_window_start(story: &Story, index: usize, value: Time) -> Verdict {
    let solution = story.solution();
    let decomposition = &story.chain[index];
    let start = story.count(index).window.start;
    match decomposition.next {
        _ if value == start => Ok(msg!("verdict.right")),
        None if value < start => Err(msg!("verdict.start-early", value)),
        None => {
            let first_released = Scale::Release.witness(solution, decomposition.last_set());
            let release = solution.effective_release[first_released];
            Err(msg!("verdict.start-late", task = story.name(first_released), release, value))
        }
        Some(_) if value < start => Err(msg!("verdict.start-early-next", value)),
        Some(next) if value > solution.modified_due[next] => {
            Err(msg!("verdict.start-unchecked", value, due = solution.modified_due[next]))
        }
        Some(next) => Err(msg!("verdict.start-after", slot = solution.completion(next))),
    }
}

pub fn judge_saved_slots(last_slots: LastSlots, value: Time) -> Verdict {
    let p = last_slots.sets;
    let cells = last_slots.min_tasks();
    if value == last_slots.saved_slots() {
        Ok(msg!("verdict.right"))
    } else if value > last_slots.saved_slots() {
        Err(msg!("verdict.saved-many", left = (p as Time - value).max(0), p, cells))
    } else {
        Err(msg!("verdict.saved-few", value, p, cells))
    }
}

/// Right if every claim is there, each after those that it uses. `None` if `order` is not a choice of claims.
pub fn judge_order(theorem: Theorem, order: &[usize]) -> Option<Verdict> {
    let quoted = |claim: Move| msg!("move.quoted", claim = claim.statement(theorem));
    let mut proved: Vec<Move> = Vec::new();
    for &index in order {
        let claim = *Move::SHUFFLED.get(index)?;
        if proved.contains(&claim) {
            return None;
        }
        if let Some(&needed) = claim.needs().iter().find(|needed| !proved.contains(needed)) {
            return Some(Err(msg!("verdict.order-early", claim = quoted(claim), needed = quoted(needed))));
        }
        proved.push(claim);
    }
    Some(match Move::SHUFFLED.len() - proved.len() {
        0 => Ok(msg!("verdict.right")),
        count => Err(msg!("verdict.order-short", count)),
    })
}
