//! Why a task is not running in some slot, and why a place is idle.

use super::timeline::Story;
use crate::model::Time;
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Its predecessors are complete, so no arc has raised the release time that it waits for.
    Unreleased,
    /// It waits for this predecessor, the last of them to finish.
    Blocked(usize),
    Available,
    Placed,
}

impl Status {
    pub fn label(self) -> Message {
        match self {
            Status::Unreleased => msg!("status.unreleased"),
            Status::Blocked(_) => msg!("status.blocked"),
            Status::Available => msg!("status.available"),
            Status::Placed => msg!("status.placed"),
        }
    }

    /// Names it in the page's attributes.
    pub fn key(self) -> &'static str {
        match self {
            Status::Unreleased => "unreleased",
            Status::Blocked(_) => "blocked",
            Status::Available => "available",
            Status::Placed => "placed",
        }
    }
}

impl Story {
    /// The task's state as `slot` begins.
    pub fn status_before(&self, task: usize, slot: Time) -> Status {
        let solution = self.solution();
        if solution.completion(task) < slot {
            return Status::Placed;
        }
        let predecessors = self.instance.graph().predecessors(task).iter().copied();
        match predecessors.max_by_key(|&before| solution.completion(before)) {
            Some(before) if solution.completion(before) >= slot => Status::Blocked(before),
            _ if self.instance.tasks()[task].release >= slot => Status::Unreleased,
            _ => Status::Available,
        }
    }

    /// The tasks that run after `slot`, in list order, each with what holds it back there.
    pub fn waiting(&self, slot: Time) -> impl Iterator<Item = (usize, Status)> {
        let later = self.solution().list.iter().filter(move |&&task| self.solution().completion(task) > slot);
        later.map(move |&task| (task, self.status_before(task, slot)))
    }

    /// The tasks that are available in `slot` but run later, in list order.
    pub fn passed_over(&self, slot: Time) -> Vec<usize> {
        let solution = self.solution();
        // These two tests rule out most tasks without a look at their predecessors.
        let may_be = |task: usize| solution.effective_release[task] < slot && slot < solution.completion(task);
        let is_passed_over = |&task: &usize| may_be(task) && self.status_before(task, slot) == Status::Available;
        solution.list.iter().copied().filter(is_passed_over).collect()
    }

    /// The end of a sentence about the task: "waits for T4".
    pub fn why_waiting(&self, task: usize, status: Status) -> Message {
        match status {
            Status::Unreleased => msg!("wait.unreleased", release = self.instance.tasks()[task].release),
            Status::Blocked(before) => msg!("wait.blocked", before = self.name(before)),
            Status::Available | Status::Placed => msg!("wait.no-room"),
        }
    }

    /// A sentence on the slot's idle places, if it has any.
    pub fn why_idle(&self, slot: Time) -> Option<Message> {
        let idle = self.instance.processors() - self.solution().schedule.tasks_in(slot).len();
        if idle == 0 {
            return None;
        }
        // With a place idle, every task that runs later is unreleased or blocked.
        let mut unreleased = 0usize;
        let mut blocked = 0usize;
        for (_, status) in self.waiting(slot) {
            if status == Status::Unreleased {
                unreleased += 1;
            } else {
                blocked += 1;
            }
        }
        Some(match (unreleased, blocked) {
            (0, 0) => msg!("idle.none-left", idle),
            (_, 0) => msg!("idle.unreleased", idle, unreleased),
            (0, _) => msg!("idle.blocked", idle, blocked),
            _ => msg!("idle.both", idle, unreleased, blocked),
        })
    }
}
