//! Keeps a few web workers busy with the state's jobs.
//!
//! A busy worker cannot hear messages, so a job that is no longer wanted is stopped by terminating
//! its worker. It first gets a moment to finish, as most do sooner than a new worker could start.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::host;
use crate::state::{Action, Jobs, Lane, Request};
use crate::text::plain;
use crate::work::{Outcome, Reply};

const GRACE_MILLISECONDS: u32 = 60;

/// A worker that has started. Dropping it stops it.
struct Live {
    worker: Worker,
    _listeners: [EventListener; 3],
}

impl Drop for Live {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

struct Runner {
    id: u32,
    program: &'static str,
    live: Option<Live>,
    /// The job that it is running, or is being started for.
    job: Option<(Lane, u32)>,
    doom: Option<Timeout>,
}

#[derive(Default)]
struct Inner {
    runners: Vec<Runner>,
    wanted: Vec<(Lane, Request)>,
    spawned: u32,
    send: Callback<Action>,
}

#[derive(Clone, Default)]
pub struct Pool(Rc<RefCell<Inner>>);

impl Pool {
    pub fn follow(&self, jobs: &Jobs, send: Callback<Action>) {
        let mut inner = self.0.borrow_mut();
        inner.wanted = jobs.all().map(|(lane, request)| (lane, request.clone())).collect();
        inner.send = send;
        drop(inner);
        self.assign();
    }

    /// A handler that does not keep the pool alive.
    fn later<T>(&self, handle: impl Fn(&Pool, T) + 'static) -> impl Fn(T) + 'static {
        let weak: Weak<RefCell<Inner>> = Rc::downgrade(&self.0);
        move |input| weak.upgrade().into_iter().zip([input]).for_each(|(inner, input)| handle(&Pool(inner), input))
    }

    fn assign(&self) {
        let Inner { runners, wanted, spawned, .. } = &mut *self.0.borrow_mut();
        for runner in runners.iter_mut() {
            let is_unwanted =
                runner.job.is_some_and(|(_, ticket)| wanted.iter().all(|(_, request)| request.ticket != ticket));
            if is_unwanted && runner.live.is_some() && runner.doom.is_none() {
                let (id, stop) = (runner.id, self.later(|pool, id| pool.retire(id, None)));
                runner.doom = Some(Timeout::new(GRACE_MILLISECONDS, move || stop(id)));
            }
        }
        for (lane, request) in wanted.iter() {
            if runners.iter().any(|runner| runner.job.is_some_and(|(busy, _)| busy == *lane)) {
                continue;
            }
            let (program, job) = (request.job.program(), Some((*lane, request.ticket)));
            match runners.iter_mut().find(|runner| runner.job.is_none() && runner.program == program) {
                Some(runner) => {
                    runner.job = job;
                    let message = serde_wasm_bindgen::to_value(&*request.job).map_err(JsValue::from);
                    if runner
                        .live
                        .as_ref()
                        .is_none_or(|live| message.and_then(|message| live.worker.post_message(&message)).is_err())
                    {
                        let (id, fail) = (runner.id, self.later(|pool, id| pool.retire(id, Some("error.worker-died"))));
                        runner.doom = Some(Timeout::new(0, move || fail(id)));
                    }
                }
                None => {
                    *spawned += 1;
                    runners.push(Runner { id: *spawned, program, live: None, job, doom: None });
                    let (id, started) = (*spawned, self.later(|pool, (id, worker)| pool.started(id, worker)));
                    wasm_bindgen_futures::spawn_local(async move { started((id, host::spawn(program).await)) });
                }
            }
        }
    }

    fn started(&self, id: u32, worker: Result<JsValue, JsValue>) {
        let Ok(worker) = worker.and_then(JsCast::dyn_into::<Worker>) else {
            return self.retire(id, Some("error.worker-start"));
        };
        let replied = self.later(move |pool, data| pool.replied(id, data));
        let on_fault = |event: &'static str| {
            let died = self.later(|pool, id| pool.retire(id, Some("error.worker-died")));
            EventListener::new(&worker, event, move |_| died(id))
        };
        let on_message =
            EventListener::new(&worker, "message", move |event| replied(event.unchecked_ref::<MessageEvent>().data()));
        let live =
            Live { _listeners: [on_message, on_fault("error"), on_fault("messageerror")], worker: worker.clone() };
        if let Some(runner) = self.0.borrow_mut().runners.iter_mut().find(|runner| runner.id == id) {
            (runner.live, runner.job) = (Some(live), None);
        }
        self.assign();
    }

    fn replied(&self, id: u32, data: JsValue) {
        let Ok(reply) = serde_wasm_bindgen::from_value::<Reply>(data) else {
            return self.retire(id, Some("error.worker-died"));
        };
        let mut inner = self.0.borrow_mut();
        let Some(runner) = inner.runners.iter_mut().find(|runner| runner.id == id) else { return };
        let job = runner.job;
        if reply.is_last {
            (runner.job, runner.doom) = (None, None);
        }
        drop(inner);
        self.deliver(job, reply);
    }

    /// Stops a worker. With a `fault`, a catalogue key, its job fails with that message.
    fn retire(&self, id: u32, fault: Option<&str>) {
        let runner = self.0.borrow_mut().runners.extract_if(.., |runner| runner.id == id).next();
        match (runner.and_then(|runner| runner.job), fault) {
            (job, Some(key)) => {
                self.deliver(job, Reply { outcome: Outcome::Failed(plain!(key).into()), is_last: true })
            }
            (_, None) => self.assign(),
        }
    }

    fn deliver(&self, job: Option<(Lane, u32)>, reply: Reply) {
        if let Some((_, ticket)) = job {
            let send = self.0.borrow().send.clone();
            send.emit(Action::Replied(ticket, reply));
        }
        self.assign();
    }
}
