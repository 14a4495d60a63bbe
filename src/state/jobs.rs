//! The work that the state is waiting for. The page keeps its workers in step with this table.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::work::Job;

/// Each lane has at most one job; a new one takes the place of the old.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lane {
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
}

#[derive(Clone, Debug)]
pub struct Request {
    /// Never used twice, so a reply to a replaced job matches nothing.
    pub ticket: u32,
    pub job: Rc<Job>,
}

#[derive(Clone, Debug, Default)]
pub struct Jobs {
    requests: BTreeMap<Lane, Request>,
    tickets: u32,
}

impl Jobs {
    pub fn start(&mut self, lane: Lane, job: Job) {
        self.tickets += 1;
        self.requests.insert(lane, Request { ticket: self.tickets, job: job.into() });
    }

    pub fn cancel(&mut self, lane: Lane) {
        self.requests.remove(&lane);
    }

    pub fn in_lane(&self, lane: Lane) -> Option<&Job> {
        self.requests.get(&lane).map(|request| &*request.job)
    }

    /// Whether any job has ever been asked for; until then the page is still starting.
    pub fn has_begun(&self) -> bool {
        self.tickets > 0
    }

    pub fn is_running(&self, lane: Lane) -> bool {
        self.requests.contains_key(&lane)
    }

    pub fn all(&self) -> impl Iterator<Item = (Lane, &Request)> {
        self.requests.iter().map(|(&lane, request)| (lane, request))
    }

    pub fn lane_of(&self, ticket: u32) -> Option<Lane> {
        self.all().find(|(_, request)| request.ticket == ticket).map(|(lane, _)| lane)
    }
}
