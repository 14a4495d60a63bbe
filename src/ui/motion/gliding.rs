//! The switch under which www/styles/base/motion.css lets shapes glide.
//!
//! It stays on from step to step, until something comes that must not glide. A figure's items ask for it as they are
//! drawn, since a rule that covered them all would restyle every shape whenever it is turned.

use std::cell::Cell;

use gloo::utils::document_element;

use super::animation::all_animations;

const GLIDING: &str = "data-gliding";

thread_local! {
    static IS_ON: Cell<bool> = const { Cell::new(false) };
}

pub fn switch_on(milliseconds: u32) {
    IS_ON.set(true);
    set_duration(milliseconds);
    set_if_different(GLIDING, "true");
}

/// A new duration restyles the whole page.
pub fn set_duration(milliseconds: u32) {
    set_if_different("style", &format!("--motion:{milliseconds}ms"));
}

/// What has started to move goes on.
pub fn switch_off() {
    IS_ON.set(false);
    let _ = document_element().remove_attribute(GLIDING);
}

/// What has started to move jumps to its end. Otherwise it would be repainted along with each step that follows.
pub fn cut() {
    if is_gliding() {
        for transition in all_animations().filter(|animation| animation.transition_property().is_some()) {
            transition.finish();
        }
    }
    switch_off();
}

pub fn is_gliding() -> bool {
    IS_ON.get()
}

fn set_if_different(attribute: &str, value: &str) {
    let page = document_element();
    if page.get_attribute(attribute).as_deref() != Some(value) {
        let _ = page.set_attribute(attribute, value);
    }
}
