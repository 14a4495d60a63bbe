//! Keeps a keyboard user's place when the focused control goes away or something new wants an answer.

use std::cell::RefCell;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{body, document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

const CONTROLS: &str = "button, input, select, [tabindex='0']";

/// Where the focus goes when it is lost inside each of these. Elsewhere it goes to the control that took its place.
const HEIRS: [(&str, &str); 6] = [
    (".question", ".transport .onward"),
    (".caption", ".transport .onward"),
    (".inspector", "[data-view=graph], .table button"),
    (".explore > header", ".explore-button"),
    (".lesson", ".header nav button"),
    (".header nav", ".header .present"),
];

/// These take the focus when Enter or Space has brought them up.
const ARRIVALS: &str = ".question :is(.choices button, input), .lesson h2";

struct Place {
    key: Event,
    element: Element,
    heir: Option<&'static str>,
    /// Its rank among the page's controls.
    rank: u32,
    was_activated: bool,
}

thread_local! {
    /// Where the last key was pressed, unless a pointer has been used since.
    static PLACE: RefCell<Option<Place>> = const { RefCell::new(None) };
    static ARRIVED: RefCell<Option<Element>> = const { RefCell::new(None) };
}

fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

fn place_of(event: &Event) -> Option<Place> {
    let key = event.dyn_ref::<KeyboardEvent>()?.key();
    let element = document().active_element()?;
    let controls = document().query_selector_all(CONTROLS).ok()?;
    let rank = (0..controls.length()).find(|&rank| element.is_same_node(controls.get(rank).as_ref()))?;
    let heir = HEIRS.iter().find(|(within, _)| matches!(element.closest(within), Ok(Some(_)))).map(|&(_, heir)| heir);
    Some(Place { key: event.clone(), element, heir, rank, was_activated: matches!(key.as_str(), "Enter" | " ") })
}

fn wanted(place: &Place, arrival: Option<Element>) -> Option<Element> {
    let is_lost = !place.element.is_connected() && document().active_element().is_none_or(|active| active == *body());
    let successor = || document().query_selector_all(CONTROLS).ok()?.get(place.rank)?.dyn_into().ok();
    arrival.filter(|_| place.was_activated).or_else(|| is_lost.then(|| place.heir.and_then(find).or_else(successor))?)
}

fn tend() {
    let newest = find(ARRIVALS);
    let arrival = newest.clone().filter(|_| ARRIVED.replace(newest.clone()) != newest);
    let target = |place: &Place| Some((wanted(place, arrival)?, place.key.clone()));
    if let Some((element, key)) = PLACE.with_borrow(|place| place.as_ref().and_then(target)) {
        // If Enter is still going down, it would press the newly focused button too.
        key.prevent_default();
        // The graph is an SVG element, which has the same method.
        let _ = element.unchecked_ref::<HtmlElement>().focus();
    }
}

#[hook]
pub fn use_focus_keeping() {
    use_effect_with((), |()| {
        let listeners = ["keydown", "pointerdown"].map(|kind| {
            let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
            EventListener::new_with_options(&window(), kind, options, |event| PLACE.set(place_of(event)))
        });
        move || drop(listeners)
    });
    // After a closing dialog has given the focus back.
    use_effect(|| wasm_bindgen_futures::spawn_local(async { tend() }));
}
