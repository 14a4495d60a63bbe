//! The marking of answers about what comes before the due dates and the slots: release times, the search, the list.

use std::ops::Range;

use super::question::Verdict;
use crate::model::Time;
use crate::story::step::Probe;
use crate::story::timeline::Story;
use crate::text::msg;

pub fn judge_release(story: &Story, task: usize, by: usize, value: Time) -> Verdict {
    let release = &story.solution().effective_release;
    if value == release[task] {
        Ok(msg!("verdict.right"))
    } else if value < release[task] {
        Err(msg!("verdict.push-early", task = story.name(task), before = story.name(by), start = release[by], value))
    } else {
        Err(msg!("verdict.push-late", task = story.name(task), earlier = value - 1, value))
    }
}

pub fn judge_low_end(story: &Story, value: Time) -> Verdict {
    let tasks = story.instance.tasks();
    let release = &story.solution().effective_release;
    let shift_without_slot = |task: usize| release[task] - tasks[task].due;
    if let Some(task) = (0..tasks.len()).find(|&task| shift_without_slot(task) > value) {
        let due = tasks[task].due;
        Err(msg!("verdict.low-end-small", task = story.name(task), release = release[task], due, value))
    } else if (0..tasks.len()).any(|task| shift_without_slot(task) == value) {
        Ok(msg!("verdict.right"))
    } else {
        Err(msg!("verdict.low-end-large", value))
    }
}

pub fn judge_midpoint(Probe { delta, fails, works }: Probe, value: Time) -> Verdict {
    if value == delta { Ok(msg!("verdict.right")) } else { Err(msg!("verdict.midpoint", value, fails, works)) }
}

pub fn judge_least_shift(story: &Story, value: Time) -> Verdict {
    let least = story.solution().delta;
    if value == least {
        Ok(msg!("verdict.right"))
    } else if value < least {
        Err(msg!("verdict.shift-fails", value))
    } else {
        Err(msg!("verdict.shift-not-least", value, below = value - 1))
    }
}

/// `indices` say where the group stands in the list.
pub fn judge_group(story: &Story, indices: Range<usize>, chosen: &[usize]) -> Verdict {
    let group = &story.solution().list[indices];
    let first = group[0];
    for &task in chosen {
        if story.outranks(task, first) {
            return Err(msg!("verdict.listed", task = story.name(task)));
        }
        if story.outranks(first, task) {
            return Err(msg!(
                "verdict.list-order",
                first = story.name(first),
                first_priority = story.priority_phrase(first),
                second = story.name(task),
                second_priority = story.priority_phrase(task),
            ));
        }
    }
    match group.iter().find(|task| !chosen.contains(task)) {
        None => Ok(msg!("verdict.right")),
        Some(&missing) => {
            Err(msg!("verdict.list-missing", task = story.name(missing), priority = story.priority_phrase(missing)))
        }
    }
}
