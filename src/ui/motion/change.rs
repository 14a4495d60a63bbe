//! One change of the page, from its cue until Yew has drawn it.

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

/// A change of state may leave the page as it is.
const MILLISECONDS_TO_START: u32 = 1000;
/// Yew may draw in several goes, as panels measure their new room.
const MILLISECONDS_TO_DRAW: u32 = 250;
/// Steps closer together than this, as from a key held down, are cuts: nobody could follow their motion.
const MILLISECONDS_TO_FOLLOW: f64 = 120.0;
const MOVING: &str = "data-moving";
const CHANGED: &str = "data-changed";

thread_local! {
    static LATEST: RefCell<Option<Change>> = const { RefCell::new(None) };
    static TIME_OF_LAST_STEP: Cell<f64> = const { Cell::new(0.0) };
}

/// To be called between a change of state and its drawing.
pub fn follow(old: &State, new: &State) {
    let Some(cue) = Cue::between(old, new) else { return hold_still() };
    // Whatever is still in the air lands first, so that it is seen where it belongs.
    drop(LATEST.take());
    let cue = cut_if_hurried(cue);
    if cue == Cue::Cut {
        return gliding::cut();
    }
    let change = Change::begin(cue, new);
    if change.as_ref().is_some_and(|change| !change.is_reduced) && new.task_count() <= MAX_TASKS_GLIDING {
        gliding::switch_on(cue.milliseconds(new));
    } else {
        gliding::switch_off();
    }
    LATEST.set(change);
}

/// To be called before a change that must not glide, such as that of a drag, unless a cued one is being drawn.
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

struct Change {
    cue: Cue,
    is_reduced: bool,
    before: RecordedPositions,
    /// The shapes that came in by more than fading, and the elements that hold them.
    entrants: Vec<Entrant>,
    flights: Flights,
    /// What it has moved, with reduced motion.
    marked: Vec<Element>,
    watch: Watch,
    is_being_drawn: bool,
    /// For the start of the drawing, and then for its end.
    deadline: Timeout,
}

struct Entrant {
    shape: Element,
    parent: Element,
}

impl Change {
    /// `None` if there is nothing to follow.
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
            watch: Watch::start()?,
            is_being_drawn: false,
            deadline: stop_watching_after(MILLISECONDS_TO_START),
        };
        if !is_reduced {
            let _ = document_element().set_attribute(MOVING, if cue == Cue::Forward { "forward" } else { "plain" });
        }
        Some(change)
    }

    fn on_drawn(&mut self) {
        if !self.is_being_drawn {
            self.is_being_drawn = true;
            self.deadline = stop_watching_after(MILLISECONDS_TO_DRAW);
        }
        self.set_moving();
        // These are of its own making.
        self.watch.observer.take_records();
        if self.cue != Cue::Edit {
            // The time spent rendering must not count as a pause, or quick steps would each be animated in full.
            TIME_OF_LAST_STEP.set(Date::now());
        }
    }

    fn set_moving(&mut self) {
        let moves = self.before.take_moves();
        if self.is_reduced {
            for (_, now) in moves.into_iter().filter(|(before, now)| before.place != now.place) {
                let _ = now.element.set_attribute(CHANGED, "true");
                self.marked.push(now.element);
            }
            return;
        }
        // All is measured before anything is set moving, or each measurement would lay the page out afresh.
        let strays = self.flights.take_strays();
        let arrivals = self.before.take_arrivals();
        let returns = if self.cue == Cue::Back { ways_back(self.before.take_departures()) } else { Vec::new() };

        for (before, now) in &moves {
            self.flights.glide(before, now);
        }
        self.flights.aim_again(strays);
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

impl Drop for Change {
    fn drop(&mut self) {
        self.stop_watching();
        for element in &self.marked {
            let _ = element.remove_attribute(CHANGED);
        }
    }
}

fn stop_watching_after(milliseconds: u32) -> Timeout {
    Timeout::new(milliseconds, || with_latest(Change::stop_watching))
}

fn with_latest(act: fn(&mut Change)) {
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

/// Hears of every change to the page before the browser paints it. An effect of Yew's might come a frame late.
struct Watch {
    observer: MutationObserver,
    _callback: Closure<dyn Fn()>,
}

impl Watch {
    fn start() -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(|| with_latest(Change::on_drawn));
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        let options = MutationObserverInit::new();
        options.set_subtree(true);
        options.set_child_list(true);
        options.set_attributes(true);
        observer.observe_with_options(document().get_element_by_id("app")?.as_ref(), &options).ok()?;
        Some(Self { observer, _callback: callback })
    }
}
