//! How large an element is and how far it has scrolled, so that only what is in view gets drawn.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::after_drawing;
use crate::draw::{Region, Viewport};
use crate::ui::browser::dom::{PIXELS_PER_REM, in_next_frame, listen};

/// Scrolling redraws once in this distance, and as much again is drawn beyond each edge.
const SCROLL_STRIDE: f64 = 160.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// In the pixels of a figure.
    pub viewport: Viewport,
    /// The page's pixels to one of a figure. It grows with the root font size, as for a projector.
    pub zoom: f64,
}

impl Default for Measure {
    fn default() -> Self {
        Self { viewport: Viewport::default(), zoom: 1.0 }
    }
}

impl Measure {
    fn of(element: &Element) -> Self {
        let zoom = root_font_size().unwrap_or(PIXELS_PER_REM) / PIXELS_PER_REM;
        let unzoomed = |pixels: i32| f64::from(pixels) / zoom;
        let in_strides = |pixels: i32| (unzoomed(pixels) / SCROLL_STRIDE).round() * SCROLL_STRIDE;
        let width = unzoomed(element.client_width());
        let height = unzoomed(element.client_height());
        let in_view = Region::new(in_strides(element.scroll_left()), in_strides(element.scroll_top()), width, height);
        Self { viewport: Viewport { width, height, visible: in_view.grown(SCROLL_STRIDE) }, zoom }
    }

    /// It is not, until the element is on the page.
    pub fn is_known(&self) -> bool {
        self.viewport.width > 0.0
    }

    /// Which of `count` rows of one height are in view.
    pub fn visible_rows(&self, count: usize, height: f64) -> Range<usize> {
        let Region { top, bottom, .. } = self.viewport.visible;
        cells_between(top, bottom, count, height)
    }

    /// Which of `count` columns of one width are in view.
    pub fn visible_columns(&self, count: usize, width: f64) -> Range<usize> {
        let Region { left, right, .. } = self.viewport.visible;
        cells_between(left, right, count, width)
    }
}

fn cells_between(start: f64, end: f64, count: usize, length: f64) -> Range<usize> {
    let cell_at = |position: f64| ((position / length).max(0.0) as usize).min(count);
    cell_at(start)..cell_at(end + length)
}

fn root_font_size() -> Option<f64> {
    let style = window().get_computed_style(&document_element()).ok()??;
    let size = js_sys::parse_float(&style.get_property_value("font-size").ok()?);
    (size > 0.0).then_some(size)
}

/// The element must stay the same for as long as the component lives.
#[hook]
pub fn use_measure(node: &NodeRef) -> Measure {
    use_gauge(node).read()
}

/// For an element that is laid out anew whenever `layout` changes. It is then measured at once, since a drawing for
/// its old size would set every shape moving to the wrong place.
#[hook]
pub fn use_measure_in_layout(node: &NodeRef, layout: usize) -> Measure {
    let gauge = use_gauge(node);
    let last_layout = use_mut_ref(|| layout);
    if last_layout.replace(layout) != layout
        && let Some(element) = node.cast::<Element>()
    {
        gauge.latest.set(Measure::of(&element));
    }
    gauge.read()
}

#[hook]
fn use_gauge(node: &NodeRef) -> Rc<Gauge> {
    let redraw = use_force_update();
    let gauge = use_memo((), |()| Gauge { latest: Cell::default(), drawn: Cell::default(), redraw });
    use_effect_with(node.clone(), {
        let gauge = gauge.clone();
        move |node| {
            let watcher = node.cast::<Element>().map(|element| Watcher::new(&element, gauge));
            move || drop(watcher)
        }
    });
    gauge
}

/// What has been measured, and what the component was last drawn for.
struct Gauge {
    latest: Cell<Measure>,
    drawn: Cell<Measure>,
    redraw: UseForceUpdateHandle,
}

impl Gauge {
    /// For a drawing.
    fn read(&self) -> Measure {
        self.drawn.set(self.latest.get());
        self.latest.get()
    }

    fn redraw_if_behind(&self) {
        if self.latest != self.drawn {
            self.redraw.force_update();
        }
    }

    /// The drawing waits for the next frame, since a step that comes before then makes it needless.
    /// Besides, drawing inside an observer could resize again, which browsers report as an error.
    fn take_in(self: &Rc<Self>, measure: Measure) {
        if self.latest.replace(measure) != measure {
            let gauge = self.clone();
            in_next_frame(Box::new(move || gauge.redraw_if_behind()));
        }
    }
}

/// Measures an element when the page has been drawn, and again whenever it scrolls or changes its size.
struct Watcher {
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _on_scroll: EventListener,
}

impl Watcher {
    fn new(element: &Element, gauge: Rc<Gauge>) -> Self {
        after_drawing(Box::new({
            let element = element.clone();
            let gauge = gauge.clone();
            move || {
                gauge.latest.set(Measure::of(&element));
                gauge.redraw_if_behind();
            }
        }));
        let update = {
            let element = element.clone();
            move || gauge.take_in(Measure::of(&element))
        };
        let on_scroll = {
            let update = update.clone();
            listen(element, "scroll", Box::new(move |_| update()))
        };
        let on_resize = Closure::<dyn Fn()>::new(update);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        if let Some(observer) = &observer {
            observer.observe(element);
        }
        Self { observer, _on_resize: on_resize, _on_scroll: on_scroll }
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
    }
}
