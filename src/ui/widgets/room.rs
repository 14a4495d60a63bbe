//! How large an element is and how far it has scrolled, so that only what is in view gets drawn.

use std::ops::Range;

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::draw::{Region, Viewport};

/// Scrolling redraws once in this distance, and as much again is drawn beyond each edge.
const STRIDE: f64 = 160.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// In units of a sixteenth of the root font size, which grows for a projector.
    pub room: Viewport,
    /// Pixels to the unit.
    pub zoom: f64,
}

impl Measure {
    fn of(element: &Element) -> Self {
        let style = window().get_computed_style(&document_element()).ok().flatten();
        let font_size =
            style.and_then(|style| style.get_property_value("font-size").ok()).map(|size| js_sys::parse_float(&size));
        let zoom = font_size.filter(|&size| size > 0.0).unwrap_or(16.0) / 16.0;
        let (width, height) = (f64::from(element.client_width()) / zoom, f64::from(element.client_height()) / zoom);
        let stepped = |pixels: i32| (f64::from(pixels) / zoom / STRIDE).round() * STRIDE;
        let visible =
            Region::new(stepped(element.scroll_left()), stepped(element.scroll_top()), width, height).grown(STRIDE);
        Self { room: Viewport { width, height, visible }, zoom }
    }

    pub fn is_known(&self) -> bool {
        self.room.width > 0.0
    }

    /// Which of `count` rows of one height are in view.
    pub fn rows(&self, count: usize, height: f64) -> Range<usize> {
        let row = |y: f64| ((y / height).max(0.0) as usize).min(count);
        row(self.room.visible.top)..row(self.room.visible.bottom + height)
    }
}

/// The element must stay the same for as long as the component lives.
#[hook]
pub fn use_measure(node: &NodeRef) -> Measure {
    let measure =
        use_state_eq(|| Measure { room: Viewport { width: 0.0, height: 0.0, visible: Region::default() }, zoom: 1.0 });
    let setter = measure.setter();
    use_effect_with(node.clone(), move |node| {
        let watching = node.cast::<Element>().map(|element| {
            let target = element.clone();
            let update = Callback::from(move |()| setter.set(Measure::of(&target)));
            update.emit(());
            let on_scroll = update.clone();
            let listener = EventListener::new(&element, "scroll", move |_| on_scroll.emit(()));
            // Redrawing inside the observer could resize again, which browsers report as an error.
            let on_resize = Closure::<dyn Fn()>::new(move || {
                let update = update.clone();
                gloo::timers::callback::Timeout::new(0, move || update.emit(())).forget();
            });
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
            observer.iter().for_each(|observer| observer.observe(&element));
            (observer, on_resize, listener)
        });
        move || watching.into_iter().flat_map(|(observer, ..)| observer).for_each(|observer| observer.disconnect())
    });
    *measure
}

/// Scrolls an element, if need be, until a region of its content is in view.
pub fn reveal(node: &NodeRef, region: Region, zoom: f64) {
    let Some(element) = node.cast::<Element>() else { return };
    let wanted = |start: f64, end: f64, scrolled: i32, size: i32| {
        let (start, end, size) = (start * zoom, end * zoom, f64::from(size));
        let is_in_view = f64::from(scrolled) <= start && end <= f64::from(scrolled) + size;
        if is_in_view || start == end { scrolled } else { (start - size * 0.2).max(end - size + 16.0) as i32 }
    };
    element.set_scroll_left(wanted(region.left, region.right, element.scroll_left(), element.client_width()));
    element.set_scroll_top(wanted(region.top, region.bottom, element.scroll_top(), element.client_height()));
}

/// Scrolls the page until `height` of a panel clears the caption and the timeline, which float on a small screen.
/// Unlike `scrollIntoView`, it leaves alone a page that embeds this one.
pub fn lift(node: &NodeRef, height: f64) {
    let bar = gloo::utils::document().query_selector(".caption, .timeline").ok().flatten();
    if let Some((panel, bar)) = node.cast::<Element>().zip(bar) {
        let (panel, floor) = (panel.get_bounding_client_rect(), bar.get_bounding_client_rect().top());
        let hidden = panel.top() + panel.height().min(height) - floor;
        window().scroll_by_with_x_and_y(0.0, hidden.min(panel.top()).max(0.0));
    }
}
