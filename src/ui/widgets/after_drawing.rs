//! Holds back whatever measures the page until Yew has drawn all of it.
//!
//! A new component's effects run before its neighbours have been drawn again. A measurement made then lays out a page
//! that nobody will see, and may be wrong for the one that they will.

use std::cell::RefCell;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

type Action = Box<dyn FnOnce()>;

thread_local! {
    static WAITING: RefCell<Vec<Action>> = const { RefCell::new(Vec::new()) };
}

pub fn after_drawing(action: Action) {
    WAITING.with_borrow_mut(|waiting| {
        if waiting.is_empty() {
            // For a drawing that the root has no part in.
            spawn_local(async { run_waiting() });
        }
        waiting.push(action);
    });
}

/// For the root, whose effects are the last of a drawing.
#[hook]
pub fn use_end_of_drawing() {
    use_effect(run_waiting);
}

fn run_waiting() {
    for action in WAITING.take() {
        action();
    }
}
