//! The worker's message loop, which receives jobs and posts replies.

use js_sys::Date;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::job::Job;
use super::reply::{Outcome, Reply, Report};

type Runner = fn(&Job, Report) -> Outcome;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 120.0;

/// Posts a reply to the page. The message also says how long the job has run, for benches/browser.js.
fn post(scope: &DedicatedWorkerGlobalScope, reply: &Reply, started: f64) -> Result<(), JsValue> {
    let milliseconds = Date::now() - started;
    let message = serde_wasm_bindgen::to_value(reply)?;
    js_sys::Reflect::set(&message, &"milliseconds".into(), &milliseconds.into())?;
    scope.post_message(&message)
}

/// Runs one job and posts its replies. An error or a panic here reaches the page as the worker's `error` event.
fn answer(scope: &DedicatedWorkerGlobalScope, run: Runner, message: JsValue) -> Result<(), JsValue> {
    let job: Job = serde_wasm_bindgen::from_value(message)?;
    let started = Date::now();
    let mut last_report = started;
    let outcome = run(&job, &mut |interim| {
        if Date::now() - last_report >= MILLISECONDS_BETWEEN_REPORTS {
            last_report = Date::now();
            // An error is ignored here, because posting the final reply will fail in the same way and report it.
            let _ = post(scope, &Reply { outcome: interim(), is_last: false }, started);
        }
    });
    post(scope, &Reply { outcome, is_last: true }, started)
}

/// Answers every job that the page posts to this worker.
pub fn serve(run: Runner) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let own_scope = scope.clone();
    let listener: Closure<dyn Fn(MessageEvent) -> Result<(), JsValue>> =
        Closure::new(move |event: MessageEvent| answer(&own_scope, run, event.data()));
    scope.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
