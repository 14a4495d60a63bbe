//! Moves the keyboard focus when the focused control is removed, or when a new question or lesson page appears.

use std::cell::RefCell;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{body, document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, NodeList};
use yew::prelude::*;

use crate::state::{JobKind, State};
use crate::ui::bars::menu;
use crate::ui::browser::dom::{find, focus};

/// When a focused control inside `area` goes away, the focus moves to `target`.
#[derive(Clone, Copy)]
struct Fallback {
    area: &'static str,
    target: &'static str,
}

/// This dialog closes before the student's instance is solved, so there is no question to focus yet.
const STUDENT_DIALOG: &str = "dialog.student";

/// Outside these areas, the focus moves to the control that now has the removed control's index.
const FALLBACKS: [Fallback; 9] = [
    Fallback { area: ".question", target: ".next-question, .transport .onward" },
    Fallback { area: STUDENT_DIALOG, target: ".next-question, .transport .onward" },
    Fallback { area: ".caption", target: ".transport .onward" },
    Fallback { area: ".inspector", target: "[data-view=graph], .table button" },
    Fallback { area: ".explore > header", target: ".explore-button" },
    Fallback { area: ".lesson", target: ".header nav button" },
    Fallback { area: ".slide-controls", target: ".header .present" },
    Fallback { area: ".as-article > .header", target: ".header nav button" },
    Fallback { area: ".header nav", target: ".header .present" },
];

/// These elements take the focus when they appear after a press of Enter or Space.
const PROMPTS: &str = ".question :is(.choices button, input), .lesson h2, .reading-page h1";

struct KeyPress {
    event: KeyboardEvent,
    control: Element,
    /// The control's index among all controls on the page.
    index: u32,
    fallback: Option<Fallback>,
}

thread_local! {
    /// The latest key press, or `None` if a pointer has been used since.
    static LAST_KEY_PRESS: RefCell<Option<KeyPress>> = const { RefCell::new(None) };
    static LAST_PROMPT: RefCell<Option<Element>> = const { RefCell::new(None) };
}

#[hook]
pub fn use_focus_keeping(state: &State) {
    use_effect_with((), |()| {
        let listeners = ["keydown", "pointerdown"].map(|name| {
            let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
            EventListener::new_with_options(&window(), name, options, |event| LAST_KEY_PRESS.set(KeyPress::of(event)))
        });
        move || drop(listeners)
    });
    let page = PageStatus {
        may_have_prompt: state.player.practice().is_some() || state.lesson.page().is_some(),
        is_solving: state.jobs.is_running(JobKind::Solve),
    };
    // Deferred until a closing dialog has given the focus back.
    use_effect(move || wasm_bindgen_futures::spawn_local(async move { restore_focus(page) }));
}

#[derive(Clone, Copy)]
struct PageStatus {
    /// Searching for a prompt visits every element, so the search is skipped when this is false.
    may_have_prompt: bool,
    is_solving: bool,
}

fn restore_focus(page: PageStatus) {
    let prompt = if page.may_have_prompt { new_prompt() } else { None };
    let wanted = LAST_KEY_PRESS.with_borrow(|press| {
        let press = press.as_ref().filter(|press| !(page.is_solving && press.was_in(STUDENT_DIALOG)))?;
        Some((press.next_focus(prompt)?, press.event.clone()))
    });
    if let Some((element, event)) = wanted {
        // If Enter is still going down, it would press the newly focused button too.
        event.prevent_default();
        focus(&menu::in_place_of_folded(element));
    }
}

/// The prompt on the page, unless it has been seen before.
fn new_prompt() -> Option<Element> {
    let prompt = find(PROMPTS)?;
    let previous = LAST_PROMPT.replace(Some(prompt.clone()));
    (previous.as_ref() != Some(&prompt)).then_some(prompt)
}

fn all_controls() -> Option<NodeList> {
    document().query_selector_all("button, input, select, [tabindex='0']").ok()
}

impl KeyPress {
    /// Records a key press. Returns `None` unless the event is a key press on a control.
    fn of(event: &Event) -> Option<Self> {
        let event = event.dyn_ref::<KeyboardEvent>()?.clone();
        let control = document().active_element().filter(|active| *active != *body())?;
        let controls = all_controls()?;
        let index = (0..controls.length()).find(|&index| control.is_same_node(controls.get(index).as_ref()))?;
        let fallback = FALLBACKS.iter().find(|fallback| matches!(control.closest(fallback.area), Ok(Some(_))));
        Some(Self { event, control, index, fallback: fallback.copied() })
    }

    fn was_in(&self, area: &str) -> bool {
        self.fallback.is_some_and(|fallback| fallback.area == area)
    }

    /// Returns the element to focus, or `None` if the focus should stay where it is.
    fn next_focus(&self, new_prompt: Option<Element>) -> Option<Element> {
        if new_prompt.is_some() && matches!(self.event.key().as_str(), "Enter" | " ") {
            return new_prompt;
        }
        let has_focus_elsewhere = document().active_element().is_some_and(|active| active != *body());
        if self.control.is_connected() || has_focus_elsewhere {
            return None;
        }
        if let Some(fallback) = self.fallback.and_then(|fallback| find(fallback.target)) {
            return Some(fallback);
        }
        all_controls()?.get(self.index)?.dyn_into().ok()
    }
}
