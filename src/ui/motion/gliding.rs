//! The switch under which www/motion.css lets shapes glide.
//!
//! Turning it either way restyles every shape, which costs a frame. So it stays on from step to step, until
//! something comes that must not glide.

use gloo::utils::document_element;

const GLIDING: &str = "data-gliding";

pub fn switch_on(milliseconds: u32) {
    set_if_different("style", &format!("--motion:{milliseconds}ms"));
    set_if_different(GLIDING, "true");
}

/// What has started to move goes on.
pub fn switch_off() {
    let _ = document_element().remove_attribute(GLIDING);
}

fn set_if_different(attribute: &str, value: &str) {
    let page = document_element();
    if page.get_attribute(attribute).as_deref() != Some(value) {
        let _ = page.set_attribute(attribute, value);
    }
}
