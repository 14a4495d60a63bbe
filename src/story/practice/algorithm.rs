//! The marking of answers about the algorithm and the decomposition procedure.

use super::question::Verdict;
use crate::model::{Slot, Time};
use crate::proof::decomposition::{Set, due_in_slot};
use crate::story::timeline::Story;
use crate::story::waiting::Status;
use crate::text::{Message, msg};

pub fn judge_new_due(story: &Story, index: usize, value: Time) -> Verdict {
    let trace = &story.computation.trace;
    let reduction = trace.reductions[index];
    if value == reduction.to {
        return Ok(msg!("verdict.right"));
    }
    let task = story.name(reduction.window.task);
    let end = reduction.window.end;
    let is_too_late = value > reduction.to;
    if let Some(next) = reduction.successor {
        let next = story.name(next);
        return Err(if is_too_late {
            msg!("verdict.cap-late", task, next, value, due = end)
        } else {
            msg!("verdict.cap-early", next, value, due = end)
        });
    }
    let due = trace.replay(&story.instance, index);
    let size = reduction.window.competitors(&story.instance, &story.solution().effective_release, &due).size();
    // The user may have typed any number.
    let capacity = end.saturating_sub(value).max(0).saturating_mul(story.instance.processors() as Time);
    let start = reduction.window.start;
    Err(if value > reduction.from {
        msg!("verdict.due-rises", task, due = reduction.from)
    } else if value > start {
        let capacity = reduction.window.capacity(story.instance.processors());
        msg!("verdict.due-in-window", task, value, s = start, d = end, count = size + 1, capacity)
    } else if is_too_late {
        msg!("verdict.due-late", task, value, d = end, size, capacity)
    } else {
        msg!("verdict.due-early", value, d = end, size, capacity)
    })
}

fn check_available(story: &Story, task: usize, slot: Time) -> Result<(), Message> {
    match story.status_before(task, slot) {
        Status::Available => Ok(()),
        Status::Placed => {
            Err(msg!("verdict.placed", task = story.name(task), slot = story.solution().completion(task)))
        }
        status => Err(msg!("verdict.cannot-run", task = story.name(task), slot, why = story.why_waiting(task, status))),
    }
}

/// Right if some tie-break would run exactly these tasks.
pub fn judge_slot(story: &Story, slot: &Slot, chosen: &[usize]) -> Verdict {
    for &task in chosen {
        check_available(story, task, slot.time)?;
    }
    let processors = story.instance.processors();
    if chosen.len() > processors {
        return Err(msg!("verdict.too-many", count = chosen.len(), m = processors));
    }
    let is_left_out =
        |task: &usize| !chosen.contains(task) && story.status_before(*task, slot.time) == Status::Available;
    if let Some(skipped) = story.solution().list.iter().copied().find(is_left_out) {
        if chosen.len() < processors {
            return Err(msg!("verdict.needless-idle", task = story.name(skipped)));
        }
        if let Some(&less_urgent) = chosen.iter().find(|&&task| story.outranks(skipped, task)) {
            return Err(msg!(
                "verdict.order",
                first = story.name(skipped),
                first_priority = story.priority_phrase(skipped),
                second = story.name(less_urgent),
                second_priority = story.priority_phrase(less_urgent),
            ));
        }
    }
    if slot.tasks.iter().all(|task| chosen.contains(task)) {
        Ok(msg!("verdict.right"))
    } else {
        Ok(msg!("verdict.other-tie", tasks = story.names(&slot.tasks)))
    }
}

pub fn judge_tau(story: &Story, set: &Set, value: Time) -> Verdict {
    let solution = story.solution();
    let slot = solution.completion(set.anchor);
    let due = solution.modified_due[set.anchor];
    if value == set.tau {
        Ok(msg!("verdict.right"))
    } else if value >= slot {
        Err(msg!("verdict.tau-after", task = story.name(set.anchor), slot))
    } else if value > set.tau {
        Err(msg!("verdict.tau-full", value, due, tasks = story.names(&due_in_slot(solution, value, due))))
    } else {
        Err(msg!("verdict.tau-early", value, due))
    }
}

pub fn judge_members(story: &Story, set: &Set, chosen: &[usize]) -> Verdict {
    let solution = story.solution();
    let limit = solution.modified_due[set.anchor];
    if let Some(&outsider) = chosen.iter().find(|task| !set.tasks.contains(task)) {
        let task = story.name(outsider);
        let slot = solution.completion(outsider);
        return Err(if slot <= set.tau {
            msg!("verdict.member-before", task, slot, tau = set.tau)
        } else if slot > solution.completion(set.anchor) {
            msg!("verdict.member-after", task, slot, anchor = story.name(set.anchor))
        } else {
            msg!("verdict.member-due", task, due = solution.modified_due[outsider], limit)
        });
    }
    match set.tasks.iter().find(|task| !chosen.contains(task)) {
        None => Ok(msg!("verdict.right")),
        Some(&missing) => Err(msg!(
            "verdict.member-missing",
            task = story.name(missing),
            slot = solution.completion(missing),
            tau = set.tau,
            due = solution.modified_due[missing],
            limit,
        )),
    }
}
