//! Hooks that say what the user can see: the window's size, an element's arrival in view, and a printout.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::Array;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

use crate::draw::Size;
use crate::ui::browser::dom::listen;

/// An element counts as in view a little before it is, so that it is ready in time.
const MARGIN: &str = "400px";

fn window_size() -> Size {
    let page = gloo::utils::document_element();
    Size { width: page.client_width().into(), height: page.client_height().into() }
}

#[hook]
pub fn use_window_size() -> Size {
    let size = use_state_eq(window_size);
    let setter = size.setter();
    use_effect_with((), move |()| {
        let listener = listen(&window(), "resize", Box::new(move |_| setter.set(window_size())));
        move || drop(listener)
    });
    *size
}

#[hook]
pub fn use_has_been_in_view(node: &NodeRef) -> bool {
    let has_been = use_state_eq(|| false);
    let setter = has_been.setter();
    use_effect_with(node.clone(), move |node| {
        let on_change = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            if entries.iter().any(|entry| entry.unchecked_into::<IntersectionObserverEntry>().is_intersecting()) {
                setter.set(true);
            }
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin(MARGIN);
        let observer = IntersectionObserver::new_with_options(on_change.as_ref().unchecked_ref(), &options).ok();
        if let (Some(observer), Some(element)) = (&observer, node.cast::<Element>()) {
            observer.observe(&element);
        }
        move || {
            observer.inspect(IntersectionObserver::disconnect);
            drop(on_change);
        }
    });
    *has_been
}

#[derive(Clone, Copy, PartialEq)]
struct Printout<T> {
    kind: T,
    /// Whether the page itself has to open the browser's print dialog.
    is_requested: bool,
}

/// Returns the kind of printout that is being made, if any, and a callback that starts one. The browser's own Print
/// command makes the default kind.
#[hook]
pub fn use_printing<T>() -> (Option<T>, Callback<T>)
where
    T: Copy + Default + PartialEq + 'static,
{
    let printout = use_state_eq(|| None);
    use_effect_with(*printout, {
        let setter = printout.setter();
        move |&printout: &Option<Printout<T>>| {
            let on_before = {
                let setter = setter.clone();
                move |_: &Event| setter.set(printout.or(Some(Printout { kind: T::default(), is_requested: false })))
            };
            let listeners = [
                listen(&window(), "beforeprint", Box::new(on_before)),
                listen(&window(), "afterprint", Box::new(move |_| setter.set(None))),
            ];
            // The timer lets the components of the printout finish rendering.
            let is_requested = printout.is_some_and(|printout| printout.is_requested);
            let timer = is_requested.then(|| Timeout::new(0, || _ = window().print()));
            move || drop((listeners, timer))
        }
    });
    let setter = printout.setter();
    (
        printout.map(|printout| printout.kind),
        Callback::from(move |kind| setter.set(Some(Printout { kind, is_requested: true }))),
    )
}
