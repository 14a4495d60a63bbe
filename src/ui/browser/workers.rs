//! Keeps a few web workers busy with the state's jobs.
//!
//! A busy worker cannot hear messages, so a job that is no longer wanted is stopped by terminating
//! its worker. It first gets a moment to finish, as most do sooner than a new worker could start.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::dom::listen;
use super::host;
use crate::state::{Action, Jobs, PendingJob};
use crate::text::{Message, msg};
use crate::work::{Job, Outcome, Reply};

const GRACE_MILLISECONDS: u32 = 60;

thread_local! {
    /// Never borrowed while an action is sent, since every action comes back here through [`follow`].
    static POOL: RefCell<Pool> = RefCell::default();
}

#[derive(Default)]
struct Pool {
    runners: Vec<Runner>,
    runners_made: u32,
    wanted: Vec<PendingJob>,
    on_reply: Callback<Action>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct RunnerId(u32);

/// A worker, from the moment that it is asked for.
struct Runner {
    id: RunnerId,
    program: &'static str,
    /// `None` while it starts.
    connection: Option<Connection>,
    /// The job that it is running, or is being started for.
    job: Option<PendingJob>,
    stop_timer: Option<Timeout>,
}

/// Dropping it stops the worker.
struct Connection {
    worker: Worker,
    _listeners: [EventListener; 3],
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Starts and stops workers until they are doing `jobs` and nothing else.
pub fn follow(jobs: &Jobs, on_reply: Callback<Action>) {
    POOL.with_borrow_mut(|pool| {
        pool.wanted = jobs.pending().to_vec();
        pool.on_reply = on_reply;
    });
    assign_jobs();
}

/// Stops every worker. New ones start on the jobs that were running.
pub fn replace_all() {
    POOL.with_borrow_mut(|pool| pool.runners.clear());
    assign_jobs();
}

fn assign_jobs() {
    POOL.with_borrow_mut(|pool| {
        pool.stop_unwanted_soon();
        for job in pool.wanted.clone() {
            pool.assign(job);
        }
    });
}

impl Pool {
    fn runner(&mut self, id: RunnerId) -> Option<&mut Runner> {
        self.runners.iter_mut().find(|runner| runner.id == id)
    }

    fn stop_unwanted_soon(&mut self) {
        for runner in &mut self.runners {
            let Some(job) = &runner.job else { continue };
            let is_wanted = self.wanted.iter().any(|wanted| wanted.ticket == job.ticket);
            if !is_wanted && runner.connection.is_some() && runner.stop_timer.is_none() {
                runner.stop_after(GRACE_MILLISECONDS, None);
            }
        }
    }

    /// A job waits while its lane has a runner, even one that is still on an earlier job.
    fn assign(&mut self, pending: PendingJob) {
        let is_in_lane = |runner: &Runner| runner.job.as_ref().is_some_and(|busy| busy.lane == pending.lane);
        if self.runners.iter().any(is_in_lane) {
            return;
        }
        let program = pending.job.program();
        match self.runners.iter_mut().find(|runner| runner.job.is_none() && runner.program == program) {
            Some(idle) => idle.run(pending),
            None => self.add_runner(program, pending),
        }
    }

    fn add_runner(&mut self, program: &'static str, job: PendingJob) {
        self.runners_made += 1;
        let id = RunnerId(self.runners_made);
        self.runners.push(Runner { id, program, connection: None, job: Some(job), stop_timer: None });
        wasm_bindgen_futures::spawn_local(async move { on_started(id, host::spawn(program).await) });
    }
}

impl Runner {
    fn run(&mut self, pending: PendingJob) {
        if self.post(&pending.job).is_err() {
            self.stop_after(0, Some(msg!("error.worker-died")));
        }
        self.job = Some(pending);
    }

    fn post(&self, job: &Job) -> Result<(), JsValue> {
        let connection = self.connection.as_ref().ok_or(JsValue::NULL)?;
        connection.worker.post_message(&serde_wasm_bindgen::to_value(job)?)
    }

    fn stop_after(&mut self, milliseconds: u32, failure: Option<Message>) {
        let id = self.id;
        self.stop_timer = Some(Timeout::new(milliseconds, move || stop(id, failure)));
    }
}

fn on_started(id: RunnerId, worker: Result<JsValue, JsValue>) {
    let Ok(worker) = worker.and_then(JsCast::dyn_into::<Worker>) else {
        return stop(id, Some(msg!("error.worker-start")));
    };
    let listeners = [
        listen(&worker, "message", Box::new(move |event| on_message(id, event.unchecked_ref()))),
        listen(&worker, "error", Box::new(move |_| on_fault(id))),
        listen(&worker, "messageerror", Box::new(move |_| on_fault(id))),
    ];
    let connection = Connection { worker, _listeners: listeners };
    POOL.with_borrow_mut(|pool| {
        if let Some(runner) = pool.runner(id) {
            runner.connection = Some(connection);
            // The job that it was started for may have been replaced meanwhile.
            runner.job = None;
        }
    });
    assign_jobs();
}

fn on_message(id: RunnerId, event: &MessageEvent) {
    match serde_wasm_bindgen::from_value(event.data()) {
        Ok(reply) => on_reply(id, reply),
        Err(_) => on_fault(id),
    }
}

fn on_reply(id: RunnerId, reply: Reply) {
    let job = POOL.with_borrow_mut(|pool| {
        let runner = pool.runner(id)?;
        if !reply.is_last {
            return runner.job.clone();
        }
        runner.stop_timer = None;
        runner.job.take()
    });
    if let Some(job) = job {
        deliver(&job, reply);
    }
    assign_jobs();
}

fn on_fault(id: RunnerId) {
    stop(id, Some(msg!("error.worker-died")));
}

/// Terminates a worker. With a `failure`, its job fails with that message.
fn stop(id: RunnerId, failure: Option<Message>) {
    let job = POOL.with_borrow_mut(|pool| {
        let place = pool.runners.iter().position(|runner| runner.id == id)?;
        pool.runners.remove(place).job
    });
    if let (Some(job), Some(failure)) = (job, failure) {
        deliver(&job, Reply { outcome: Outcome::Failed(failure), is_last: true });
    }
    assign_jobs();
}

fn deliver(job: &PendingJob, reply: Reply) {
    let on_reply = POOL.with_borrow(|pool| pool.on_reply.clone());
    on_reply.emit(Action::Replied { ticket: job.ticket, reply });
}
