//! Helper functions for DOM events and elements.

use std::str::FromStr;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, EventTarget, HtmlElement, KeyboardEvent, MouseEvent};

use crate::draw::Region;

/// Pixels to the rem at the usual size of type. Figures and their frames are measured in these pixels.
pub const PIXELS_PER_REM: f64 = 16.0;

/// Returns the event's target or its nearest ancestor that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn is_within(event: &Event, selector: &str) -> bool {
    closest(event, selector).is_some()
}

pub fn find(selector: &str) -> Option<Element> {
    gloo::utils::document().query_selector(selector).ok()?
}

pub fn find_all(selector: &str) -> impl Iterator<Item = Element> + use<> {
    let nodes = gloo::utils::document().query_selector_all(selector).ok();
    (0..).map_while(move |index| Some(nodes.as_ref()?.get(index)?.unchecked_into()))
}

/// Returns the element's bounding box, in window pixels.
pub fn bounds_of(element: &Element) -> Region {
    let bounds = element.get_bounding_client_rect();
    Region::new(bounds.left(), bounds.top(), bounds.width(), bounds.height())
}

pub fn number_attribute<T: FromStr>(element: &Element, name: &str) -> Option<T> {
    element.get_attribute(name)?.parse().ok()
}

/// Returns the index of the task that an element represents.
pub fn task_of(element: &Element) -> Option<usize> {
    number_attribute(element, "data-index")
}

/// Focuses an element. The cast is also valid for an SVG element, which has the same method.
pub fn focus(element: &Element) {
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// How far across the element the pointer is: 0 at its left edge and 1 at its right.
pub fn fraction_across(element: &Element, event: &MouseEvent) -> f64 {
    let bounds = element.get_bounding_client_rect();
    (f64::from(event.client_x()) - bounds.left()) / bounds.width().max(1.0)
}

pub fn is_typing(event: &Event) -> bool {
    is_within(event, "textarea, input:not([type=checkbox], [type=range], [type=file])")
}

/// Returns the character that a key types, in lower case. For a non-Latin layout, returns the Latin letter at the same
/// position on the keyboard.
pub fn letter(event: &KeyboardEvent) -> Option<char> {
    let mut ch: char = event.key().parse().ok()?;
    if !ch.is_ascii() {
        ch = event.code().strip_prefix("Key")?.parse().ok()?;
    }
    Some(ch.to_ascii_lowercase())
}

/// A listener that may prevent the event's default action.
pub fn listen_actively(target: &EventTarget, event: &'static str, handle: Box<dyn Fn(&Event)>) -> EventListener {
    EventListener::new_with_options(target, event, EventListenerOptions::enable_prevent_default(), handle)
}

/// Adds a passive listener, which cannot prevent the event's default action.
pub fn listen(target: &EventTarget, event: &'static str, handle: Box<dyn Fn(&Event)>) -> EventListener {
    EventListener::new_with_options(target, event, EventListenerOptions::default(), handle)
}

pub fn in_next_frame(action: Box<dyn FnOnce()>) {
    let _ = gloo::utils::window().request_animation_frame(Closure::once_into_js(action).unchecked_ref());
}

pub async fn read_bytes(blob: &web_sys::Blob) -> Result<Vec<u8>, JsValue> {
    let buffer = JsFuture::from(blob.array_buffer()).await?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}
