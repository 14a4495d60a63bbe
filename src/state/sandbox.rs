//! A state of its own that needs no worker, for a figure in an article or a slide in the speaker's window.

use super::action::Action;
use super::editing::history::OpenedFrom;
use super::root::State;
use crate::work::{Job, Reply, Source, run_basic};

/// A larger instance would take long enough to solve to freeze the page.
const MAX_TASKS_IN_A_SANDBOX: usize = 500;

impl State {
    /// A new state that has opened this link.
    pub fn showing_link(link: &str) -> Self {
        let mut state = Self::default();
        state.apply_and_settle(Action::Open { source: Source::text(link), from: OpenedFrom::Address });
        state
    }

    /// Applies an action, and at once runs the quick jobs that it asks for. Any other job is cancelled.
    pub fn apply_and_settle(&mut self, action: Action) {
        self.apply(action);
        while let Some(pending) = self.jobs.pending().first().cloned() {
            self.apply(if is_quick(&pending.job) {
                let reply = Reply { outcome: run_basic(&pending.job, &mut |_| {}), is_last: true };
                Action::Replied { ticket: pending.ticket, reply }
            } else {
                Action::Cancel(pending.kind)
            });
        }
    }
}

fn is_quick(job: &Job) -> bool {
    match job {
        Job::Open(source) => matches!(source, Source::Bytes(_)),
        Job::Solve { document, .. } | Job::Trace { document, .. } => {
            document.instance.tasks().len() <= MAX_TASKS_IN_A_SANDBOX
        }
        _ => false,
    }
}
