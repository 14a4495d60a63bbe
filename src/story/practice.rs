//! The questions that practice mode asks before a step shows its outcome, and their marking.

use super::{Move, Status, Step, Story};
use crate::analysis::decomposition::{Set, due_in_slot};
use crate::model::Time;
use crate::rich;
use crate::text::Rich;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// With the catalogue key of the quantity asked for.
    Number(&'static str),
    /// With the tasks to choose from, in instance order.
    Tasks(Vec<usize>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Response {
    Number(Time),
    Tasks(Vec<usize>),
}

/// Praise for a right response, or exactly what is wrong with it.
pub type Verdict = Result<Rich, Rich>;

pub fn asks(step: Step) -> bool {
    matches!(step, Step::Reduce(_) | Step::Fill(_) | Step::Decompose { action: Move::FindTau | Move::Gather, .. })
}

/// The right tasks and the likeliest wrong ones.
fn choices(right: &[usize], others: impl Iterator<Item = usize>) -> Question {
    const MOST_WRONG: usize = 30;
    let mut tasks: Vec<usize> = others.filter(|task| !right.contains(task)).take(MOST_WRONG).collect();
    tasks.extend(right);
    tasks.sort_unstable();
    Question::Tasks(tasks)
}

pub fn question(story: &Story, step: Step) -> Option<Question> {
    let solution = story.solution();
    match step {
        Step::Reduce(_) => Some(Question::Number("ask.new-due")),
        Step::Fill(index) => {
            let slot = &solution.schedule.slots()[index];
            Some(choices(&slot.tasks, story.waiting(slot.time).map(|(task, _)| task)))
        }
        Step::Decompose { action: Move::FindTau, .. } => Some(Question::Number("ask.tau-value")),
        Step::Decompose { link, set, action: Move::Gather } => {
            let set = &story.chain[link].sets[set];
            let mut nearest: Vec<usize> = (0..solution.list.len()).collect();
            nearest.sort_by_key(|&task| (solution.completion(task) - solution.completion(set.anchor)).abs());
            Some(choices(&set.tasks, nearest.into_iter()))
        }
        _ => None,
    }
}

/// `None` if the step asks no question of this kind.
pub fn judge(story: &Story, step: Step, response: &Response) -> Option<Verdict> {
    if matches!(response, Response::Tasks(tasks) if tasks.iter().any(|&task| task >= story.instance.tasks().len())) {
        return None;
    }
    match (step, response) {
        (Step::Reduce(index), Response::Number(value)) => Some(new_due(story, index, *value)),
        (Step::Fill(index), Response::Tasks(tasks)) => Some(slot_tasks(story, index, tasks)),
        (Step::Decompose { link, set, action: Move::FindTau }, Response::Number(value)) => {
            Some(tau(story, &story.chain[link].sets[set], *value))
        }
        (Step::Decompose { link, set, action: Move::Gather }, Response::Tasks(tasks)) => {
            Some(members(story, &story.chain[link].sets[set], tasks))
        }
        _ => None,
    }
}

fn new_due(story: &Story, index: usize, value: Time) -> Verdict {
    let trace = &story.answer.trace;
    let reduction = trace.reductions[index];
    let (task, end) = (story.name(reduction.window.task), reduction.window.end);
    if value == reduction.to {
        return Ok(rich!("verdict.right"));
    }
    if let Some(next) = reduction.successor {
        let key = if value > reduction.to { "verdict.cap-late" } else { "verdict.cap-early" };
        return Err(rich!(key, task = task, next = story.name(next), value = value, due = end));
    }
    let due = trace.replay(&story.instance, index);
    let size = reduction.window.crowd(&story.instance, &story.solution().effective_release, &due).size();
    let places = end.saturating_sub(value).max(0).saturating_mul(story.instance.processors() as Time);
    let key = if value > reduction.to { "verdict.due-late" } else { "verdict.due-early" };
    Err(rich!(key, task = task, value = value, d = end, size = size, places = places))
}

fn slot_tasks(story: &Story, index: usize, chosen: &[usize]) -> Verdict {
    let solution = story.solution();
    let (slot, due) = (&solution.schedule.slots()[index], &solution.modified_due);
    for &task in chosen {
        match story.status_before(task, slot.time) {
            Status::Available => {}
            Status::Placed => {
                return Err(rich!("verdict.placed", task = story.name(task), slot = solution.completion(task)));
            }
            status => {
                let why = story.why_waiting(task, status);
                return Err(rich!("verdict.cannot-run", task = story.name(task), slot = slot.time, why = why));
            }
        }
    }
    let processors = story.instance.processors();
    if chosen.len() > processors {
        return Err(rich!("verdict.too-many", count = chosen.len(), m = processors));
    }
    let is_left_out =
        |task: &usize| !chosen.contains(task) && story.status_before(*task, slot.time) == Status::Available;
    if let Some(skipped) = solution.list.iter().copied().find(is_left_out) {
        if chosen.len() < processors {
            return Err(rich!("verdict.needless-idle", task = story.name(skipped)));
        }
        if let Some(&task) = chosen.iter().find(|&&task| due[task] > due[skipped]) {
            let (first, second) = (story.name(skipped), story.name(task));
            return Err(rich!(
                "verdict.order",
                first = first,
                first_due = due[skipped],
                second = second,
                second_due = due[task]
            ));
        }
    }
    let is_ours = slot.tasks.iter().all(|task| chosen.contains(task));
    Ok(if is_ours { rich!("verdict.right") } else { rich!("verdict.other-tie", tasks = story.names(&slot.tasks)) })
}

fn tau(story: &Story, set: &Set, value: Time) -> Verdict {
    let solution = story.solution();
    let (slot, due) = (solution.completion(set.anchor), solution.modified_due[set.anchor]);
    let key = match value {
        _ if value == set.tau => return Ok(rich!("verdict.right")),
        _ if value >= slot => "verdict.tau-after",
        _ if value > set.tau => "verdict.tau-full",
        _ => "verdict.tau-early",
    };
    let tasks = story.names(&due_in_slot(solution, value, due));
    Err(rich!(key, value = value, task = story.name(set.anchor), slot = slot, due = due, tasks = tasks))
}

fn members(story: &Story, set: &Set, chosen: &[usize]) -> Verdict {
    let solution = story.solution();
    let (last, limit) = (solution.completion(set.anchor), solution.modified_due[set.anchor]);
    let stranger = chosen.iter().find(|task| !set.tasks.contains(task));
    let Some(&task) = stranger.or_else(|| set.tasks.iter().find(|task| !chosen.contains(task))) else {
        return Ok(rich!("verdict.right"));
    };
    let (slot, due) = (solution.completion(task), solution.modified_due[task]);
    let key = match stranger {
        None => "verdict.member-missing",
        Some(_) if slot <= set.tau => "verdict.member-before",
        Some(_) if slot > last => "verdict.member-after",
        Some(_) => "verdict.member-due",
    };
    let (name, anchor) = (story.name(task), story.name(set.anchor));
    Err(rich!(key, task = name, slot = slot, due = due, tau = set.tau, anchor = anchor, limit = limit))
}
