//! Where the tasks are seen on the screen, in every view that has them.

use std::mem;

use js_sys::Set;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgGraphicsElement};

use crate::draw::{Region, Vec2, vec2};
use crate::ui::browser::dom::{bounds_of, find_all};

/// No more things than this fly in one change.
pub const MAX_AT_ONCE: usize = 64;
const TASKS: &str = "[data-view] [data-task]";
/// Measuring is slow, so a crowded page is surveyed only where flights start: at its chips and its marked tasks.
const MAX_TASKS_SURVEYED: usize = 250;
const TASKS_OF_CROWDED_PAGE: &str = ".list [data-task], [data-view] [data-task][data-marked]";

/// A task in one view. Lengths are in pixels of the window.
#[derive(Clone)]
pub struct RecordedPosition {
    pub element: Element,
    /// The view's `data-view`.
    pub view: String,
    /// The task's name, which outlasts an edit as its index does not.
    pub task: String,
    /// Without its labels and badges.
    pub body: Region,
    /// That of its view.
    pub frame: Region,
    /// `None` for a chip, which is HTML.
    pub drawing: Option<Placement>,
    /// Differs whenever an edit has put it somewhere else in its view.
    pub place: String,
}

/// How a figure's item lies on the screen.
#[derive(Clone, Copy)]
pub struct Placement {
    pub origin: Vec2,
    pub scale: f64,
}

/// An element with `data-view`, measured once for all its tasks.
struct View {
    element: Element,
    name: String,
    frame: Region,
}

impl View {
    fn around(task: &Element) -> Option<Self> {
        let element = task.closest("[data-view]").ok()??;
        Some(Self { name: element.get_attribute("data-view")?, frame: bounds_of(&element), element })
    }
}

fn sight_all(tasks: impl Iterator<Item = Element>) -> Vec<RecordedPosition> {
    let mut sightings = Vec::new();
    let mut view: Option<View> = None;
    for task in tasks {
        view = view.filter(|view| view.element.contains(Some(&task))).or_else(|| View::around(&task));
        sightings.extend(view.as_ref().and_then(|view| RecordedPosition::within(view, &task)));
    }
    sightings
}

impl RecordedPosition {
    /// `None` if it is not laid out, as in a hidden panel.
    pub fn of(element: &Element) -> Option<Self> {
        Self::within(&View::around(element)?, element)
    }

    fn within(view: &View, element: &Element) -> Option<Self> {
        let item = element.dyn_ref::<SvgGraphicsElement>();
        let body = bounds_of(item.and_then(|item| item.query_selector("rect").ok()?).as_ref().unwrap_or(element));
        if body.height() == 0.0 {
            return None;
        }
        let matrix = item.and_then(SvgGraphicsElement::get_screen_ctm);
        let drawing = matrix
            .map(|matrix| Placement { origin: vec2(matrix.e().into(), matrix.f().into()), scale: matrix.a().into() });
        Some(Self {
            element: element.clone(),
            view: view.name.clone(),
            task: element.get_attribute("data-task")?,
            body,
            frame: view.frame,
            place: place_of(element, drawing.is_some()),
            drawing,
        })
    }

    /// It is not, if its view has scrolled away from it.
    pub fn is_in_view(&self) -> bool {
        self.frame.contains(self.body.centre())
    }

    /// Its centre, or the point of its view that is nearest to that.
    pub fn point_in_view(&self) -> Vec2 {
        let Vec2 { x, y } = self.body.centre();
        vec2(x.max(self.frame.left).min(self.frame.right), y.max(self.frame.top).min(self.frame.bottom))
    }

    pub fn offset_in_view(&self) -> Vec2 {
        self.body.centre() - self.frame.top_left()
    }
}

/// Its slot, its set, its position in a figure, or else the chip before it.
fn place_of(element: &Element, is_drawn: bool) -> String {
    let named_place = element.get_attribute("data-slot").or_else(|| element.get_attribute("data-set"));
    let place = match named_place {
        Some(place) => Some(place),
        None if is_drawn => element.get_attribute("style"),
        None => element.previous_element_sibling().and_then(|chip| chip.get_attribute("data-task")),
    };
    place.unwrap_or_default()
}

/// The tasks as they were before a change. Each `take_…` reports a thing once, however often Yew draws.
pub struct RecordedPositions {
    sightings: Vec<RecordedPosition>,
    /// Those of `sightings` that have neither moved nor left yet.
    unreported: Vec<RecordedPosition>,
    /// The elements of all tasks that are not new.
    known: Set<Element>,
}

impl RecordedPositions {
    pub fn take() -> Self {
        let known = Set::new_empty();
        for element in find_all(TASKS) {
            known.add(&element);
        }
        let selector = if known.size() as usize <= MAX_TASKS_SURVEYED { TASKS } else { TASKS_OF_CROWDED_PAGE };
        let sightings = sight_all(find_all(selector).take(MAX_TASKS_SURVEYED));
        Self { unreported: sightings.clone(), sightings, known }
    }

    pub fn find(&self, view: &str, task: &str) -> Option<&RecordedPosition> {
        self.sightings.iter().find(|sighting| sighting.view == view && sighting.task == task)
    }

    /// The tasks whose elements are new, and in view.
    pub fn take_arrivals(&mut self) -> Vec<RecordedPosition> {
        let mut arrivals = Vec::new();
        for element in find_all(TASKS) {
            if self.known.has(&element) {
                continue;
            }
            self.known.add(&element);
            if arrivals.len() < MAX_AT_ONCE {
                arrivals.extend(RecordedPosition::of(&element).filter(RecordedPosition::is_in_view));
            }
        }
        arrivals
    }

    /// The tasks whose elements are gone.
    pub fn take_departures(&mut self) -> Vec<RecordedPosition> {
        self.unreported.extract_if(.., |sighting| !sighting.element.is_connected()).collect()
    }

    /// The tasks whose elements have stayed but are somewhere else, as they were and as they are.
    pub fn take_moves(&mut self) -> Vec<(RecordedPosition, RecordedPosition)> {
        let mut moves = Vec::new();
        for before in mem::take(&mut self.unreported) {
            match seen_elsewhere(&before) {
                Some(now) => moves.push((before, now)),
                None => self.unreported.push(before),
            }
        }
        moves
    }
}

fn seen_elsewhere(before: &RecordedPosition) -> Option<RecordedPosition> {
    const MIN_PIXELS: f64 = 2.0;
    let is_drawn = before.drawing.is_some();
    let is_in_same_place = place_of(&before.element, is_drawn) == before.place;
    if is_drawn && is_in_same_place {
        return None;
    }
    // A chip is also pushed along by its neighbours.
    let now = RecordedPosition::of(&before.element)?;
    let has_shifted = now.offset_in_view().distance(before.offset_in_view()) >= MIN_PIXELS;
    (!is_in_same_place || has_shifted).then_some(now)
}
