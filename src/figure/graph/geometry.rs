//! Where the graph's tasks lie, and the space that they take.

use crate::algorithm::release;
use crate::draw::label::text_width;
use crate::draw::{Region, Vec2, font, vec2};
use crate::figure::route::{Capsule, Footprint};
use crate::model::{Document, Point, Task, Time};
use crate::proof::blocks::has_family_names;

pub const RADIUS: f64 = 24.0;
const NO_STRETCH: Vec2 = vec2(1.0, 1.0);
/// How far below a task's centre its dates are written.
pub(super) const DATES_DROP: f64 = RADIUS + 15.0;
/// How far below a task's rim the dates that the step is about are written, in multiples of the font size.
pub(super) const DROP_IN_TYPE_SIZES: f64 = 0.75;
pub(super) const WIDEST_DATES: f64 = 132.0;
pub(super) const MAX_ELONGATION: f64 = 110.0;

/// Returns how far a task's circle is stretched to each side to hold its name.
pub fn elongation(name: &str) -> f64 {
    /// The name shrinks a little before the circle stretches.
    const NAME_SIZE: f64 = font::NAME * 0.85;
    const PADDING: f64 = 7.0;
    (text_width(name, NAME_SIZE) / 2.0 + PADDING - RADIUS).clamp(0.0, MAX_ELONGATION)
}

/// The whole point of the document that is nearest to a point of the drawing.
pub fn nearest_point(drawn: Vec2) -> Point {
    Point::near(drawn.x, drawn.y)
}

/// What is written under each task.
#[derive(Clone, Copy, PartialEq)]
pub enum Dates {
    /// All the dates, at this font size if they fit.
    All {
        size: f64,
    },
    /// Only the dates that the step is about, at this font size.
    InQuestion {
        size: f64,
    },
    Hidden,
}

#[derive(Clone, Copy)]
pub struct Geometry<'a> {
    pub document: &'a Document,
    /// The tasks in mid-drag, in rising order.
    pub dragged: &'a [usize],
    /// How far the dragged tasks have moved.
    pub drag_offset: Vec2,
    /// The factor by which the tasks are enlarged.
    pub magnification: f64,
    pub dates: Dates,
    /// The horizontal and vertical factors by which the tasks' positions are multiplied.
    pub stretch: Vec2,
}

impl<'a> Geometry<'a> {
    pub fn of(document: &'a Document) -> Self {
        Self {
            document,
            dragged: &[],
            drag_offset: Vec2::ZERO,
            magnification: 1.0,
            dates: Dates::All { size: font::SENTENCE },
            stretch: NO_STRETCH,
        }
    }

    /// Returns the geometry as it was before the drag.
    pub(super) fn at_rest(self) -> Self {
        Self { dragged: &[], ..self }
    }

    pub(super) fn arc_count(&self) -> usize {
        self.document.instance.graph().arc_count()
    }

    pub fn task_count(&self) -> usize {
        self.document.positions.len()
    }

    pub fn centre(&self, task: usize) -> Vec2 {
        let position = self.document.position(task);
        let at_rest = vec2(f64::from(position.x) * self.stretch.x, f64::from(position.y) * self.stretch.y);
        if self.dragged.binary_search(&task).is_ok() { at_rest + self.drag_offset } else { at_rest }
    }

    pub(super) fn elongation(&self, task: usize) -> f64 {
        elongation(&self.document.instance.tasks()[task].id)
    }

    /// Every task with its dates and badges; `None` without tasks.
    pub(super) fn bounds_of_tasks(&self) -> Option<Region> {
        const ROOM_FOR_NAMES_OF_BLOCKS: f64 = 10.0;
        let mut bounds = (0..self.task_count()).map(|task| self.task_bounds(task)).reduce(Region::union)?;
        if has_family_names(&self.document.instance) {
            bounds.top -= ROOM_FOR_NAMES_OF_BLOCKS;
        }
        Some(bounds)
    }

    fn task_bounds(&self, task: usize) -> Region {
        /// In a graph with more tasks than this, the names are not measured, because their width hardly affects the
        /// bounds.
        const MAX_MEASURED: usize = 1000;
        const BADGE_MARGIN: f64 = 28.0;
        const ABOVE_CENTRE: f64 = 38.0;
        const HEIGHT: f64 = 90.0;
        let mut half_width = WIDEST_DATES / 2.0;
        if self.task_count() <= MAX_MEASURED {
            half_width = half_width.max(self.elongation(task) + RADIUS + BADGE_MARGIN);
        }
        let centre = self.centre(task);
        Region::new(centre.x - half_width, centre.y - ABOVE_CENTRE, 2.0 * half_width, HEIGHT)
    }

    pub fn body(&self, task: usize) -> Capsule {
        Capsule { centre: self.centre(task), elongation: self.elongation(task), radius: RADIUS * self.magnification }
    }

    /// From a task's centre to a little below whatever is written under it.
    pub(super) fn depth_with_dates(&self) -> f64 {
        /// Below the middle of the dates, or below a task without any.
        const CLEARANCE: f64 = 13.0;
        let radius = RADIUS * self.magnification;
        match self.dates {
            Dates::All { .. } => DATES_DROP + CLEARANCE,
            Dates::InQuestion { size } => radius + 2.0 * DROP_IN_TYPE_SIZES * size,
            Dates::Hidden => radius + CLEARANCE,
        }
    }

    /// Returns the space that each task and its dates occupy. The footprints do not depend on the step, so the arcs
    /// stay still while the dates change.
    pub fn footprints(&self) -> Vec<Footprint> {
        /// Half the width of two dates, in multiples of the font size.
        const HALF_OF_TWO_DATES: f64 = 2.3;
        let releases = release::effective(&self.document.instance);
        let footprint = |(task, given): (usize, &Task)| {
            let body = self.body(task);
            let line = |drop: f64, size: f64, half_width: f64| {
                let radius = size * 0.6;
                Some(Capsule { centre: body.centre + vec2(0.0, drop), elongation: half_width - radius, radius })
            };
            let dates = match self.dates {
                Dates::All { size } => {
                    line(DATES_DROP, font::SENTENCE, half_width_of_dates(given, releases[task], size))
                }
                Dates::InQuestion { size } => {
                    line(body.radius + size * DROP_IN_TYPE_SIZES, size, size * HALF_OF_TWO_DATES)
                }
                Dates::Hidden => None,
            };
            Footprint { body, dates }
        };
        self.document.instance.tasks().iter().enumerate().map(footprint).collect()
    }

    /// Returns the centre of the handle beside a task, from which the user drags a new arc.
    pub fn arc_handle(&self, task: usize) -> Vec2 {
        const BEYOND_RIM: f64 = 14.0;
        let centre = self.centre(task);
        vec2(centre.x + self.elongation(task) + RADIUS + BEYOND_RIM, centre.y)
    }
}

/// Estimates half the width of a task's dates at their longest: with the `effective` release time, and with a D that
/// has as many digits as d.
fn half_width_of_dates(given: &Task, effective: Time, size: f64) -> f64 {
    /// This width and the next two are multiples of the font size.
    const WITHOUT_DIGITS: f64 = 5.2;
    const DIGIT: f64 = 0.6;
    const ARROW: f64 = 1.0;
    let width_of = |time: Time| DIGIT * f64::from(time.unsigned_abs().max(1).ilog10() + 1 + u32::from(time < 0));
    let pushed = if effective > given.release { ARROW + width_of(effective) } else { 0.0 };
    let width = WITHOUT_DIGITS + width_of(given.release) + pushed + 2.0 * width_of(given.due);
    let fitting_size = if width * size <= WIDEST_DATES { size } else { font::SENTENCE };
    (width * fitting_size).min(WIDEST_DATES) / 2.0
}
