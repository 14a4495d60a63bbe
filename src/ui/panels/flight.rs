//! Makes the tasks of a newly filled slot fly from the list to their places in the chart, and those of the sets
//! from the chart into the window of the double count.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::svg::decimal;
use crate::draw::{Vec2, vec2};
use crate::state::Shared;
use crate::story::{Mark, Scene};

const MOST_TASKS_IN_FLIGHT: usize = 64;
const MILLISECONDS_WHEN_STEPPING: u32 = 550;
const MILLISECONDS_TO_REPACK: u32 = 900;
const MOST_MILLISECONDS_WHEN_PLAYING: u32 = 700;

#[derive(Clone, Copy, PartialEq)]
struct ShownStep {
    step: usize,
    is_asking: bool,
}

impl ShownStep {
    /// A question is followed by its own answer, and anything else by the next step.
    fn directly_follows(self, earlier: Self) -> bool {
        if earlier.is_asking { self.step == earlier.step } else { self.step == earlier.step + 1 }
    }
}

/// `panel` holds both the list and the chart. `step_milliseconds` is given during playback.
#[hook]
pub fn use_flight(panel: &NodeRef, scene: &Shared<Scene>, zoom: f64, step_milliseconds: Option<u32>) {
    let shown = ShownStep { step: scene.step, is_asking: scene.is_asking };
    let last_shown = use_mut_ref(|| shown);
    let panel = panel.clone();
    let scene = scene.clone();
    use_effect_with(shown, move |_| {
        let earlier = last_shown.replace(shown);
        if !shown.directly_follows(earlier) || scene.known.slot.is_none() {
            return;
        }
        let Some(panel) = panel.cast::<Element>() else { return };
        let milliseconds = match step_milliseconds {
            // The tasks land with a third of the step to spare.
            Some(whole_step) => (whole_step * 2 / 3).min(MOST_MILLISECONDS_WHEN_PLAYING),
            None => MILLISECONDS_WHEN_STEPPING,
        };
        for task in scene.marks.tasks_with(Mark::Focus).take(MOST_TASKS_IN_FLIGHT) {
            start_flight(&panel, task, zoom, milliseconds);
        }
    });
}

/// Puts the task's box at its chip in the list; the style sheet brings it to its place.
fn start_flight(panel: &Element, task: usize, zoom: f64, milliseconds: u32) {
    let find = |selector: &str| panel.query_selector(selector).ok().flatten();
    let Some(task_box) = find(&format!("svg [data-index='{task}'] > g")) else { return };
    // A long list has only the chips that are in view.
    let Some(chip) = find(&format!(".list [data-index='{task}']")).or_else(|| find(".list")) else { return };
    fly(&task_box, &chip, "fly", zoom, milliseconds);
}

/// `panel` holds both the chart and the window. The tasks fly when the window is first filled.
#[hook]
pub fn use_repacking(panel: &NodeRef, is_repacking: bool, zoom: f64) {
    let panel = panel.clone();
    use_effect_with(is_repacking, move |&is_repacking| {
        let Some(panel) = panel.cast::<Element>() else { return };
        let Ok(boxes) = panel.query_selector_all("[data-view=count] [data-index]") else { return };
        if !is_repacking {
            return;
        }
        for index in 0..boxes.length().min(MOST_TASKS_IN_FLIGHT as u32) {
            start_repacking(&panel, boxes.get(index).map(JsCast::unchecked_into), zoom);
        }
    });
}

fn start_repacking(panel: &Element, item: Option<Element>, zoom: f64) -> Option<()> {
    let item = item?;
    let task = item.get_attribute("data-index")?;
    let in_chart = panel.query_selector(&format!("[data-view=gantt] [data-index='{task}']")).ok()??;
    fly(&item.last_element_child()?, &in_chart, "repack", zoom, MILLISECONDS_TO_REPACK);
    Some(())
}

/// `animation` names the style sheet's keyframes, which start `task_box` where `start` is.
fn fly(task_box: &Element, start: &Element, animation: &str, zoom: f64, milliseconds: u32) {
    let offset = centre(start) - centre(task_box);
    let dx = decimal(offset.x / zoom);
    let dy = decimal(offset.y / zoom);
    let style = format!("--dx:{dx}px;--dy:{dy}px;animation:{animation} {milliseconds}ms ease-in-out");
    let _ = task_box.set_attribute("style", &style);
}

fn centre(element: &Element) -> Vec2 {
    let bounds = element.get_bounding_client_rect();
    vec2(bounds.x() + bounds.width() / 2.0, bounds.y() + bounds.height() / 2.0)
}
