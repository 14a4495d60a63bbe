//! Small questions about events and elements.

use std::str::FromStr;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, EventTarget, HtmlElement, KeyboardEvent, MouseEvent};

use crate::draw::Region;

/// Pixels to the rem at the usual size of type. Figures and their frames are measured in these pixels.
pub const PIXELS_PER_REM: f64 = 16.0;

/// The event's target or its nearest ancestor that matches.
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

/// In pixels of the window.
pub fn bounds_of(element: &Element) -> Region {
    let bounds = element.get_bounding_client_rect();
    Region::new(bounds.left(), bounds.top(), bounds.width(), bounds.height())
}

pub fn number_attribute<T: FromStr>(element: &Element, name: &str) -> Option<T> {
    element.get_attribute(name)?.parse().ok()
}

/// Any element that stands for a task carries the task's index.
pub fn task_of(element: &Element) -> Option<usize> {
    number_attribute(element, "data-index")
}

/// It also works on an SVG element, which has the same method.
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

/// The Latin letter that a key types, or for other alphabets the one that stands in its place.
pub fn letter(event: &KeyboardEvent) -> Option<char> {
    let mut sign: char = event.key().parse().ok()?;
    if !sign.is_ascii() {
        sign = event.code().strip_prefix("Key")?.parse().ok()?;
    }
    Some(sign.to_ascii_lowercase())
}

/// A listener that may prevent the event's default action.
pub fn listen_actively(target: &EventTarget, event: &'static str, handle: Box<dyn Fn(&Event)>) -> EventListener {
    EventListener::new_with_options(target, event, EventListenerOptions::enable_prevent_default(), handle)
}

/// A listener that only watches.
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
