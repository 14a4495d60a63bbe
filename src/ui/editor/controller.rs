//! Feeds the canvas's events to the sketchpad, and sends the actions that come of them.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::keyboard::{KeyUse, handle_key};
use crate::draw::{Vec2, vec2};
use crate::formats::link::Mode;
use crate::state::Action;
use crate::state::camera::Camera;
use crate::state::sketchpad::{GraphContext, Pointer, Sketchpad};
use crate::ui::browser::dom::{self, listen_actively};
use crate::ui::motion;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Measure, use_measure};

/// The main and middle mouse buttons act on the graph. The other buttons are left to the browser.
const LAST_DRAWING_BUTTON: i16 = 1;
/// The pixels per line, for a wheel that reports its movement in lines.
const PIXELS_PER_LINE: f64 = 30.0;
/// These three are in the logarithm of the scale. A pinch on a touchpad arrives as a wheel with Ctrl held,
/// in much smaller steps.
const ZOOM_PER_WHEEL_PIXEL: f64 = 0.002;
const ZOOM_PER_PINCH_PIXEL: f64 = 0.01;
const MAX_ZOOM_PER_EVENT: f64 = 0.5;

/// A change to the sketchpad, which may ask for a change to the state.
type SketchpadChange<'a> = &'a dyn Fn(&mut Sketchpad, GraphContext, Camera) -> Option<Action>;

#[derive(Clone)]
pub struct Controller {
    /// The sketchpad changes too often to be kept in the store.
    pub pad: Rc<RefCell<Sketchpad>>,
    pub svg: NodeRef,
    pub measure: Measure,
    dispatch: Dispatch,
    redraw: UseForceUpdateHandle,
}

/// The other fields never change while the canvas is mounted, so they are not compared.
impl PartialEq for Controller {
    fn eq(&self, other: &Self) -> bool {
        self.measure == other.measure && self.dispatch == other.dispatch
    }
}

/// Creates the canvas's controller. `frame` is the element that the graph fills.
#[hook]
pub fn use_controller(frame: &NodeRef, dispatch: &Dispatch) -> Controller {
    let controller = Controller {
        pad: use_mut_ref(Sketchpad::default),
        svg: use_node_ref(),
        measure: use_measure(frame),
        dispatch: dispatch.clone(),
        redraw: use_force_update(),
    };
    // The listeners are added only once, so they read the latest controller, with its current measure, from this cell.
    let latest = use_mut_ref(|| controller.clone());
    latest.replace(controller.clone());
    use_effect_with(controller.svg.clone(), move |svg| {
        let listeners = svg.cast::<Element>().map(|svg| active_listeners(&svg, &latest));
        move || drop(listeners)
    });
    controller
}

/// Yew's own wheel and touch listeners are passive, so they could not keep the page from scrolling.
fn active_listeners(svg: &Element, latest: &Rc<RefCell<Controller>>) -> [EventListener; 3] {
    let listen = |name: &'static str, handle: fn(&Controller, &Event)| {
        let latest = latest.clone();
        let listener = move |event: &Event| {
            let controller = latest.borrow().clone();
            handle(&controller, event);
        };
        listen_actively(svg, name, Box::new(listener))
    };
    [
        listen("touchstart", Controller::on_touch_start),
        listen("wheel", |controller, event| controller.on_wheel(event.unchecked_ref())),
        // The click that follows a tap would land on the form that the tap has just opened.
        listen("touchend", |_, event| prevent_if_possible(event)),
    ]
}

fn prevent_if_possible(event: &Event) {
    if event.cancelable() {
        event.prevent_default();
    }
}

impl Controller {
    pub fn camera(&self, context: GraphContext) -> Camera {
        self.pad.borrow().camera(context, self.measure.viewport.size())
    }

    /// Applies a change to the sketchpad, using the latest state. That state may be newer than the last render.
    pub fn change(&self, change: SketchpadChange) {
        motion::hold_still();
        let state = self.dispatch.latest();
        let context = state.graph_context();
        self.pad.borrow_mut().catch_up(context);
        let camera = self.camera(context);
        let action = change(&mut self.pad.borrow_mut(), context, camera);
        if let Some(action) = action {
            self.dispatch.send(action);
        }
        self.redraw.force_update();
    }

    /// Applies a change that affects only the sketchpad.
    pub fn adjust(&self, adjust: &dyn Fn(&mut Sketchpad, Camera)) {
        self.change(&|pad, _, camera| {
            adjust(pad, camera);
            None
        });
    }

    pub fn callback<T>(&self, handle: impl Fn(&Controller, T) + 'static) -> Callback<T> {
        let controller = self.clone();
        Callback::from(move |input| handle(&controller, input))
    }

    pub fn focus(&self) {
        if let Some(svg) = self.svg.cast::<Element>() {
            dom::focus(&svg);
        }
    }

    pub fn on_pointer_down(&self, event: PointerEvent) {
        if event.button() > LAST_DRAWING_BUTTON {
            return;
        }
        if let Some(svg) = self.svg.cast::<Element>() {
            let _ = svg.set_pointer_capture(event.pointer_id());
        }
        self.change(&|pad, context, camera| {
            pad.pointer_down(context, camera, self.pointer(&event));
            None
        });
    }

    pub fn on_pointer_move(&self, event: PointerEvent) {
        self.change(&|pad, context, camera| pad.pointer_move(context, camera, self.pointer(&event)));
    }

    pub fn on_pointer_up(&self, event: PointerEvent) {
        self.change(&|pad, context, camera| pad.pointer_up(context, camera, self.pointer(&event)));
    }

    pub fn on_pointer_lost(&self, event: PointerEvent) {
        self.change(&|pad, context, _| {
            pad.pointer_lost(event.pointer_id());
            context.hovered.is_some().then_some(Action::Hover(None))
        });
    }

    pub fn on_key(&self, event: KeyboardEvent) {
        self.change(&|pad, context, camera| {
            let action = match handle_key(&event, pad, context, camera) {
                KeyUse::Ignored => return None,
                KeyUse::Handled => None,
                KeyUse::Sends(action) => Some(*action),
            };
            event.prevent_default();
            action
        });
    }

    fn on_touch_start(&self, event: &Event) {
        let state = self.dispatch.latest();
        let context = state.graph_context();
        let camera = self.camera(context);
        if !self.pad.borrow().lets_page_scroll(context, camera) {
            prevent_if_possible(event);
        }
    }

    /// Zooms on vertical scrolling, and pans on horizontal scrolling.
    fn on_wheel(&self, event: &WheelEvent) {
        if !event.ctrl_key() && self.leaves_wheel_to_page() {
            return;
        }
        event.prevent_default();
        let pixels_per_unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { PIXELS_PER_LINE };
        let zoom_per_pixel = if event.ctrl_key() { ZOOM_PER_PINCH_PIXEL } else { ZOOM_PER_WHEEL_PIXEL };
        let zoom = -event.delta_y() * pixels_per_unit * zoom_per_pixel;
        let factor = zoom.clamp(-MAX_ZOOM_PER_EVENT, MAX_ZOOM_PER_EVENT).exp();
        let pan = vec2(-event.delta_x() * pixels_per_unit, 0.0);
        self.adjust(&|pad, camera| pad.set_camera(camera.panned(pan).zoomed(factor, self.point_in_view(event))));
    }

    /// Returns whether the wheel should scroll the page. If this page or a host page can scroll, the graph takes the
    /// wheel only while it has the focus.
    fn leaves_wheel_to_page(&self) -> bool {
        let root = document_element();
        let is_framed = !matches!(window().parent(), Ok(Some(parent)) if parent == window());
        let is_embedded = is_framed || self.dispatch.latest().mode == Mode::Embed;
        (is_embedded || root.scroll_height() > root.client_height()) && dom::find("[data-view=graph]:focus").is_none()
    }

    fn pointer(&self, event: &PointerEvent) -> Pointer {
        Pointer {
            id: event.pointer_id(),
            at: self.point_in_view(event),
            is_touch: event.pointer_type() == "touch",
            adds_to_selection: event.shift_key() || event.ctrl_key() || event.meta_key(),
            milliseconds: event.time_stamp(),
        }
    }

    fn point_in_view(&self, event: &MouseEvent) -> Vec2 {
        let mut point = vec2(event.client_x().into(), event.client_y().into());
        if let Some(svg) = self.svg.cast::<Element>() {
            let bounds = svg.get_bounding_client_rect();
            point = point - vec2(bounds.left(), bounds.top());
        }
        vec2(point.x / self.measure.zoom, point.y / self.measure.zoom)
    }
}
