//! The background jobs that the state is waiting for. The page starts and stops its workers to match this list.

use std::rc::Rc;

use crate::work::Job;

/// At most one job of each kind is pending, and a new job replaces the old job of its kind. Kinds that are listed
/// earlier get their workers first.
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
    ClassList,
    Mark,
    /// The figure that Export shows.
    Preview,
}

/// Identifies a job. A ticket is never reused, so a reply to a replaced job is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u32);

#[derive(Clone, Debug)]
pub struct PendingJob {
    pub kind: JobKind,
    pub ticket: Ticket,
    pub job: Rc<Job>,
}

#[derive(Clone, Debug, Default)]
pub struct Jobs {
    /// Sorted by kind.
    pending: Vec<PendingJob>,
    tickets_issued: u32,
}

impl Jobs {
    pub fn pending(&self) -> &[PendingJob] {
        &self.pending
    }

    pub fn is_running(&self, kind: JobKind) -> bool {
        self.job_of_kind(kind).is_some()
    }

    /// Whether any job has ever been asked for; until then the page is still starting.
    pub fn has_begun(&self) -> bool {
        self.tickets_issued > 0
    }

    pub(super) fn job_of_kind(&self, kind: JobKind) -> Option<&Job> {
        let pending = self.pending.iter().find(|pending| pending.kind == kind)?;
        Some(&pending.job)
    }

    /// Returns the kind of the job with this ticket, or `None` if the job has been replaced or cancelled.
    pub(super) fn kind_of(&self, ticket: Ticket) -> Option<JobKind> {
        let pending = self.pending.iter().find(|pending| pending.ticket == ticket)?;
        Some(pending.kind)
    }

    pub(super) fn start(&mut self, kind: JobKind, job: Job) {
        self.cancel(kind);
        self.tickets_issued += 1;
        let index = self.pending.iter().filter(|pending| pending.kind < kind).count();
        self.pending.insert(index, PendingJob { kind, ticket: Ticket(self.tickets_issued), job: job.into() });
    }

    pub(super) fn finish(&mut self, kind: JobKind) {
        self.cancel(kind);
    }

    pub(super) fn cancel(&mut self, kind: JobKind) {
        self.pending.retain(|pending| pending.kind != kind);
    }
}
