//! The work that the state is waiting for. The page keeps its workers in step with this table.

use std::rc::Rc;

use crate::work::Job;

/// Each lane has at most one job; a new one takes the place of the old. Earlier lanes get their workers first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum JobKind {
    Open,
    Solve,
    /// An edit that takes computing, such as tidying.
    Edit,
    Trace,
    Optimum,
    Compare,
    Hunt,
    Curve,
    Batch,
    Export,
    Mark,
    /// The figure that Export shows.
    Preview,
}

/// Never used twice, so a reply to a replaced job matches nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u32);

#[derive(Clone, Debug)]
pub struct PendingJob {
    pub lane: JobKind,
    pub ticket: Ticket,
    pub job: Rc<Job>,
}

#[derive(Clone, Debug, Default)]
pub struct Jobs {
    /// In the order of their lanes.
    pending: Vec<PendingJob>,
    tickets_issued: u32,
}

impl Jobs {
    pub fn pending(&self) -> &[PendingJob] {
        &self.pending
    }

    pub fn is_running(&self, lane: JobKind) -> bool {
        self.in_lane(lane).is_some()
    }

    /// Whether any job has ever been asked for; until then the page is still starting.
    pub fn has_begun(&self) -> bool {
        self.tickets_issued > 0
    }

    pub(super) fn in_lane(&self, lane: JobKind) -> Option<&Job> {
        let pending = self.pending.iter().find(|pending| pending.lane == lane)?;
        Some(&pending.job)
    }

    /// `None` if the job has been replaced or cancelled.
    pub(super) fn lane_of(&self, ticket: Ticket) -> Option<JobKind> {
        let pending = self.pending.iter().find(|pending| pending.ticket == ticket)?;
        Some(pending.lane)
    }

    pub(super) fn start(&mut self, lane: JobKind, job: Job) {
        self.cancel(lane);
        self.tickets_issued += 1;
        let place = self.pending.iter().filter(|pending| pending.lane < lane).count();
        self.pending.insert(place, PendingJob { lane, ticket: Ticket(self.tickets_issued), job: job.into() });
    }

    pub(super) fn finish(&mut self, lane: JobKind) {
        self.cancel(lane);
    }

    pub(super) fn cancel(&mut self, lane: JobKind) {
        self.pending.retain(|pending| pending.lane != lane);
    }
}
