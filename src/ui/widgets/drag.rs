//! Dragging the tasks inside an element. The task follows the pointer by style alone, so nothing
//! is redrawn until it is dropped.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::svg::decimal;
use crate::ui::browser::dom::{closest, listen, task_of};

/// A press that moves no further is a click.
const MAX_PIXELS_OF_CLICK: f64 = 5.0;
const STYLE_WHILE_DRAGGED: &str = "pointer-events:none;z-index:2;opacity:.85";

pub struct DroppedTask {
    pub task: usize,
    /// The event that ended the drag.
    pub event: PointerEvent,
}

#[derive(Default)]
struct Dragging {
    on_drop: Option<Callback<DroppedTask>>,
    zoom: f64,
    held: Option<HeldTask>,
}

struct HeldTask {
    task: usize,
    element: Element,
    /// The element's original style, which is restored after the drag.
    style: String,
    press: PointerEvent,
    has_moved: bool,
}

/// Lets the tasks inside `area` be dragged, if `on_drop` is given. `zoom` is the number of page pixels per task pixel.
#[hook]
pub fn use_drag(area: &NodeRef, on_drop: Option<Callback<DroppedTask>>, zoom: f64) {
    let dragging = use_mut_ref(Dragging::default);
    dragging.borrow_mut().on_drop = on_drop;
    dragging.borrow_mut().zoom = zoom;
    use_effect_with(area.clone(), move |area| {
        let mut listeners = Vec::new();
        if let Some(area) = area.cast::<Element>() {
            for name in ["pointerdown", "pointermove", "pointerup", "pointercancel"] {
                let dragging = dragging.clone();
                let own_area = area.clone();
                let handle = move |event: &Event| on_pointer(&dragging, &own_area, event.unchecked_ref());
                listeners.push(listen(&area, name, Box::new(handle)));
            }
        }
        move || drop(listeners)
    });
}

fn on_pointer(dragging: &RefCell<Dragging>, area: &Element, event: &PointerEvent) {
    let Some(on_drop) = dragging.borrow().on_drop.clone() else { return };
    let held = dragging.borrow_mut().held.take();
    let kind = event.type_();
    match (kind.as_str(), held) {
        ("pointerdown", _) if event.button() == 0 => dragging.borrow_mut().held = HeldTask::under(event),
        ("pointermove", Some(mut held)) if event.buttons() != 0 => {
            held.follow(event, area, dragging.borrow().zoom);
            dragging.borrow_mut().held = Some(held);
        }
        (_, Some(held)) if held.has_moved => {
            let _ = held.element.set_attribute("style", &held.style);
            if kind == "pointerup" {
                on_drop.emit(DroppedTask { task: held.task, event: event.clone() });
            }
        }
        _ => {}
    }
}

impl HeldTask {
    fn under(press: &PointerEvent) -> Option<Self> {
        let element = closest(press, "[data-index]")?;
        let style = element.get_attribute("style").unwrap_or_default();
        Some(Self { task: task_of(&element)?, element, style, press: press.clone(), has_moved: false })
    }

    fn follow(&mut self, event: &PointerEvent, area: &Element, zoom: f64) {
        let dx = f64::from(event.client_x() - self.press.client_x());
        let dy = f64::from(event.client_y() - self.press.client_y());
        self.has_moved |= dx.hypot(dy) > MAX_PIXELS_OF_CLICK;
        if !self.has_moved {
            return;
        }
        let _ = area.set_pointer_capture(event.pointer_id());
        let offset = format!("translate:{}px {}px", decimal(dx / zoom), decimal(dy / zoom));
        let _ = self.element.set_attribute("style", &format!("{};{offset};{STYLE_WHILE_DRAGGED}", self.style));
    }
}
