//! Animates one change of the page, from the change of state until Yew has rendered it.

use std::cell::{Cell, RefCell};

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use js_sys::Date;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationObserverInit};

use super::flight::{Flights, ways_back};
use super::gliding;
use super::positions::{MAX_AT_ONCE, RecordedPositions};
use crate::draw::MAX_TASKS_GLIDING;
use crate::state::{Cue, State};
use crate::ui::browser::dom::find_all;

/// How long to wait for a render to start. A change of state may cause no render at all.
const MILLISECONDS_TO_START: u32 = 1000;
/// How long to keep watching after a render starts. Yew may render several times, as panels measure their new sizes.
const MILLISECONDS_TO_RENDER: u32 = 250;
/// Steps that are closer together than this, as when a key is held down, are not animated. Nobody could follow the
/// motion.
const MILLISECONDS_TO_FOLLOW: f64 = 120.0;
const MOVING: &str = "data-moving";
const CHANGED: &str = "data-changed";

thread_local! {
    static LATEST: RefCell<Option<AnimatedChange>> = const { RefCell::new(None) };
    static TIME_OF_LAST_STEP: Cell<f64> = const { Cell::new(0.0) };
}

/// Prepares the animation for a change of state. Call this after the state changes and before Yew renders it.
pub fn follow(old: &State, new: &State) {
    let Some(cue) = Cue::between(old, new) else { return hold_still() };
    // Finish the running animations first, so that the tasks are measured at their final positions.
    drop(LATEST.take());
    let cue = cut_if_hurried(cue);
    if cue == Cue::Cut {
        return gliding::cut();
    }
    let change = AnimatedChange::begin(cue, new);
    if change.as_ref().is_some_and(|change| !change.is_reduced) && new.task_count() <= MAX_TASKS_GLIDING {
        gliding::switch_on(cue.milliseconds(new));
    } else {
        gliding::switch_off();
    }
    LATEST.set(change);
}

/// Like [`follow`], for one figure among many. Its shapes glide, but no task flies, since it might land in another
/// figure.
pub fn follow_in_place(old: &State, new: &State) {
    match Cue::between(old, new).filter(|&cue| cue != Cue::Cut && !prefers_reduced_motion()) {
        Some(cue) => gliding::switch_on(cue.milliseconds(new)),
        None => gliding::switch_off(),
    }
}

/// Switches gliding off, unless an animated change is being rendered. Call this before a change that must not glide,
/// such as a drag.
pub fn hold_still() {
    if !document_element().has_attribute(MOVING) {
        gliding::switch_off();
    }
}

fn cut_if_hurried(cue: Cue) -> Cue {
    if !matches!(cue, Cue::Forward | Cue::Back) {
        return cue;
    }
    let now = Date::now();
    let pause = now - TIME_OF_LAST_STEP.replace(now);
    if pause < MILLISECONDS_TO_FOLLOW { Cue::Cut } else { cue }
}

struct AnimatedChange {
    cue: Cue,
    is_reduced: bool,
    before: RecordedPositions,
    /// The shapes whose entrance was a movement rather than a fade, with their parent elements.
    entrants: Vec<Entrant>,
    flights: Flights,
    /// The elements that are marked as changed instead of animated, when the user prefers reduced motion.
    marked: Vec<Element>,
    watch: PageObserver,
    is_rendering: bool,
    /// A timer that stops the watching if the render does not start, and later when the render should be over.
    deadline: Timeout,
}

struct Entrant {
    shape: Element,
    parent: Element,
}

impl AnimatedChange {
    /// Records the current positions and starts watching the page. Returns `None` if the change is not animated.
    fn begin(cue: Cue, state: &State) -> Option<Self> {
        let is_reduced = prefers_reduced_motion();
        let is_followed = if cue == Cue::Edit { state.task_count() <= MAX_TASKS_GLIDING } else { !is_reduced };
        if !is_followed {
            return None;
        }
        let change = Self {
            cue,
            is_reduced,
            before: RecordedPositions::take(),
            entrants: if cue == Cue::Back { entrants() } else { Vec::new() },
            flights: Flights::lasting(cue.milliseconds(state)),
            marked: Vec::new(),
            watch: PageObserver::start()?,
            is_rendering: false,
            deadline: stop_watching_after(MILLISECONDS_TO_START),
        };
        if !is_reduced {
            let _ = document_element().set_attribute(MOVING, if cue == Cue::Forward { "forward" } else { "plain" });
        }
        Some(change)
    }

    fn on_rendered(&mut self) {
        if !self.is_rendering {
            self.is_rendering = true;
            self.deadline = stop_watching_after(MILLISECONDS_TO_RENDER);
        }
        self.set_moving();
        // Discard the mutations that the animations themselves have just caused.
        self.watch.observer.take_records();
        if self.cue != Cue::Edit {
            // The time spent rendering must not count as a pause, or quick steps would each be animated in full.
            TIME_OF_LAST_STEP.set(Date::now());
        }
    }

    fn set_moving(&mut self) {
        let moves = self.before.take_moves();
        if self.is_reduced {
            for (_, now) in moves.into_iter().filter(|(before, now)| before.location != now.location) {
                let _ = now.element.set_attribute(CHANGED, "true");
                self.marked.push(now.element);
            }
            return;
        }
        // Measure everything before starting any animation. Otherwise each measurement would force a new layout.
        let misdirected = self.flights.take_misdirected();
        let arrivals = self.before.take_arrivals();
        let returns = if self.cue == Cue::Back { ways_back(self.before.take_departures()) } else { Vec::new() };

        for (before, now) in &moves {
            self.flights.glide(before, now);
        }
        self.flights.aim_again(misdirected);
        self.flights.bring(&arrivals, &self.before);
        self.flights.send_back(&returns);
        self.reverse_entrances();
    }

    fn reverse_entrances(&mut self) {
        for Entrant { shape, parent } in self.entrants.extract_if(.., |entrant| !entrant.shape.is_connected()) {
            self.flights.withdraw(&shape, &parent);
        }
    }

    fn stop_watching(&mut self) {
        self.watch.observer.disconnect();
        let _ = document_element().remove_attribute(MOVING);
    }
}

impl Drop for AnimatedChange {
    fn drop(&mut self) {
        self.stop_watching();
        for element in &self.marked {
            let _ = element.remove_attribute(CHANGED);
        }
    }
}

fn stop_watching_after(milliseconds: u32) -> Timeout {
    Timeout::new(milliseconds, || with_latest(AnimatedChange::stop_watching))
}

fn with_latest(act: fn(&mut AnimatedChange)) {
    LATEST.with_borrow_mut(|latest| latest.as_mut().map(act));
}

fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

fn entrants() -> Vec<Entrant> {
    let shapes = find_all("[data-enters]").take(MAX_AT_ONCE);
    shapes.filter_map(|shape| Some(Entrant { parent: shape.parent_element()?, shape })).collect()
}

/// Observes every change to the page before the browser paints it. A Yew effect might run a frame late.
struct PageObserver {
    observer: MutationObserver,
    _callback: Closure<dyn Fn()>,
}

impl PageObserver {
    fn start() -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(|| with_latest(AnimatedChange::on_rendered));
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        let options = MutationObserverInit::new();
        options.set_subtree(true);
        options.set_child_list(true);
        options.set_attributes(true);
        observer.observe_with_options(document().get_element_by_id("app")?.as_ref(), &options).ok()?;
        Some(Self { observer, _callback: callback })
    }
}
