//! The grid of processors by slots: the position of each cell, and the labels and ruler around the cells.

use std::ops::Range;

use super::task_box::{self, BoxSpace, CORNER_RADIUS, LOWEST_FOR_TWO_LINES};
use crate::draw::axis::{Axis, UnitLimits};
use crate::draw::label::{keep_inside, message_width, text_width};
use crate::draw::{Align, Figure, Ink, Region, Shape, Vec2, Viewport, font, ruler, vec2};
use crate::model::{Instance, Interval, Time};
use crate::text::{Message, msg, number};

/// The ratio of a name's width in bold to its width in plain type.
pub(super) const BOLD_WIDENING: f64 = 1.14;
/// From the last row down to the ruler's line.
pub(super) const RULER_GAP: f64 = 6.0;
/// The corner radius of a band that lies behind several cells.
pub(super) const BAND_RADIUS: f64 = 8.0;
/// From the first row up to the labels over it.
pub(super) const LABEL_RISE: f64 = BRACKET_RISE + 10.0;
const BRACKET_RISE: f64 = 11.0;
pub(super) const LOWEST_ROW: f64 = 21.0;

/// Left of the axis, for the processors' names.
const GUTTER: f64 = 38.0;
const WIDE_GUTTER: f64 = 50.0;
const MAX_ROWS_IN_GUTTER: usize = 99;
const RIGHT_MARGIN: f64 = 18.0;
const TALLEST_ROW: f64 = 58.0;

/// The heights to leave around the rows.
#[derive(Clone, Copy, Debug)]
pub struct Margins {
    pub above: f64,
    pub below: f64,
}

/// One processor in one slot. Rows count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GridCell {
    pub slot: Time,
    pub row: usize,
}

#[derive(Clone, Debug)]
pub struct Grid {
    pub axis: Axis,
    pub top: f64,
    pub row_height: f64,
    pub rows: usize,
    pub visible: Region,
}

/// Returns the number of rows to draw: one for each processor, except that with many processors, rows that are always
/// idle are cut down to one.
pub fn row_count(processors: usize, max_tasks_in_a_slot: usize) -> usize {
    const ALWAYS_SHOWN: usize = 8;
    processors.min((max_tasks_in_a_slot + 1).max(ALWAYS_SHOWN))
}

impl Grid {
    /// Each of `times` gets a tick. The instance's names decide how narrow a slot may be.
    pub fn new(instance: &Instance, times: Vec<Time>, rows: usize, viewport: Viewport, margins: Margins) -> Self {
        let gutter = if rows > MAX_ROWS_IN_GUTTER { WIDE_GUTTER } else { GUTTER };
        let axis = Axis::new(times, gutter, viewport.width - gutter - RIGHT_MARGIN, slot_widths(instance));
        let height = viewport.height - margins.above - margins.below;
        let row_height = (height / rows as f64).clamp(LOWEST_ROW, TALLEST_ROW);
        Self { axis, top: margins.above, row_height, rows, visible: viewport.visible }
    }

    pub fn row_top(&self, row: usize) -> f64 {
        self.top + self.row_height * row as f64
    }

    pub fn bottom(&self) -> f64 {
        self.row_top(self.rows)
    }

    fn visible_rows(&self) -> Range<usize> {
        let row_at = |y: f64| (((y - self.top) / self.row_height).max(0.0) as usize).min(self.rows);
        row_at(self.visible.top)..row_at(self.visible.bottom + self.row_height)
    }

    /// Returns the cells in view, slot by slot, and from the top within each slot.
    pub fn visible_cells(&self) -> Vec<GridCell> {
        let mut cells = Vec::new();
        for slot in self.axis.slots(&self.visible) {
            cells.extend(self.visible_rows().map(|row| GridCell { slot, row }));
        }
        cells
    }

    /// An interval, over all the rows.
    pub fn region(&self, interval: Interval) -> Region {
        const OVERHANG: f64 = 2.0;
        Region::between(
            vec2(self.axis.x(interval.start), self.top - OVERHANG),
            vec2(self.axis.x(interval.end), self.bottom() + OVERHANG),
        )
    }

    /// Returns the middle of a cell's left edge. Text that is positioned from this point keeps its offset when the row
    /// height changes.
    pub fn origin(&self, cell: GridCell) -> Vec2 {
        vec2(self.axis.x(cell.slot - 1), self.row_top(cell.row) + self.row_height / 2.0)
    }

    /// Returns the space for a task's box in any cell, relative to the cell's origin.
    pub fn box_space(&self) -> BoxSpace {
        const INSET_SHARE: Vec2 = vec2(0.06, 0.09);
        const MIN_INSET: Vec2 = vec2(1.5, 2.0);
        const MAX_INSET: Vec2 = vec2(6.0, 4.0);
        const WIDEST_HALO: f64 = 3.0;
        let mut inset = vec2(
            (self.axis.unit * INSET_SHARE.x).clamp(MIN_INSET.x, MAX_INSET.x),
            (self.row_height * INSET_SHARE.y).clamp(MIN_INSET.y, MAX_INSET.y),
        );
        // Reduce the gap between boxes a little if that lets them keep a second line of text.
        let inset_for_two_lines = (self.row_height - LOWEST_FOR_TWO_LINES) / 2.0;
        if inset_for_two_lines >= WIDEST_HALO {
            inset.y = inset.y.min(inset_for_two_lines);
        }
        let half_height = self.row_height / 2.0 - inset.y;
        BoxSpace {
            body: Region::between(vec2(inset.x, -half_height), vec2(self.axis.unit - inset.x, half_height)),
            halo: inset.y.min(inset.x + 1.0).min(WIDEST_HALO),
        }
    }

    pub fn box_at(&self, cell: GridCell) -> Region {
        let body = self.box_space().body;
        let corner = self.origin(cell) + body.top_left();
        Region::new(corner.x, corner.y, body.width(), body.height())
    }

    pub fn has_wide_boxes(&self) -> bool {
        task_box::is_wide(self.box_space().body)
    }

    pub fn empty_cell(&self, cell: GridCell) -> Shape {
        self.cell_shape(cell).filled(Ink::Faint)
    }

    pub fn dashed_cell(&self, cell: GridCell) -> Shape {
        const LINE_WIDTH: f64 = 0.8;
        self.cell_shape(cell).stroked(Ink::Line, LINE_WIDTH).dashed(true)
    }

    fn cell_shape(&self, cell: GridCell) -> Shape {
        self.in_role_of(cell, Shape::rounded(self.box_at(cell), CORNER_RADIUS))
    }

    fn in_role_of(&self, cell: GridCell, shape: Shape) -> Shape {
        shape.numbered_role("place", cell.slot * self.rows as i64 + cell.row as i64)
    }

    pub fn idle_cell(&self, cell: GridCell) -> Vec<Shape> {
        const NARROWEST_WITH_WORD: f64 = 38.0;
        let body = self.box_at(cell);
        let mut shapes = vec![self.dashed_cell(cell)];
        if body.width() >= NARROWEST_WITH_WORD {
            let word = Shape::text(body.centre(), font::SMALL, Align::Middle, &msg!("chart.idle")).filled(Ink::Muted);
            shapes.push(self.in_role_of(cell, word));
        }
        shapes
    }

    /// Adds the processors' names, and under the rows the slots' numbers and the ruler, which move as one.
    pub fn add_frame(&self, figure: &mut Figure, processors: usize) {
        figure.layer(self.processor_names(processors));
        let mut foot = self.slot_numbers();
        foot.extend(ruler::shapes(&self.axis, self.top - self.bottom(), RULER_GAP, &self.visible));
        figure.layer_at(vec2(0.0, self.bottom()), foot);
    }

    fn processor_names(&self, processors: usize) -> Vec<Shape> {
        const NAME_GAP: f64 = 8.0;
        let mut shapes = Vec::new();
        for row in self.visible_rows().filter(|&row| row < processors) {
            let at = vec2(self.axis.first().x - NAME_GAP, self.top + self.row_height * (row as f64 + 0.5));
            let name = msg!("chart.processor", number = row + 1);
            shapes.push(
                Shape::text(at, font::AXIS, Align::End, &name).filled(Ink::Muted).numbered_role("row", row as i64),
            );
        }
        shapes
    }

    /// Labels the slots, if the labels fit between the ticks. The captions refer to slots, whereas the ticks show
    /// times.
    fn slot_numbers(&self) -> Vec<Shape> {
        const PADDING: f64 = 14.0;
        const BELOW_ROWS: f64 = 16.0;
        let last = self.axis.last().time;
        let needed =
            message_width(&msg!("chart.slot", slot = last), font::TINY) + text_width(&number(last), font::AXIS);
        if needed + PADDING > self.axis.unit {
            return Vec::new();
        }
        let label = |slot: Time| {
            let at = vec2(self.axis.x(slot) - self.axis.unit / 2.0, BELOW_ROWS);
            Shape::text(at, font::TINY, Align::Middle, &msg!("chart.slot", slot))
                .filled(Ink::Muted)
                .numbered_role("slot", slot)
        };
        self.axis.slots(&self.visible).map(label).collect()
    }

    /// A bracket over the rows, with its label.
    pub fn bracket(&self, interval: Interval, ink: Ink, text: &Message, size: f64) -> [Shape; 2] {
        const INSET: f64 = 3.0;
        const HOOK_LENGTH: f64 = 6.0;
        const LINE_WIDTH: f64 = 1.8;
        let left = self.axis.x(interval.start) + INSET;
        let right = self.axis.x(interval.end) - INSET;
        let centre = keep_inside((left + right) / 2.0, message_width(text, size), self.axis.right_edge());
        let right = right.max(left);
        let y = self.top - BRACKET_RISE;
        // An end that is off the axis stays open.
        let hook = |time: Time| if self.axis.covers(time) { y + HOOK_LENGTH } else { y };
        let corners =
            [vec2(left, hook(interval.start)), vec2(left, y), vec2(right, y), vec2(right, hook(interval.end))];
        [
            Shape::line(&corners).stroked(ink, LINE_WIDTH),
            Shape::text(vec2(centre, self.top - LABEL_RISE), size, Align::Middle, text).filled(ink),
        ]
    }
}

fn slot_widths(instance: &Instance) -> UnitLimits {
    // The narrowest slot just holds a name in the smallest type.
    const TIGHT_PADDING: f64 = 7.5;
    const TIGHT: UnitLimits = UnitLimits { narrowest: 24.0, widest: 130.0 };
    // The widest holds it at full size, with a date beside it.
    const FULL_SIZE: f64 = 1.4;
    const DATE_WIDTH: f64 = 60.0;
    const ROOMY: UnitLimits = UnitLimits { narrowest: 150.0, widest: 480.0 };
    let name = widest_name(instance);
    UnitLimits {
        narrowest: (name * BOLD_WIDENING + TIGHT_PADDING).clamp(TIGHT.narrowest, TIGHT.widest),
        widest: (name * FULL_SIZE + DATE_WIDTH).clamp(ROOMY.narrowest, ROOMY.widest),
    }
}

/// Estimates the width of the widest name at the smallest font size. Measuring every name at each redraw would be slow,
/// so only a sample and the longest name are measured.
fn widest_name(instance: &Instance) -> f64 {
    const SAMPLE_SIZE: usize = 64;
    let tasks = instance.tasks();
    let sample = tasks.iter().rev().step_by(1 + tasks.len() / SAMPLE_SIZE);
    let longest = tasks.iter().max_by_key(|task| task.id.len());
    sample.chain(longest).map(|task| text_width(&task.id, font::SMALLEST_NAME)).fold(0.0, f64::max)
}
