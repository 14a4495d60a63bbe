//! Bringing things into view.

use gloo::utils::window;
use web_sys::Element;
use yew::NodeRef;

use super::after_render;
use crate::draw::Region;
use crate::ui::browser::dom::bounds_of;
use crate::ui::browser::dom::find;

/// After scrolling, this fraction of the element shows the content before the region.
const SHARE_BEFORE: f64 = 0.2;
/// If the region is too long for that, its end stays this many pixels inside.
const PIXELS_AFTER: f64 = 16.0;

/// Scrolls an element, if need be, until a region of its content is in view.
/// A region without width leaves the horizontal position alone, and one without height the vertical.
pub fn scroll_to(node: &NodeRef, region: Region, zoom: f64) {
    let Some(element) = node.cast::<Element>() else { return };
    after_render(Box::new(move || scroll_now(&element, region, zoom)));
}

/// Scrolls the panel around `area` down to the first task that the step has marked in it.
pub fn scroll_to_marked(area: &NodeRef) {
    let Some(area) = area.cast::<Element>() else { return };
    after_render(Box::new(move || {
        let (Ok(Some(body)), Ok(Some(task))) = (area.closest(".body"), area.query_selector("[data-marked]")) else {
            return;
        };
        let top = bounds_of(&task).top - bounds_of(&body).top + f64::from(body.scroll_top());
        scroll_now(&body, Region::new(0.0, top, 0.0, bounds_of(&task).height()), 1.0);
    }));
}

pub fn scroll_to_top(node: &NodeRef) {
    scroll_to(node, Region::new(0.0, 0.0, 0.0, 1.0), 1.0);
}

pub fn scroll_to_bottom(node: &NodeRef) {
    let Some(element) = node.cast::<Element>() else { return };
    after_render(Box::new(move || element.set_scroll_top(element.scroll_height())));
}

fn scroll_now(element: &Element, region: Region, zoom: f64) {
    let left = offset_showing(region.left * zoom, region.right * zoom, element.scroll_left(), element.client_width());
    let top = offset_showing(region.top * zoom, region.bottom * zoom, element.scroll_top(), element.client_height());
    if let Some(left) = left {
        element.set_scroll_left(left);
    }
    if let Some(top) = top {
        element.set_scroll_top(top);
    }
}

/// Returns the scroll offset that shows `start` to `end`, or `None` if no scrolling is needed.
fn offset_showing(start: f64, end: f64, offset: i32, length: i32) -> Option<i32> {
    let length = f64::from(length);
    let is_in_view = f64::from(offset) <= start && end <= f64::from(offset) + length;
    if is_in_view || start == end {
        return None;
    }
    Some((start - length * SHARE_BEFORE).max(end - length + PIXELS_AFTER) as i32)
}

/// Scrolls the page until the top `height` of a panel clears the caption and the timeline, which float on a small
/// screen. Unlike `scrollIntoView`, it leaves alone a page that embeds this one.
pub fn scroll_page_to(panel: &NodeRef, height: f64) {
    let Some(panel) = panel.cast::<Element>() else { return };
    after_render(Box::new(move || scroll_page_now(&panel, height)));
}

fn scroll_page_now(panel: &Element, height: f64) {
    let Some(floating_bar) = floating_caption().or_else(|| find(".timeline")) else { return };
    let bounds = panel.get_bounding_client_rect();
    let covered = bounds.top() + bounds.height().min(height) - floating_bar.get_bounding_client_rect().top();
    // The panel's top must stay on the screen.
    let distance = covered.min(bounds.top());
    // For a question, the page also scrolls up, because the question's text and picture are above the form.
    if distance > 0.0 || panel.matches(".question") == Ok(true) {
        window().scroll_by_with_x_and_y(0.0, distance);
    } else if bounds.top() < 0.0 {
        window().scroll_by_with_x_and_y(0.0, bounds.top());
    }
}

fn floating_caption() -> Option<Element> {
    let caption = find(".caption")?;
    let position = window().get_computed_style(&caption).ok()??.get_property_value("position").ok()?;
    (position == "sticky").then_some(caption)
}
