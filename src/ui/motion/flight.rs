//! Animates tasks that move from one position to another.
//!
//! Panels clip their content. So when a task moves between panels, a copy flies above the page, and the task itself
//! appears when the copy lands.

use std::iter::successors;
use std::mem;

use gloo::utils::{body, document};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::animation::{Animated, Animation};
use super::positions::{MAX_AT_ONCE, Placement, RecordedPosition, RecordedPositions};
use crate::draw::Vec2;
use crate::draw::svg::decimal;
use crate::ui::browser::dom::find_all;

/// The attribute of a task that a copy is flying to. It keeps the task from gliding, so that its position can be
/// measured.
const LANDING: &str = "data-landing";
/// The same curve as `--easing` in www/styles/base/motion.css.
const EASING: &str = "cubic-bezier(0.4, 0, 0.2, 1)";
/// Tasks start one after another. The last task starts when about this fraction of the duration has passed.
const SHARE_SETTING_OUT: f64 = 0.25;
/// A copy starts at the size of its origin, but is never scaled by more than this factor.
const MAX_GROWTH: f64 = 2.0;

/// The views that a task may come from when it appears in `view`, the nearest in the story first.
fn origins(view: &str) -> &'static [&'static str] {
    match view {
        "window" => &["spans", "graph"],
        "groups" => &["spans"],
        "list" => &["groups"],
        "gantt" => &["list"],
        "sets" | "count" | "ruler" => &["gantt"],
        _ => &[],
    }
}

/// All animations of one change. Dropping this value finishes them at once.
pub struct Flights {
    milliseconds: f64,
    animations: Vec<Animation>,
    inbound: Vec<Flight>,
}

/// A task on its way to where it has appeared.
struct Flight {
    origin: RecordedPosition,
    arrival: RecordedPosition,
    /// The fraction of the duration that passes before the flight starts.
    wait: f64,
    copy: Element,
}

/// A flight whose destination has moved since the flight began.
pub struct MisdirectedFlight {
    flight: Flight,
    /// The task's new position, or `None` if the task is no longer visible.
    goal: Option<RecordedPosition>,
}

/// A task that has left a view, and its position in the view that it originally came from.
pub struct WayBack {
    departed: RecordedPosition,
    home: RecordedPosition,
}

pub fn ways_back(departures: Vec<RecordedPosition>) -> Vec<WayBack> {
    let mut ways = Vec::new();
    for departed in departures.into_iter().filter(RecordedPosition::is_in_view).take(MAX_AT_ONCE) {
        if present(&departed.view, &departed.task).is_none()
            && let Some(home) = origins(&departed.view).iter().find_map(|view| present(view, &departed.task))
        {
            ways.push(WayBack { departed, home });
        }
    }
    ways
}

impl Flights {
    pub fn lasting(milliseconds: u32) -> Self {
        Self { milliseconds: milliseconds.into(), animations: Vec::new(), inbound: Vec::new() }
    }

    /// Animates a chip's move within one view. The style sheet animates the items of a figure, so they are skipped.
    pub fn glide(&mut self, before: &RecordedPosition, now: &RecordedPosition) {
        if now.drawing.is_none() {
            let start = displacement(before.offset_in_view() - now.offset_in_view(), 1.0);
            // The words beside a chip go with it.
            let with_words = now.element.closest(".reasoned").ok().flatten();
            self.play(with_words.as_ref().unwrap_or(&now.element), "transform", [&start, "none"], 0.0);
        }
    }

    pub fn bring(&mut self, arrivals: &[RecordedPosition], before: &RecordedPositions) {
        for (index, arrival) in arrivals.iter().enumerate() {
            // The task was already in this view, but has a new element.
            if let Some(earlier) = before.find(&arrival.view, &arrival.task) {
                self.fly_in(earlier, arrival, 0.0);
            } else if let Some(origin) = best_origin(arrival, before) {
                self.fly_in(origin, arrival, SHARE_SETTING_OUT * index as f64 / arrivals.len() as f64);
            }
        }
    }

    /// Removes and returns the flights whose destinations have moved. A panel may reach its final size a frame after
    /// the flights begin.
    pub fn take_misdirected(&mut self) -> Vec<MisdirectedFlight> {
        let mut misdirected = Vec::new();
        for flight in mem::take(&mut self.inbound) {
            let goal = RecordedPosition::of(&flight.arrival.element);
            if goal.as_ref().is_some_and(|goal| goal.body.centre().distance(flight.arrival.body.centre()) < 1.0) {
                self.inbound.push(flight);
            } else {
                misdirected.push(MisdirectedFlight { flight, goal });
            }
        }
        misdirected
    }

    pub fn aim_again(&mut self, misdirected: Vec<MisdirectedFlight>) {
        for MisdirectedFlight { flight, goal } in misdirected {
            flight.copy.remove();
            if let Some(goal) = goal {
                self.fly_in(&flight.origin, &goal, flight.wait);
            }
        }
    }

    pub fn send_back(&mut self, returns: &[WayBack]) {
        for WayBack { departed, home } in returns {
            if let Some(copy) = copy_above_page(departed) {
                self.play_and_remove(&copy, "transform", ["none", &way_to(home, departed)], 0.0);
            }
        }
    }

    /// Puts back a shape that has just been removed, and plays its entrance backwards.
    pub fn withdraw(&mut self, shape: &Element, parent: &Element) {
        let _ = shape.remove_attribute("data-enters");
        let _ = shape.class_list().add_1("leaving");
        if parent.is_connected() && parent.append_child(shape).is_ok() {
            self.play(shape, "opacity", ["1", "0"], 0.0);
            self.play_and_remove(shape, "transform", ["none", "var(--entrance)"], 0.0);
        }
    }

    fn fly_in(&mut self, origin: &RecordedPosition, arrival: &RecordedPosition, wait: f64) {
        let Some(copy) = copy_above_page(arrival) else { return };
        self.play(&arrival.element, "opacity", ["0", "0"], 0.0);
        self.play_and_remove(&copy, "transform", [&way_to(origin, arrival), "none"], wait);
        let _ = arrival.element.set_attribute(LANDING, "true");
        self.inbound.push(Flight { origin: origin.clone(), arrival: arrival.clone(), wait, copy });
    }

    fn play_and_remove(&mut self, element: &Element, property: &str, values: [&str; 2], wait: f64) {
        let removed = element.clone();
        let animation = self.play(element, property, values, wait);
        animation.set_onfinish(&Closure::once_into_js(move || removed.remove()));
    }

    /// Starts an animation. `wait` is the fraction of the duration that passes before the animation starts.
    fn play(&mut self, element: &Element, property: &str, [from, to]: [&str; 2], wait: f64) -> &Animation {
        let keyframes = object(&[(property, Array::of2(&from.into(), &to.into()).into())]);
        let timing = object(&[
            ("delay", (self.milliseconds * wait).into()),
            ("duration", (self.milliseconds * (1.0 - wait)).into()),
            ("easing", EASING.into()),
            ("fill", "backwards".into()),
        ]);
        self.animations.push(element.unchecked_ref::<Animated>().animate(&keyframes, &timing));
        &self.animations[self.animations.len() - 1]
    }
}

impl Drop for Flights {
    fn drop(&mut self) {
        for animation in &self.animations {
            animation.finish();
        }
        for flight in &self.inbound {
            let _ = flight.arrival.element.remove_attribute(LANDING);
        }
    }
}

/// Returns the position that an arriving task flies from. A visible position is preferred to a position that has
/// scrolled out of view.
fn best_origin<'a>(arrival: &RecordedPosition, before: &'a RecordedPositions) -> Option<&'a RecordedPosition> {
    let candidates = || origins(&arrival.view).iter().filter_map(|view| before.find(view, &arrival.task));
    candidates().find(|origin| origin.is_in_view()).or_else(|| candidates().next())
}

fn present(view: &str, task: &str) -> Option<RecordedPosition> {
    let mut elements = find_all(&format!("[data-view='{view}'] [data-task]"));
    RecordedPosition::of(&elements.find(|element| element.get_attribute("data-task").as_deref() == Some(task))?)
}

/// The transform that lays a copy of `copied` over `other`.
fn way_to(other: &RecordedPosition, copied: &RecordedPosition) -> String {
    let to_same_height = other.body.height() / copied.body.height();
    // A flat box that grew to the other's height would cover its neighbours.
    let max_growth = (other.body.width() / copied.body.width()).clamp(1.0, MAX_GROWTH);
    let growth = to_same_height.max(1.0 / MAX_GROWTH).min(max_growth);
    displacement(other.point_in_view() - copied.body.centre(), growth)
}

fn displacement(by: Vec2, scale: f64) -> String {
    format!("translate({}px,{}px) scale({})", decimal(by.x), decimal(by.y), decimal(scale))
}

/// Adds a copy of the task above the page, anchored at the task's centre. Scripts and screen readers cannot mistake the
/// copy for the task.
fn copy_above_page(recorded: &RecordedPosition) -> Option<Element> {
    let centre = recorded.body.centre();
    let flyer = document().create_element("div").ok()?;
    flyer.set_class_name("flyer");
    flyer.set_attribute("aria-hidden", "true").ok()?;
    flyer.set_attribute("style", &position(centre)).ok()?;
    let copy = match recorded.drawing {
        Some(placement) => copy_of_item(&recorded.element, placement, centre)?,
        None => copy_of_chip(recorded)?,
    };
    flyer.append_child(&copy).ok()?;
    body().append_child(&flyer).ok()?;
    Some(flyer)
}

fn copy_of_item(item: &Element, Placement { origin, scale }: Placement, centre: Vec2) -> Option<Element> {
    let svg = document().create_element_ns(Some("http://www.w3.org/2000/svg"), "svg").ok()?;
    svg.set_attribute("style", &format!("{};scale:{}", position(origin - centre), decimal(scale))).ok()?;
    for shape in successors(item.first_element_child(), Element::next_element_sibling) {
        if shape.local_name() != "title" {
            svg.append_child(&shape.clone_node_with_deep(true).ok()?).ok()?;
        }
    }
    Some(svg)
}

fn copy_of_chip(chip: &RecordedPosition) -> Option<Element> {
    let copy: Element = chip.element.clone_node_with_deep(true).ok()?.unchecked_into();
    for attribute in ["data-task", "data-index", "data-set", "data-state", "data-marked", "role"] {
        copy.remove_attribute(attribute).ok()?;
    }
    let paint = copy.get_attribute("style").unwrap_or_default();
    copy.set_attribute("style", &format!("{paint};width:{}px", decimal(chip.body.width()))).ok()?;
    Some(copy)
}

fn position(point: Vec2) -> String {
    format!("left:{}px;top:{}px", decimal(point.x), decimal(point.y))
}

fn object(entries: &[(&str, JsValue)]) -> Object {
    let object = Object::new();
    for (key, value) in entries {
        let _ = Reflect::set(&object, &JsValue::from(*key), value);
    }
    object
}
