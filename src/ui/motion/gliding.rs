//! The switch that lets www/styles/base/motion.css animate shapes to their new forms, which is called gliding.
//!
//! The switch stays on from step to step, until a change must not glide. Each item of a figure reads the switch when it
//! is drawn. A single CSS rule for all items would restyle every shape whenever the switch changed.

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

/// Sets the duration of the transitions. A new duration restyles the whole page.
pub fn set_duration(milliseconds: u32) {
    set_if_different("style", &format!("--motion:{milliseconds}ms"));
}

/// Switches gliding off. Transitions that have started continue.
pub fn switch_off() {
    IS_ON.set(false);
    let _ = document_element().remove_attribute(GLIDING);
}

/// Switches gliding off, and finishes the running transitions. Otherwise they would be repainted with each following
/// step.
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
