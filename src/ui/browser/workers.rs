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
    /// The pool must not be borrowed while an action is sent, since every action calls [`follow`].
    static POOL: RefCell<WorkerPool> = RefCell::default();
}

#[derive(Default)]
struct WorkerPool {
    runners: Vec<PooledWorker>,
    runners_made: u32,
    wanted: Vec<PendingJob>,
    on_reply: Callback<Action>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct WorkerId(u32);

/// A worker that is starting, idle or running a job.
struct PooledWorker {
    id: WorkerId,
    program: &'static str,
    /// `None` while the worker is starting.
    connection: Option<Connection>,
    /// The job that the worker is running, or is being started for.
    job: Option<PendingJob>,
    stop_timer: Option<Timeout>,
}

/// A started worker with its listeners. Dropping the connection terminates the worker.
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

impl WorkerPool {
    fn runner(&mut self, id: WorkerId) -> Option<&mut PooledWorker> {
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

    /// Gives a job to a worker. The job waits while any worker has a job of the same kind, even an outdated job.
    fn assign(&mut self, pending: PendingJob) {
        let has_same_kind = |runner: &PooledWorker| runner.job.as_ref().is_some_and(|busy| busy.kind == pending.kind);
        if self.runners.iter().any(has_same_kind) {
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
        let id = WorkerId(self.runners_made);
        self.runners.push(PooledWorker { id, program, connection: None, job: Some(job), stop_timer: None });
        wasm_bindgen_futures::spawn_local(async move { on_started(id, host::spawn(program).await) });
    }
}

impl PooledWorker {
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

fn on_started(id: WorkerId, worker: Result<JsValue, JsValue>) {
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
            // The job that the worker was started for may have been replaced in the meantime.
            runner.job = None;
        }
    });
    assign_jobs();
}

fn on_message(id: WorkerId, event: &MessageEvent) {
    match serde_wasm_bindgen::from_value(event.data()) {
        Ok(reply) => on_reply(id, reply),
        Err(_) => on_fault(id),
    }
}

fn on_reply(id: WorkerId, reply: Reply) {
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

fn on_fault(id: WorkerId) {
    stop(id, Some(msg!("error.worker-died")));
}

/// Terminates a worker. With a `failure`, its job fails with that message.
fn stop(id: WorkerId, failure: Option<Message>) {
    let job = POOL.with_borrow_mut(|pool| {
        let index = pool.runners.iter().position(|runner| runner.id == id)?;
        pool.runners.remove(index).job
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
