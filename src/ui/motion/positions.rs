//! Records the screen position of each task in every view that shows the task.

use std::mem;

use js_sys::Set;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgGraphicsElement};

use crate::draw::{Region, Vec2, vec2};
use crate::ui::browser::dom::{bounds_of, find_all};

/// The maximum number of elements that fly in one change.
pub const MAX_AT_ONCE: usize = 64;
const TASKS: &str = "[data-view] [data-task]";
/// Measuring is slow. On a page with more task elements than this, only the chips and the marked tasks are recorded,
/// because flights start there.
const MAX_TASKS_RECORDED: usize = 250;
const TASKS_OF_CROWDED_PAGE: &str = ".list [data-task], [data-view] [data-task][data-marked]";

/// A task in one view. Lengths are in pixels of the window.
#[derive(Clone)]
pub struct RecordedPosition {
    pub element: Element,
    /// The view's `data-view`.
    pub view: String,
    /// The task's name. Unlike the index, the name stays the same when other tasks are edited.
    pub task: String,
    /// The task's bounds, without its labels and badges.
    pub body: Region,
    /// The bounds of the task's view.
    pub frame: Region,
    /// `None` for a chip, which is HTML.
    pub drawing: Option<Placement>,
    /// Identifies the task's location within its view. The value changes whenever an edit moves the task.
    pub location: String,
}

/// The screen position and scale of a figure's item.
#[derive(Clone, Copy)]
pub struct Placement {
    pub origin: Vec2,
    pub scale: f64,
}

/// An element with `data-view`, measured once for all its tasks.
struct MeasuredView {
    element: Element,
    name: String,
    frame: Region,
}

impl MeasuredView {
    fn around(task: &Element) -> Option<Self> {
        let element = task.closest("[data-view]").ok()??;
        Some(Self { name: element.get_attribute("data-view")?, frame: bounds_of(&element), element })
    }
}

fn record_positions(tasks: impl Iterator<Item = Element>) -> Vec<RecordedPosition> {
    let mut positions = Vec::new();
    let mut view: Option<MeasuredView> = None;
    for task in tasks {
        view = view.filter(|view| view.element.contains(Some(&task))).or_else(|| MeasuredView::around(&task));
        positions.extend(view.as_ref().and_then(|view| RecordedPosition::within(view, &task)));
    }
    positions
}

impl RecordedPosition {
    /// Measures a task's element. Returns `None` if the element is not laid out, as in a hidden panel.
    pub fn of(element: &Element) -> Option<Self> {
        Self::within(&MeasuredView::around(element)?, element)
    }

    fn within(view: &MeasuredView, element: &Element) -> Option<Self> {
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
            location: location_of(element, drawing.is_some()),
            drawing,
        })
    }

    /// Returns whether the task's centre is within the visible part of its view.
    pub fn is_in_view(&self) -> bool {
        self.frame.contains(self.body.centre())
    }

    /// Returns the task's centre, or the nearest visible point of its view.
    pub fn point_in_view(&self) -> Vec2 {
        let Vec2 { x, y } = self.body.centre();
        vec2(x.max(self.frame.left).min(self.frame.right), y.max(self.frame.top).min(self.frame.bottom))
    }

    pub fn offset_in_view(&self) -> Vec2 {
        self.body.centre() - self.frame.top_left()
    }
}

/// Returns a string that identifies a task's location: its slot, its set, its position in a figure, or else the
/// preceding chip.
fn location_of(element: &Element, is_drawn: bool) -> String {
    let named_location = element.get_attribute("data-slot").or_else(|| element.get_attribute("data-set"));
    let location = match named_location {
        Some(location) => Some(location),
        None if is_drawn => element.get_attribute("style"),
        None => element.previous_element_sibling().and_then(|chip| chip.get_attribute("data-task")),
    };
    location.unwrap_or_default()
}

/// The positions of the tasks before a change. Each `take_…` method reports a task only once, however often Yew
/// renders.
pub struct RecordedPositions {
    positions: Vec<RecordedPosition>,
    /// The recorded tasks that have neither moved nor been removed yet.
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
        let selector = if known.size() as usize <= MAX_TASKS_RECORDED { TASKS } else { TASKS_OF_CROWDED_PAGE };
        let positions = record_positions(find_all(selector).take(MAX_TASKS_RECORDED));
        Self { unreported: positions.clone(), positions, known }
    }

    pub fn find(&self, view: &str, task: &str) -> Option<&RecordedPosition> {
        self.positions.iter().find(|recorded| recorded.view == view && recorded.task == task)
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
        self.unreported.extract_if(.., |recorded| !recorded.element.is_connected()).collect()
    }

    /// Returns the old and new positions of the tasks whose elements have moved.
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
    let is_in_same_location = location_of(&before.element, is_drawn) == before.location;
    if is_drawn && is_in_same_location {
        return None;
    }
    // A chip is also pushed along by its neighbours.
    let now = RecordedPosition::of(&before.element)?;
    let has_shifted = now.offset_in_view().distance(before.offset_in_view()) >= MIN_PIXELS;
    (!is_in_same_location || has_shifted).then_some(now)
}
