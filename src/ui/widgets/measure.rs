//! How large an element is and how far it has scrolled, so that only what is in view gets drawn.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::after_render;
use crate::draw::{Region, Viewport};
use crate::ui::browser::dom::{PIXELS_PER_REM, in_next_frame, listen};

/// Scrolling causes one render per this many pixels. The same distance is rendered beyond each edge of the view.
const SCROLL_STRIDE: f64 = 160.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// The element's size and visible region, in figure pixels.
    pub viewport: Viewport,
    /// The number of page pixels per figure pixel. It grows with the root font size, as on a projector.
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

    /// Returns whether the element has been measured, which happens once it is on the page.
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

/// Measures an element, and renders again when the measure changes. `node` must refer to the same element for the
/// component's lifetime.
#[hook]
pub fn use_measure(node: &NodeRef) -> Measure {
    use_gauge(node).read()
}

/// Like [`use_measure`], but measures again at once whenever `layout` changes. A drawing for the old size would animate
/// every shape towards the wrong position.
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
            let watcher = node.cast::<Element>().map(|element| ElementWatcher::new(&element, gauge));
            move || drop(watcher)
        }
    });
    gauge
}

/// The latest measure, and the measure that the component was last rendered with.
struct Gauge {
    latest: Cell<Measure>,
    drawn: Cell<Measure>,
    redraw: UseForceUpdateHandle,
}

impl Gauge {
    /// Returns the latest measure, and records that it has been used for a render.
    fn read(&self) -> Measure {
        self.drawn.set(self.latest.get());
        self.latest.get()
    }

    fn redraw_if_behind(&self) {
        if self.latest != self.drawn {
            self.redraw.force_update();
        }
    }

    /// Stores a measure, and renders in the next frame unless another render comes first. Rendering inside a
    /// `ResizeObserver` callback could cause another resize, which browsers report as an error.
    fn take_in(self: &Rc<Self>, measure: Measure) {
        if self.latest.replace(measure) != measure {
            let gauge = self.clone();
            in_next_frame(Box::new(move || gauge.redraw_if_behind()));
        }
    }
}

/// Measures an element when the page has been drawn, and again whenever it scrolls or changes its size.
struct ElementWatcher {
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _on_scroll: EventListener,
}

impl ElementWatcher {
    fn new(element: &Element, gauge: Rc<Gauge>) -> Self {
        after_render(Box::new({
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

impl Drop for ElementWatcher {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
    }
}
