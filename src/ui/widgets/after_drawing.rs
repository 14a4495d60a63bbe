//! Delays measurements of the page until Yew has rendered all of it.
//!
//! A new component's effects run before its neighbours have rendered again. Measuring at that point would force a
//! needless layout, and the result might be wrong for the finished page.

use std::cell::RefCell;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

type Deferred = Box<dyn FnOnce()>;

thread_local! {
    static WAITING: RefCell<Vec<Deferred>> = const { RefCell::new(Vec::new()) };
}

pub fn after_render(action: Deferred) {
    WAITING.with_borrow_mut(|waiting| {
        if waiting.is_empty() {
            // This fallback covers a render that does not include the root component.
            spawn_local(async { run_waiting() });
        }
        waiting.push(action);
    });
}

/// Runs the delayed actions. The root component calls this hook, because its effects run last.
#[hook]
pub fn use_end_of_render() {
    use_effect(run_waiting);
}

fn run_waiting() {
    for action in WAITING.take() {
        action();
    }
}
