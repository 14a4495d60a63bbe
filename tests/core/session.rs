//! Runs the page's state without a browser, and executes its jobs synchronously.

use garey_johnson::state::{Action, Edit, JobKind, Lecture, OpenedFrom, PendingJob, State};
use garey_johnson::work::{Reply, Source, run_any};

pub struct Session {
    pub state: State,
}

pub fn reply_to(pending: &PendingJob) -> Action {
    let outcome = run_any(&pending.job, &mut |_| {});
    Action::Replied { ticket: pending.ticket, reply: Reply { outcome, is_last: true } }
}

pub fn open_file(name: &str, content: &str) -> Action {
    Action::Open { source: Source::text(content), from: OpenedFrom::File(name.into()) }
}

impl Session {
    pub fn new() -> Self {
        let mut session = Self { state: State::default() };
        session.run(Action::OpenExample("three-sets"));
        session
    }

    /// Applies an action and does the work that it asks for, apart from the slow plots.
    pub fn run(&mut self, action: impl Into<Action>) {
        self.state.apply(action.into());
        self.state.apply(Action::Cancel(JobKind::Curve));
        while let Some(pending) = self.state.jobs.pending().iter().find(|pending| pending.kind != JobKind::Curve) {
            self.state.apply(reply_to(pending));
        }
    }

    /// Leaves the edit's job pending.
    pub fn edit_without_solving(&mut self, edit: Edit) {
        self.state.apply(edit.into());
    }

    pub fn lecture(&self) -> &Lecture {
        self.state.lecture.current().unwrap()
    }

    pub fn lmax(&self) -> i64 {
        self.lecture().story.solution().lmax
    }

    pub fn error(&self) -> String {
        self.state.notices.error().unwrap().to_string()
    }
}
