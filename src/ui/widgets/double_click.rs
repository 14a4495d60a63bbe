//! Keeps the second click of a double click or a double tap from pressing a button that submits, gives up or deletes.
//!
//! The first click often changes the page, so the second lands on whatever has moved under the pointer.
//! The buttons to protect have the attribute `data-single-click`.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::{Vec2, vec2};
use crate::ui::browser::dom::closest;

/// The default time for a double click on Windows, which is longer than on other systems.
const MAX_MILLISECONDS_APART: f64 = 500.0;
/// A mouse hardly moves between two clicks, but a finger comes down less exactly.
const MAX_PIXELS_APART_BY_MOUSE: f64 = 5.0;
const MAX_PIXELS_APART_BY_TOUCH: f64 = 30.0;

struct RecordedPress {
    position: Vec2,
    milliseconds: f64,
    is_by_mouse: bool,
    button: Option<Element>,
}

#[derive(Default)]
struct Presses {
    latest: Option<RecordedPress>,
    is_latest_a_second: bool,
}

#[hook]
pub fn use_double_click_guard() {
    use_effect_with((), |()| {
        let presses = Rc::new(RefCell::new(Presses::default()));
        let listen = |name: &'static str, handle: fn(&mut Presses, &Event)| {
            let presses = presses.clone();
            let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
            EventListener::new_with_options(&window(), name, options, move |event| {
                handle(&mut presses.borrow_mut(), event);
            })
        };
        let listeners = [
            listen("pointerdown", Presses::record),
            listen("click", Presses::stop_second_click),
            // A user who has typed between two clicks means both of them.
            listen("keydown", Presses::forget),
            listen("input", Presses::forget),
        ];
        move || drop(listeners)
    });
}

impl Presses {
    fn record(&mut self, event: &Event) {
        let Some(pointer) = event.dyn_ref::<PointerEvent>() else { return };
        let press = RecordedPress {
            position: vec2(pointer.client_x().into(), pointer.client_y().into()),
            milliseconds: event.time_stamp(),
            is_by_mouse: pointer.pointer_type() == "mouse",
            button: closest(event, "button"),
        };
        self.is_latest_a_second = self.latest.as_ref().is_some_and(|first| press.repeats(first));
        self.latest = Some(press);
    }

    fn forget(&mut self, _: &Event) {
        *self = Self::default();
    }

    fn stop_second_click(&mut self, event: &Event) {
        // The count is 0 for a click by keyboard. Some browsers do not count taps.
        let click_count = event.dyn_ref::<MouseEvent>().map_or(0, |click| click.detail());
        let is_second = click_count > 1 || (click_count == 1 && self.is_latest_a_second);
        if is_second && closest(event, "[data-single-click]").is_some() {
            event.prevent_default();
            event.stop_immediate_propagation();
        }
    }
}

impl RecordedPress {
    /// Two mouse clicks on one button are left to the browser's count, which follows the user's own setting.
    fn repeats(&self, first: &RecordedPress) -> bool {
        let max_pixels = if self.is_by_mouse { MAX_PIXELS_APART_BY_MOUSE } else { MAX_PIXELS_APART_BY_TOUCH };
        let is_near = self.position.distance(first.position) <= max_pixels;
        let is_soon = self.milliseconds - first.milliseconds <= MAX_MILLISECONDS_APART;
        is_near && is_soon && !(self.is_by_mouse && self.button == first.button)
    }
}
