//! Dragging the tasks inside an element. The task follows the pointer by style alone, so nothing
//! is redrawn until it is dropped.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::svg::decimal;

struct Held {
    element: Element,
    task: usize,
    start: (i32, i32),
    /// The element's own style, which it gets back.
    style: String,
    has_moved: bool,
}

fn grab(event: &PointerEvent) -> Option<Held> {
    let element = event.target()?.dyn_into::<Element>().ok()?.closest("[data-index]").ok()??;
    let (task, style) =
        (element.get_attribute("data-index")?.parse().ok()?, element.get_attribute("style").unwrap_or_default());
    Some(Held { element, task, start: (event.client_x(), event.client_y()), style, has_moved: false })
}

/// `on_drop` gets the task and the event that ended the drag. `zoom` is the scale of the task's own pixels.
#[hook]
pub fn use_drag(node: &NodeRef, on_drop: Option<Callback<(usize, PointerEvent)>>, zoom: f64) {
    let latest = use_mut_ref(|| (None, 1.0));
    latest.replace((on_drop, zoom));
    use_effect_with(node.clone(), move |node| {
        let held: Rc<RefCell<Option<Held>>> = Rc::default();
        let listeners = node.cast::<Element>().map(|area| {
            ["pointerdown", "pointermove", "pointerup", "pointercancel"].map(|name| {
                let (held, latest, captor) = (held.clone(), latest.clone(), area.clone());
                EventListener::new(&area, name, move |event| {
                    let (event, (on_drop, zoom)) = (event.unchecked_ref::<PointerEvent>(), latest.borrow().clone());
                    let Some(on_drop) = on_drop else { return };
                    match (name, held.take()) {
                        ("pointerdown", _) if event.button() == 0 => drop(held.replace(grab(event))),
                        ("pointermove", Some(mut task)) if event.buttons() != 0 => {
                            let (dx, dy) = (
                                f64::from(event.client_x() - task.start.0),
                                f64::from(event.client_y() - task.start.1),
                            );
                            task.has_moved |= dx.hypot(dy) > 5.0;
                            if task.has_moved {
                                let _ = captor.set_pointer_capture(event.pointer_id());
                                let moved = format!(
                                    "translate:{}px {}px;pointer-events:none;z-index:2;opacity:.85",
                                    decimal(dx / zoom),
                                    decimal(dy / zoom)
                                );
                                let _ = task.element.set_attribute("style", &format!("{};{moved}", task.style));
                            }
                            held.replace(Some(task));
                        }
                        (_, Some(task)) if task.has_moved => {
                            let _ = task.element.set_attribute("style", &task.style);
                            if name == "pointerup" {
                                on_drop.emit((task.task, event.clone()));
                            }
                        }
                        _ => {}
                    }
                })
            })
        });
        move || drop(listeners)
    });
}
